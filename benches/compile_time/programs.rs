//! Crates shaped like users' code: generic functions, and arrays.

use denary_harness::{Compiler, Solver};

use crate::measure::{compare, header, ratio};

const COPIES: usize = 200;

/// In a template, `$I` is the copy's number, `$A` and `$B` are operands, and `$C` is the answer.
struct Program {
    name: &'static str,
    answer: fn(usize, usize) -> usize,
    denary: &'static str,
    peer: &'static str,
}

const PROGRAMS: &[Program] = &[
    Program {
        name: "generic functions",
        answer: |a, b| (a * b).div_ceil(8),
        denary: "
            const fn inner$I<A: Nat, B: Nat>() -> usize { <nat!((A * B + 7) / 8)>::USIZE }
            const fn outer$I<A: Nat, B: Nat>() -> usize { inner$I::<A, B>() }
            const _: () = assert!(outer$I::<nat!($A), nat!($B)>() == $C);",
        peer: "
            const fn inner$I<A: Mul<B>, B>() -> usize
            where Prod<A, B>: Add<U7>, Sum<Prod<A, B>, U7>: Div<U8>, Quot<Sum<Prod<A, B>, U7>, U8>: Unsigned,
            { <Quot<Sum<Prod<A, B>, U7>, U8>>::USIZE }
            const fn outer$I<A: Mul<B>, B>() -> usize
            where Prod<A, B>: Add<U7>, Sum<Prod<A, B>, U7>: Div<U8>, Quot<Sum<Prod<A, B>, U7>, U8>: Unsigned,
            { inner$I::<A, B>() }
            const _: () = assert!(outer$I::<U$A, U$B>() == $C);",
    },
    Program {
        name: "array concatenations",
        answer: |a, b| a + b,
        denary: "
            pub fn join$I(a: Array<u8, nat!($A)>, b: Array<u8, nat!($B)>) -> Array<u8, nat!($C)> {
                a.concat(b)
            }",
        peer: "
            pub fn join$I(a: GenericArray<u8, U$A>, b: GenericArray<u8, U$B>) -> GenericArray<u8, U$C> {
                a.concat(b)
            }",
    },
];

const PEER_IMPORTS: &str = "use core::ops::{Add, Div, Mul}; use typenum::*;
    use generic_array::{GenericArray, sequence::Concat};";

pub fn run(compiler: &Compiler) {
    header(&[
        &format!("{COPIES} of"),
        "denary",
        "typenum and generic-array",
        "peer ÷ denary",
    ]);
    for (index, program) in PROGRAMS.iter().enumerate() {
        let spell = |name: &str, imports: &str, template: &str| {
            let (mut source, mut rng) = (imports.to_owned(), fastrand::Rng::with_seed(1));
            for copy in 0..COPIES {
                let (a, b) = (rng.usize(10..500), rng.usize(10..500));
                let values = [
                    ("$I", copy),
                    ("$A", a),
                    ("$B", b),
                    ("$C", (program.answer)(a, b)),
                ];
                let fill = |text: String, (slot, value): &(&str, usize)| {
                    text.replace(slot, &value.to_string())
                };
                source += &values.iter().fold(template.to_owned(), fill);
            }
            (format!("{name}_program_{index}"), source)
        };
        let sources = [
            spell("denary", "use denary::prelude::*;", program.denary),
            spell("peer", PEER_IMPORTS, program.peer),
        ];
        let times = compare(compiler, &sources, Solver::Current);
        let (denary, peer) = (&times[0], &times[1]);
        println!(
            "| {} | {denary} | {peer} | {} |",
            program.name,
            ratio(denary.speedup_over(peer))
        );
    }
}
