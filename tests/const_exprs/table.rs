//! The table of constants: both ways, for each type, and with `DENARY_CONSTS`.

use std::fs;

use denary_harness::{COMPILER, Project, Solver};

fn powers() -> impl Iterator<Item = i128> {
    (0..64)
        .map(|exponent| 1 << exponent)
        .chain((0..20).map(|exponent| 10_i128.pow(exponent)))
}

#[test]
fn to_const_holds_for_just_the_numbers_that_to_nat_does() {
    let near = powers().flat_map(|power| [power - 1, power, power + 1, power * 3, power / 10]);
    let values = Vec::from_iter(
        (0..130)
            .chain(4080..4110)
            .chain(near)
            .filter(|&value| value <= u64::MAX.into()),
    );
    let mut source = "use denary::{ToConst, prelude::*};".to_owned();
    let mut expected = Vec::new();
    for value in values {
        source += &format!(
            "\nconst _: <nat!({value}) as ToConst>::Const = Const::<{value}>;\nconst _: Option<FromConst<{value}>> = None::<nat!({value})>;"
        );
        if value > 4096 && !powers().any(|power| power == value) {
            expected.push(format!("the constant {value} is not in denary's table"));
            expected.push(format!(
                "the constant {value} is not in denary's table, or is generic with no bound"
            ));
        }
    }
    expected.sort();
    expected.dedup();
    for solver in Solver::BOTH {
        let outcome = COMPILER.check("both_ways", &source, solver);
        let mut found = Vec::from_iter(
            outcome
                .diagnostics("error")
                .into_iter()
                .map(|(message, _)| message),
        );
        // The next solver also finds that a missing entry differs from the number.
        found.retain(|message| solver == Solver::Current || *message != "mismatched types");
        found.sort();
        found.dedup();
        assert_eq!(found, expected);
    }
}

#[test]
fn each_type_has_its_entries_both_ways() {
    let mut source = String::new();
    for (ty, least, most) in [
        ("u8", 0, 255),
        ("i8", -128, 127),
        ("u16", 0, u16::MAX.into()),
        ("i16", -128, i16::MAX.into()),
        ("u32", 0, u32::MAX.into()),
        ("i32", -128, i32::MAX.into()),
        ("u64", 0, u64::MAX.into()),
        ("i64", -128, i64::MAX.into()),
        ("isize", -128, i64::MAX.into()),
    ] {
        let values = (-128..=256)
            .chain(powers())
            .filter(|value| (least..=most).contains(value));
        let calls = String::from_iter(
            values.map(|value| format!("let Of::<{value}> = same(Of::<{value}>);")),
        );
        source += &format!(
            "mod of_{ty} {{ struct Of<const V: {ty}>;
             #[denary::const_exprs] fn same<const V: {ty}>(_: Of<V>) -> Of<{{ V as {ty} }}> {{ Of }}
             fn all() {{ {calls} }} }}"
        );
    }
    let outcome = COMPILER.check("each_type", &source, Solver::Current);
    assert!(outcome.passed, "{}", outcome.errors);
}

const FRAME: &str = "
pub struct Shift<const S: i32>;
#[denary::const_exprs]
fn frame<const W: usize, const H: usize, const S: i32>(_: [(); W], _: [(); H], _: Shift<S>) -> ([(); W * H], Shift<{ S - 1 }>) {
    ([(); W * H], Shift)
}
pub fn f() -> ([(); 921_600], Shift<-5001>) { frame([(); 1280], [(); 720], Shift::<-5000>) }
pub const G: denary::Const<5050> = <<denary::FromConst<5050> as denary::ToConst>::Const as Same>::IT;
trait Same { const IT: Self; }
impl<const N: usize> Same for denary::Const<N> { const IT: Self = Self; }
fn bounded<N: denary::AtMost<denary::nat!(5000)>>() {}
pub fn h() { bounded::<denary::Const<7_654_321>>() }
";

#[test]
fn the_variable_adds_entries_and_a_change_rebuilds() {
    let project = Project::for_tests(
        "open_table",
        r#"denary = { path = DENARY, features = ["const-exprs", "elementary", "prove"] }"#,
    );
    fs::write(project.folder.join("lib.rs"), FRAME).unwrap();
    fs::create_dir_all(project.folder.join(".cargo")).unwrap();
    let errors =
        |entries: &str| {
            fs::write(
                project.folder.join(".cargo/config.toml"),
                format!("env.DENARY_CONSTS = {entries:?}"),
            )
            .unwrap();
            let output = project
                .command(&["check", "--message-format=short"])
                .output()
                .unwrap();
            let text = String::from_utf8(output.stderr).unwrap();
            Vec::from_iter(text.lines().filter_map(|line| {
                Some(line.split_once(": error")?.1.split_once(": ")?.1.to_owned())
            }))
        };
    let found = errors("1280, 12 80");
    assert!(
        matches!(&found[..], [only] if only.starts_with("`DENARY_CONSTS` has the entry `12 80`")),
        "{found:?}"
    );
    let found = errors(" 921_600, 5000..=5100, 5050, -5001..-4999, 7654321,");
    assert!(
        matches!(&found[..], [only] if only.starts_with("7654321 must be at most 5000")),
        "{found:?}"
    );
}
