//! The installed program, on real crates.

mod const_exprs;
mod operations;
#[cfg(target_os = "linux")]
mod process;
mod walkthrough;

use std::fs;
use std::path::Path;
use std::process::Command;

use denary_harness::Solver::{self, Current};

struct Run {
    status: Option<i32>,
    output: String,
    errors: String,
}

/// A crate with this source, and `program` ready to run in it. One with a `main` is a program.
///
/// Only that crate is given to `solver`, so that they all share one build of denary.
fn prepare(name: &str, source: &str, solver: Solver, program: &str) -> Command {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cli");
    let folder = scratch.join(format!("{name}{solver:?}"));
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let target = if source.contains("fn main") {
        format!("[[bin]]\nname = \"{name}\"\nharness = false")
    } else {
        "[lib]".to_owned()
    };
    let manifest = format!(
        "cargo-features = [\"profile-rustflags\"]\n[package]\nname = \"{name}\"\nedition = \"2024\"\n{target}\npath = \"src/lib.rs\"\n[workspace]\n\
         [dependencies]\ndenary = {{ path = {checkout:?}, features = [\"const-exprs\", \"elementary\", \"prove\"] }}\n\
         [profile.dev]\ndebug = false\nincremental = false\npackage.{name}.rustflags = [{:?}]",
        solver.flag()
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src/lib.rs"), source).unwrap();
    let mut command = Command::new(program);
    command
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", scratch.join("target"))
        .env_remove("RUSTC_WRAPPER")
        .envs([("RUSTC_BOOTSTRAP", "1"), ("CARGO_TERM_COLOR", "auto")]);
    command
}

fn finish(command: &mut Command) -> Run {
    let finished = command.output().unwrap();
    let [output, errors] =
        [finished.stdout, finished.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run {
        status: finished.status.code(),
        output,
        errors,
    }
}

const PROGRAM: &str = env!("CARGO_BIN_EXE_cargo-denary");

fn run(name: &str, source: &str, solver: Solver, arguments: &[&str]) -> Run {
    finish(
        prepare(name, source, solver, PROGRAM)
            .arg("denary")
            .args(arguments),
    )
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

const MISMATCH: &str = "use denary::prelude::*;
pub fn f(a: Array<u8, nat!(1535)>) -> Array<u8, nat!(1536)> { a }";

#[test]
fn each_type_is_printed_as_it_was_written() {
    let cases = [
        ("nat", "0"),
        (
            "nat",
            "123456789012345678901234567890123456789012345678901234567890",
        ),
        ("int", "-42"),
        ("dec", "-0.025"),
        ("ratio", "-7/2"),
        ("sci", "2.40e-3"),
        ("complex", "1/2 - 3i/4"),
        ("nat", "A + B"),
        ("nat", "12 + A * B"),
        ("nat", "2 * (A - 1) / 8 % B"),
        ("nat", "div_ceil(7 - A, gcd(A, B)) ** 2"),
        ("nat", "xor(1 << A, B & 15) | factorial(A)"),
        ("nat", "saturating_sub(FromConst<N>, min(A, 3))"),
        ("nat", "Fib(A + 1)"),
        ("nat", "Total(A, B)"),
        ("int", "-5 - div_floor(A, 3) * B"),
        ("dec", "1.5 * A / B"),
        ("dec", "exp(A, 3) + sin(B, 2) * pi(A)"),
        ("ratio", "1/2 + A / B"),
        ("int", "A - B + 2 - (3 - A) - 4"),
        ("ratio", "1/2 - A - 1"),
        ("dec", "to_nat(A / B)"),
        ("ratio", "to_nat(A / B)"),
    ];
    let mut source = "use denary::prelude::*; pub struct Of<T>(T);
        denary::type_fn! {
            type Fib<N: Nat>: Nat = if N < 2 { N } else { Fib(N - 1) + Fib(N - 2) };
            type Total<N: Nat, S: Nat>: Nat = if N == 0 { S } else { Total(N - 1, S + N) };
        }
        pub fn unit(_: Of<list![1, 0, -2, 1/2]>) -> Of<list![1, 0, -2, 1]> { None::<Of<list![1, 0, -2, 1/2]>>.unwrap() }
        pub fn sum<L: List>(a: Of<list::Sum<list![1], list::Diff<L, L>>>) -> u8 { a }\n".to_owned();
    for (index, (kind, text)) in cases.iter().enumerate() {
        source += &format!(
            "pub fn f{index}<A: Nat, B: Nat, const N: usize>(a: Of<{kind}!({text})>) -> u8 where Const<N>: ToNat {{ a }}\n"
        );
    }
    for solver in Solver::BOTH {
        let run = run("spellings", &source, solver, &["check"]);
        assert_eq!((run.status, run.output.as_str()), (Some(101), ""));
        assert_has(
            &run.errors,
            &[
                "expected `Of<[1, 0, -2, 1]>`, found `Of<[1, 0, -2, 1/2]>`",
                "`Of<list::Sum<[1], list::Diff<L, L>>>`",
                "help: if the numbers are equal but spelled differently, cast with `denary::prove!`",
            ],
        );
        for (_, text) in cases {
            assert_has(&run.errors, &[&format!("`Of<{text}>`")]);
        }
        assert!(
            !run.errors.contains("Dig<") && !run.errors.contains("long-type"),
            "{}",
            run.errors
        );
    }
}

#[test]
fn a_label_names_whole_numbers_and_colours_stay() {
    for solver in Solver::BOTH {
        let plain = run("mismatch", MISMATCH, solver, &["check"]).errors;
        assert_has(
            &plain,
            &[
                "Array<u8, 1536>`, found `",
                "Array<u8, 1535>`",
                "could not compile",
            ],
        );
        assert!(!plain.contains('\x1b') && !plain.contains("D6"), "{plain}");
    }
    let colored = run(
        "mismatch",
        MISMATCH,
        Current,
        &["check", "--color", "always"],
    )
    .errors;
    assert_has(&colored, &["\x1b[1m", "1536", "mismatched types"]);
    let short = run(
        "mismatch",
        MISMATCH,
        Current,
        &["check", "--message-format", "Short"],
    )
    .errors;
    assert_has(
        &short,
        &["src/lib.rs:2:63: error[E0308]", "Array<u8, 1536>"],
    );
}

#[test]
fn json_stays_json() {
    let run = run(
        "json",
        MISMATCH,
        Current,
        &["clippy", "--message-format=json"],
    );
    let messages = Vec::from_iter(
        run.output
            .lines()
            .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()),
    );
    let error = &messages
        .iter()
        .find(|line| line["message"]["level"] == "error")
        .unwrap()["message"];
    for field in ["rendered", "spans", "children"] {
        assert_has(&error[field].to_string(), &["Array<u8, 1536>"]);
    }
    assert_eq!(messages.last().unwrap()["reason"], "build-finished");
    assert!(!run.output.contains("Dig<") && !run.errors.contains("mismatched"));
}

#[test]
fn source_lines_and_a_users_own_types_stay() {
    let source = "pub struct Nil; pub struct D1; pub struct Dig<A, B>(A, B);
        pub fn own(a: Dig<Nil, D1>) -> Nil { a }
        pub fn ours(a: Option<denary::repr::Dig<denary::repr::Nil, denary::repr::D7>>) -> u8 { a } // `denary::repr::Nil`";
    assert_has(
        &run("own", source, Current, &["check"]).errors,
        &[
            "expected `Nil`, found `Dig<Nil, D1>`",
            "`Option<7>`",
            source.lines().last().unwrap().trim(),
        ],
    );
}

#[test]
fn a_suggested_bound_is_code_and_a_constant_fails_once() {
    let source = "use denary::prelude::*;
        fn limited<N: LessThan<nat!(256)>>() {}
        pub fn caller<N: Nat>() { limited::<N>(); limited::<nat!(300)>(); }
        pub const X: usize = <nat!({ 255u8 + 1 })>::USIZE;";
    let errors = run("bounds", source, Current, &["check"]).errors;
    assert_has(
        &errors,
        &[
            "`N` must be less than `256`",
            "nat!(256)>>() { limited",
            "300 must be less than 256",
        ],
    );
    assert_eq!(errors.matches("would overflow").count(), 1, "{errors}");
    assert!(
        !errors.contains("verdict") && !errors.contains("Dig<"),
        "{errors}"
    );
}

#[test]
fn warnings_progress_output_and_status_pass_through() {
    let source = r#"pub fn f() { let unused = 1; }
        #[test] fn prints() { println!("{{\"reason\":\"build-finished\",\"success\":true}} `Nil`"); }
        #[test] fn fails() { panic!() }"#;
    let passing = run(
        "output",
        source,
        Current,
        &["test", "--lib", "--", "prints", "--nocapture"],
    );
    assert_eq!(passing.status, Some(0));
    assert_has(
        &passing.output,
        &[
            "{\"reason\":\"build-finished\",\"success\":true} `Nil`",
            "1 passed",
        ],
    );
    assert_has(
        &passing.errors,
        &["Compiling output", "unused variable: `unused`"],
    );
    assert_eq!(
        run("output", source, Current, &["test", "--lib"]).status,
        Some(101)
    );
    assert_eq!(run("output", source, Current, &["build"]).status, Some(0));
    assert_eq!(
        run("output", source, Current, &["check", "--no-such-flag"]).status,
        Some(1)
    );
    assert_eq!(run("output", source, Current, &["publish"]).status, Some(2));
}

#[test]
fn a_mismatch_of_long_types_leads_with_what_differs() {
    let source = "use denary::prelude::*;
        pub trait Dimension { type L; type M; type T; type I; type Th; type N; type J; }
        pub trait Units { type Length; type Mass; type Time; }
        pub struct Quantity<D: ?Sized, U: ?Sized, V>(Box<D>, Box<U>, V);
        type Zero = int!(0);
        type Of<T> = Quantity<
            dyn Dimension<L = int!(1), M = Zero, T = T, I = Zero, Th = Zero, N = Zero, J = Zero>,
            dyn Units<Length = u8, Mass = u16, Time = u32>,
            f64,
        >;
        pub fn f(a: Of<int!(1)>) -> Of<int!(-1)> { a }";
    let message = |run: Run| run.errors[run.errors.find("error[").unwrap()..].to_owned();
    for solver in Solver::BOTH {
        let ours = message(run("units", source, solver, &["check"]));
        let plain = message(finish(
            prepare("units", source, solver, env!("CARGO")).arg("check"),
        ));
        assert!(
            ours.starts_with("error[E0308]: mismatched types: expected `T = -1`, found `T = 1`"),
            "{ours}"
        );
        assert_has(&ours, &["dyn Dimension<.., T = -1, ..>"]);
        assert!(
            ours.len() <= plain.len() && !ours.contains("Length"),
            "{ours}{plain}"
        );
    }
}

const LATE: &str = "use denary::prelude::*;
fn head<N: Nat>(a: Array<u8, N>) -> Array<u8, nat!(5)> { a.split().0 }
fn main() { head(denary::arr![1, 2]); }";

#[test]
fn a_late_error_leads_with_the_users_line() {
    for command in ["build", "run"] {
        let errors = run("late", LATE, Current, &[command]).errors;
        assert_has(
            &errors,
            &[
                "cannot take 5 from an array of length 2\n --> src/lib.rs:2:58",
                "join.rs",
            ],
        );
    }
    let short = run("late", LATE, Current, &["build", "--message-format=short"]).errors;
    assert_has(&short, &["src/lib.rs:2:58: error[E0080]"]);
    let json = run("late", LATE, Current, &["build", "--message-format=json"]).output;
    let error = json
        .lines()
        .find(|line| line.contains(r#""level":"error""#))
        .unwrap();
    let span = &serde_json::from_str::<serde_json::Value>(error).unwrap()["message"]["spans"][0];
    assert!(
        span["file_name"] == "src/lib.rs" && span["line_start"] == 2,
        "{span}"
    );
}

#[test]
fn run_passes_on_arguments_output_and_status() {
    let source = r#"fn main() { print!("{:?}", Vec::from_iter(std::env::args().skip(1))); std::process::exit(3) }"#;
    let run = run("program", source, Current, &["run", "--", "--color", "x"]);
    assert_eq!(
        (run.status, run.output.as_str()),
        (Some(3), r#"["--color", "x"]"#)
    );
}

#[test]
fn an_error_from_deep_inside_macros_is_shown() {
    let source = format!(
        "use denary::prelude::*;
        macro_rules! peel {{
            () => {{ pub fn f(a: Array<u8, nat!(1535)>) -> Array<u8, nat!(1536)> {{ a }} }};
            (x $($rest:tt)*) => {{ peel!($($rest)*); }};
        }}
        peel!({});",
        "x ".repeat(100)
    );
    for command in ["check", "test"] {
        let run = run("nested", &source, Current, &[command]);
        assert_has(&run.errors, &["mismatched types", "Array<u8, 1536>"]);
        assert!(run.output.is_empty() && !run.errors.contains("file_name"));
    }
}

#[test]
fn the_other_types_with_an_impl_are_in_decimal() {
    let impls = String::from_iter(
        [11, 12, 13, 14, 15].map(|value| format!("impl K for denary::nat!({value}) {{}}\n")),
    );
    let source = format!(
        "pub trait K {{}} {impls} fn f<N: K>() {{}} pub fn g() {{ f::<denary::nat!(16)>() }}"
    );
    for format in ["human", "json"] {
        let run = run(
            "others",
            &source,
            Current,
            &["check", "--message-format", format],
        );
        let text = run.output + &run.errors;
        assert_has(&text, &["other types implement", "  11", "  15"]);
        assert!(!text.contains("Dig<"), "{text}");
    }
}
