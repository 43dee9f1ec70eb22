//! `prove!`: a call of an empty function for each thing that the compiler must confirm, and the witness.

use super::code::{Code, rust};
use super::function::Frame;
use crate::resolve::Term;
use crate::resolve::proof::{Check, Proof};

fn types(terms: &[Term]) -> Code {
    Code::Commas(Frame::OUTSIDE.terms(terms))
}

fn call(function: &'static str, arguments: Code) -> Code {
    rust!(
        "$::__private::proof::@::<@>()",
        Code::Word(function),
        arguments
    )
}

fn statement(check: &Check) -> Code {
    rust!("@;", call(check.function, types(&check.arguments))).at(check.token)
}

pub fn proof(Proof { checks, witness }: &Proof) -> Code {
    let mut statements = Vec::from_iter(checks.calls.iter().map(statement));
    let [repeats, firsts] = &checks.repeated_words;
    if !repeats.is_empty() {
        let tuples = rust!("(@), (@)", types(repeats), types(firsts));
        statements.push(rust!("@;", call("same", tuples)));
    }
    statements.extend(witness.iter().map(|sides| call("witness", types(sides))));
    rust!("{ @ }", Code::Sequence(statements))
}
