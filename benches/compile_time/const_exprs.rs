//! What `#[const_exprs]` costs to check, beside nightly's feature.

use denary_harness::{Compiler, Project, Solver};

use crate::measure::{compare, header};
use crate::scratch;

/// Writes a program of some size, with `@` before each item that has a formula.
type Program = fn(usize) -> String;

/// Each is measured at its size, and at ten times that.
const PROGRAMS: [(&str, usize, Program); 6] = [
    ("functions with a formula each", 200, functions),
    ("structs, each with a derive and an impl", 40, structs),
    ("generic functions, each calling the last", 20, chain),
    ("nested calls of a `const fn`", 4, nested),
    (
        "formulas `N + K` with named constants, in one function",
        3,
        |count| many(count, "K"),
    ),
    (
        "formulas `N + 1`, `N + 2`, …, in one function",
        5,
        |count| many(count, ""),
    ),
];

fn each(count: usize, item: impl Fn(usize) -> String) -> String {
    (1..=count).map(|index| item(index) + "\n").collect()
}

fn functions(count: usize) -> String {
    each(count, |index| {
        let length = index % 50;
        format!(
            "@ pub fn f{index}<const N: usize>(_: [u8; N]) -> [u8; N + {index}] {{ [0; N + {index}] }}
             pub fn call{index}() -> [u8; {}] {{ f{index}([0; {length}]) }}",
            length + index
        )
    })
}

fn structs(count: usize) -> String {
    each(count, |index| {
        format!(
            "@ #[derive(Clone, Debug)] pub struct S{index}<const N: usize>([u8; N + {index}]) where [(); N + {index}]:;
             @ impl<const N: usize> S{index}<N> where [(); N + {index}]: {{
                 pub fn new() -> Self {{ Self([0; N + {index}]) }}
                 pub fn len(&self) -> usize {{ self.0.len() }}
             }}
             pub fn call{index}() -> usize {{ S{index}::<3>::new().clone().len() }}"
        )
    })
}

fn chain(count: usize) -> String {
    let signature = "<const N: usize>(a: [u8; N]) -> [u8; N + 1]";
    let links = each(count, |index| {
        format!("@ pub fn f{index}{signature} {{ f{}(a) }}", index - 1)
    });
    format!(
        "@ pub fn f0{signature} {{ [a[0]; N + 1] }} {links} pub fn call() -> [u8; 3] {{ f{count}([0; 2]) }}"
    )
}

fn nested(depth: usize) -> String {
    let formula = format!("{}N{}", "up(".repeat(depth), ")".repeat(depth));
    format!(
        "@ pub const fn up(n: usize) -> usize {{ n + 1 }}
         @ pub fn f<const N: usize>(_: [u8; N]) -> [u8; {formula}] {{ [0; {formula}] }}
         pub fn call() -> [u8; {}] {{ f([0; 2]) }}",
        depth + 2
    )
}

fn many(count: usize, prefix: &str) -> String {
    let constants = each(count, |index| {
        format!("pub const K{index}: usize = {index};")
    });
    let bounds = each(count, |index| format!("[(); N + {prefix}{index}]:,"));
    let sums = each(count, |index| {
        format!("sum += [0u8; N + {prefix}{index}].len();")
    });
    format!(
        "{constants} @ pub fn f<const N: usize>(_: [u8; N]) -> usize where {bounds} {{ let mut sum = 0; {sums} sum }}
         pub fn call() -> usize {{ f([0; 2]) }}"
    )
}

pub fn run(_: &Compiler) {
    let dependency = r#"denary = { path = DENARY, features = ["const-exprs"] }"#;
    let compiler = Compiler::new(
        &Project::new(&scratch("const_exprs"), dependency),
        &["denary"],
    );
    let marked = |source: &str| source.replace('@', "#[denary::const_exprs]");
    header(&[
        "Program",
        "The attribute",
        "On the next solver",
        "Nightly's feature",
    ]);
    for (what, size, program) in PROGRAMS {
        for count in [size, size * 10] {
            let source = program(count);
            let nightly = format!(
                "#![feature(generic_const_exprs)] {}",
                source.replace('@', "")
            );
            let programs = [
                ("attribute".to_owned(), marked(&source)),
                ("nightly".to_owned(), nightly),
            ];
            let current = compare(&compiler, &programs, Solver::Current);
            let next = compare(&compiler, &programs[..1], Solver::Next);
            println!(
                "| {count} {what} | {} | {} | {} |",
                current[0], next[0], current[1]
            );
        }
    }
    if let Some(millions) =
        compiler.instructions("attribute", &marked(&functions(200)), Solver::Current)
    {
        println!("\nThe 200 functions take {millions:.0} million instructions.");
    }
}
