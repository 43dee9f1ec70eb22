//! The stack that each operation by value takes in an optimised build.

use denary_harness::Compiler;

use crate::measure::header;

/// Each library's imports, and its array `A<T, N>` with the lengths `Half`, `Full` and `Two`.
const LIBRARIES: [&str; 4] = [
    "use denary::{Array as A, consts::{U2 as Two, U256 as Half, U512 as Full}};",
    "",
    "use generic_array::{GenericArray as A, functional::*, sequence::*};
     use typenum::{U2 as Two, U256 as Half, U512 as Full};",
    "use hybrid_array::{Array as A, Flatten, Unflatten};
     use typenum::{U2 as Two, U256 as Half, U512 as Full};",
];

/// The body in each library, where `-` is none. `a` and `b` are halves, and `c` is a whole.
const OPERATIONS: &[(&str, [&str; 4])] = &[
    (
        "from_fn",
        [
            "A::<u32, Full>::from_fn(opaque)",
            "from_fn::<u32, 512, _>(opaque)",
            "A::<u32, Full>::generate(opaque)",
            "A::<u32, Full>::from_fn(opaque)",
        ],
    ),
    (
        "collect",
        [
            "(0..opaque(0)).collect::<A<u32, Full>>()",
            "{ let mut items = 0..opaque(0); from_fn::<u32, 512, _>(|_| items.next().unwrap()) }",
            "(0..opaque(0)).collect::<A<u32, Full>>()",
            "(0..opaque(0)).collect::<A<u32, Full>>()",
        ],
    ),
    ("clone", ["black_box(&c()).clone()"; 4]),
    ("map", ["c().map(|x| opaque(x as usize))"; 4]),
    (
        "zip",
        [
            "a().zip(b())",
            "{ let (a, b) = (a(), b()); from_fn::<_, 256, _>(|i| (a[i], b[i])) }",
            "a().zip(b(), |x, y| (x, y))",
            "-",
        ],
    ),
    (
        "concat",
        [
            "a().concat(b())",
            "{ let (a, b, mut c) = (a(), b(), [0; 512]); c[..256].copy_from_slice(&a); c[256..].copy_from_slice(&b); c }",
            "a().concat(b())",
            "a().concat(b())",
        ],
    ),
    (
        "push",
        [
            "c().push(7)",
            "{ let (c, mut d) = (c(), [7; 513]); d[..512].copy_from_slice(&c); d }",
            "c().append(7)",
            "-",
        ],
    ),
    (
        "split",
        [
            "c().split::<Half>()",
            "{ let c = c(); (*c.first_chunk::<256>().unwrap(), *c.last_chunk::<256>().unwrap()) }",
            "Split::<u32, Half>::split(c())",
            "c().split::<Half>()",
        ],
    ),
    (
        "pop",
        [
            "c().pop()",
            "{ let [rest @ .., last] = c(); (rest, last) }",
            "c().pop_back()",
            "-",
        ],
    ),
    (
        "unflatten",
        [
            "c().unflatten::<Half, Two>()",
            "{ let c = c(); [*c.first_chunk::<256>().unwrap(), *c.last_chunk::<256>().unwrap()] }",
            "Unflatten::<u32, Full, Half>::unflatten(c())",
            "Unflatten::<Two>::unflatten(c())",
        ],
    ),
    (
        "into_iter",
        ["c().into_iter().map(|x| opaque(x as usize)).sum::<u32>()"; 4],
    ),
];

/// The operands are locals, or else arguments, in which case the result is returned too.
fn program(library: usize, body: &str, is_passed: bool) -> String {
    let [half, full] = match library {
        1 => ["[u32; 256]", "[u32; 512]"],
        _ => ["A<u32, Half>", "A<u32, Full>"],
    };
    let subject = if is_passed {
        let body = body
            .replace("a()", "a")
            .replace("b()", "b")
            .replace("c()", "c");
        format!("(a: {half}, b: {half}, c: {full}) -> impl Sized {{ {body} }}")
    } else {
        format!("() {{ black_box(&{body}); }}")
    };
    format!(
        "{} use core::{{array::from_fn, hint::black_box}};
         unsafe extern \"Rust\" {{
             safe fn a() -> {half}; safe fn b() -> {half}; safe fn c() -> {full};
             safe fn opaque(index: usize) -> u32;
         }}
         #[unsafe(no_mangle)] pub fn subject{subject}",
        LIBRARIES[library]
    )
}

/// The frames of all functions in the assembly, as its unwinding tables give them.
fn bytes(assembly: &str) -> usize {
    let frame = |function: &str| {
        let offsets = function
            .lines()
            .filter_map(|line| line.trim().strip_prefix(".cfi_def_cfa_offset "));
        offsets
            .filter_map(|offset| offset.parse::<usize>().ok())
            .max()
    };
    assembly.split(".cfi_startproc").filter_map(frame).sum()
}

pub fn run(compiler: &Compiler) {
    header(&[
        "Bytes: with locals, with arguments",
        "denary",
        "`[T; N]`",
        "generic-array",
        "hybrid-array",
    ]);
    for (name, bodies) in OPERATIONS {
        let cells = [0, 1, 2, 3].map(|library| match bodies[library] {
            "-" => "not offered".to_owned(),
            body => [false, true]
                .map(|is_passed| {
                    let name = format!("stack_{name}_{library}_{is_passed}");
                    bytes(&compiler.assembly(&name, &program(library, body, is_passed))).to_string()
                })
                .join(", "),
        });
        println!("| `{name}` | {} |", cells.join(" | "));
    }
}
