//! `prove!`: a call of an empty function for each thing that the compiler must confirm, and the witness.

use super::code::{Code, rust};
use super::function::Frame;
use crate::resolve::Term;
use crate::resolve::proof::Proof;
use crate::resolve::unknowns::Check;

fn call(name: &'static str, arguments: &[Term]) -> Code {
    rust!(
        "$::__private::proof::@::<@>()",
        Code::Word(name),
        Code::Commas(Frame::OUTSIDE.terms(arguments))
    )
}

pub fn proof(proof: &Proof) -> Code {
    let statements = proof.checks.iter().map(|check| {
        let (token, call) = match check {
            Check::Same(token, pair) => (token, call("same", pair)),
            Check::Natural(token, term) => (token, call("natural", std::slice::from_ref(term))),
            Check::Bound(token, name, operands) => (token, call(name, operands)),
        };
        rust!("@;", call).at(*token)
    });
    let witness = proof
        .witness
        .as_ref()
        .map_or(Code::NOTHING, |sides| call("witness", sides));
    rust!("{ @ @ }", Code::Sequence(statements.collect()), witness)
}
