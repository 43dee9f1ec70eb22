//! Mistakes in generic code fail under `cargo check`, at their line, with nothing instantiated.

use denary::prelude::*;
use denary_harness::{COMPILER, Compiler, Project, Solver};

use crate::kem::{self, Ciphertext, Set};

const CODEC: &str = include_str!("kem.rs");

/// A piece of the codec, and a mistake to put in its place.
const MISTAKES: &[(&str, &str)] = &[
    ("u.concat(v).exact_into()", "v.concat(u).exact_into()"),
    ("u.concat(v).exact_into()", "u.exact_into()"),
    ("vector.concat(seed).exact_into()", "vector.exact_into()"),
    (
        "vector.concat(seed).exact_into()",
        "seed.concat(vector).exact_into()",
    ),
    (
        "vector.concat(seed).exact_into()",
        "vector.concat(seed).push(0).exact_into()",
    ),
    (
        "(u, v) = whole.parts_ref::<USize<P>, VSize<P>>",
        "(v, u) = whole.parts_ref::<VSize<P>, USize<P>>",
    ),
    (
        "(u, v) = whole.parts_ref::<USize<P>, VSize<P>>",
        "(v, u) = whole.parts_ref::<_, USize<P>>",
    ),
    ("u.rows_ref::<nat!(32 * P::Du), P::K>()", "v.rows_ref()"),
    (
        "u.rows_ref::<nat!(32 * P::Du), P::K>()",
        "u.rows_ref::<nat!(32 * P::Dv), P::K>().clone().map(Array::cast)",
    ),
    (
        "u.rows_ref::<nat!(32 * P::Du), P::K>()",
        "u.rows_ref::<nat!(32 * P::Du), nat!(P::K + 1)>().cast_ref()",
    ),
    (
        "(Packed<P::K>, Array<u8, nat!(32)>)",
        "(Packed<P::Du>, Array<u8, nat!(32)>)",
    ),
    (
        "= bytes.exact_into()",
        "= Array::<u8, USize<P>>::cast_ref(bytes.exact_into())",
    ),
    (
        "= key.exact_into()",
        "= ExactInto::<Packed<P::K>>::exact_into(key).cast()",
    ),
    ("= seed.exact_into()", "= [0; 31].exact_into()"),
    ("    seed.exact_into()", "    seed.push(0).exact_into()"),
];

fn each_mistake_fails_at_its_line(solver: Solver) {
    let name = format!("codec_{solver:?}");
    let right = COMPILER.check(&name, CODEC, solver);
    assert!(right.passed, "{}", right.errors);
    for (piece, mistake) in MISTAKES {
        let line = CODEC.lines().position(|line| line.contains(piece)).unwrap() + 1;
        let outcome = COMPILER.check(&name, &CODEC.replacen(piece, mistake, 1), solver);
        let found = outcome.diagnostics("error");
        assert!(
            matches!(found[..], [(message, at)] if at == line && message.starts_with("an array of length")),
            "{mistake} on line {line}:\n{}",
            outcome.errors
        );
    }
}

#[test]
fn on_the_current_solver() {
    each_mistake_fails_at_its_line(Solver::Current);
}

#[test]
fn on_the_next_solver() {
    each_mistake_fails_at_its_line(Solver::Next);
}

#[test]
fn the_right_codec_keeps_each_byte_in_its_place() {
    struct Small;
    impl Set for Small {
        type K = nat!(2);
        type Du = nat!(3);
        type Dv = nat!(2);
    }
    let bytes = hybrid_array::Array::from_fn(|index| index as u8);
    let ciphertext = Ciphertext::<Small>::decode(&bytes);
    assert_eq!((ciphertext.u[1][0], ciphertext.v[0]), (96, 192));
    assert_eq!(ciphertext.encode(), bytes);
    let key = kem::key::<Small>(Array::repeat(1), [2; 32]);
    assert_eq!((key[63], key[64]), (1, 2));
    assert_eq!(kem::seed::<Small>(key), [2; 32]);
}

#[test]
fn a_bound_may_start_with_a_literal_on_the_next_solver() {
    let mut source =
        "use denary::{IntoArraySize, prelude::*}; pub trait Set { type K: Nat; }".to_owned();
    let operators = ["+", "-", "*", "/", "%", "**", "<<", ">>", "&", "|"];
    let formulas = operators.map(|operator| format!("(32 {operator} P::K)"));
    let others = ["max(16, P::K)", "div_ceil(256, P::K)", "P::K * (12 * 32)"];
    for (index, formula) in formulas
        .iter()
        .map(String::as_str)
        .chain(others)
        .enumerate()
    {
        source +=
            &format!("fn f{index}<P: Set>() where nat!({formula} + 32): IntoArraySize {{}}\n");
    }
    let outcome = COMPILER.check("literal_first", &source, Solver::Next);
    assert!(outcome.passed, "{}", outcome.errors);
}

#[test]
fn the_array_bridge_alone_has_from_typenum() {
    let source = "use denary::{Array, ExactInto, FromTypenum, IntoNat};
        pub fn import<U: hybrid_array::ArraySize + IntoNat>(a: hybrid_array::Array<u8, U>) -> Array<u8, FromTypenum<U>> {
            a.exact_into()
        }";
    let dependencies = r#"denary = { path = DENARY, features = ["elementary", "hybrid-array", "prove"] }
        hybrid-array = "0.4""#;
    let compiler = Compiler::new(
        &Project::for_tests("alone", dependencies),
        &["denary", "hybrid_array"],
    );
    for solver in Solver::BOTH {
        let outcome = compiler.check("alone", source, solver);
        assert!(outcome.passed, "{}", outcome.errors);
    }
}
