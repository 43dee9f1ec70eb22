//! A term, as the type that the solver works it out from.

use super::code::{Code, PRIVATE, rust};
use super::function::Frame;
use super::literal::literal;
use crate::kind::Kind;
use crate::resolve::{Conversion, Form, Method, Term};
use crate::spelling::COUNTS;
use crate::syntax::{Bracket, Logic, Relation, Token};

/// The groups of three digits in `u128::MAX`.
const GROUPS: u128 = 13;
/// The most list elements that one alias takes.
const LONGEST_CHUNK: usize = 7;

pub fn term(term: &Term) -> Code {
    Frame::OUTSIDE.term(term)
}

/// The public alias, or the hidden one, with this name in the module of `kind`.
pub fn alias(kind: Kind, name: &'static str) -> Code {
    Code::item(&kind.path()[1..], name)
}

pub fn hidden(kind: Kind, name: &'static str) -> Code {
    Code::item(kind.path(), name)
}

impl Frame<'_> {
    pub fn term(&self, term: &Term) -> Code {
        let code = self.unconverted(term);
        match term.conversion {
            None => code,
            Some(Conversion::Lone(kind)) => hidden(kind, "Lone").of(vec![code]),
            Some(Conversion::Into(kind)) => hidden(kind, "Convert").of(vec![code]),
            Some(Conversion::Checked(Kind::Bool)) => hidden(Kind::Bool, "Operand").of(vec![code]),
            Some(Conversion::Checked(kind)) => {
                alias(kind, "Sum").of(vec![code, Code::item(&["repr"], "Nil")])
            }
        }
    }

    pub fn terms(&self, terms: &[Term]) -> Vec<Code> {
        let mut codes = Vec::new();
        for term in terms {
            codes.push(self.term(term));
        }
        codes
    }

    fn unconverted(&self, term: &Term) -> Code {
        let path = match &term.form {
            Form::Literal(value) => return literal(value),
            Form::Constant(tokens) => return constant(tokens, term.kind),
            Form::Type(tokens, _) => return Code::copy(tokens),
            Form::List => return list(self, &term.operands),
            Form::Known(index) => return Self::known(*index),
            Form::Stage(number, loops) => {
                let runner = hidden(term.kind, if *loops { "Looped" } else { "Once" });
                return runner.of(vec![self.part(*number, &[])]);
            }
            Form::Step(number) => {
                return hidden(term.kind, "Run").of(vec![self.part(*number, &term.operands)]);
            }
            Form::Call(path, _) => Code::copy(path),
            Form::Operation(operation, Method::Of(kind)) => alias(*kind, operation.alias),
            Form::Operation(operation, Method::LiteralFirst) => hidden(Kind::Nat, operation.alias),
            Form::Operation(operation, Method::Exact) => {
                Code::item(&["__private", "exact"], operation.alias)
            }
            Form::Operation(_, Method::Doubtful) => {
                Code::item(PRIVATE, "ExactDivision").at(term.token)
            }
            Form::Comparison(relation) => {
                Code::item(PRIVATE, comparison(*relation, &term.operands))
            }
            Form::Logic(Logic::True) => Code::item(&[], "True"),
            Form::Logic(Logic::False) => Code::item(&[], "False"),
            Form::Logic(logic) => Code::item(PRIVATE, connective(*logic)),
            Form::If => hidden(term.kind, "Pick"),
        };
        path.of(self.terms(&term.operands))
    }
}

pub fn comparison(relation: Relation, sides: &[Term]) -> &'static str {
    let may_be_lists = matches!(sides, [left, right]
        if left.is_opaque() && right.is_opaque() && !(left.kind.is_number() && right.kind.is_number()));
    match (relation, may_be_lists) {
        (Relation::Equal, true) => "AreEqual",
        (Relation::Unequal, true) => "AreUnequal",
        (Relation::Equal, _) => "IsEqual",
        (Relation::Unequal, _) => "IsUnequal",
        (Relation::Less, _) => "IsLess",
        (Relation::AtMost, _) => "IsAtMost",
        (Relation::Greater, _) => "IsGreater",
        (Relation::AtLeast, _) => "IsAtLeast",
    }
}

pub fn connective(logic: Logic) -> &'static str {
    match logic {
        Logic::And => "And",
        Logic::Or => "Or",
        _ => "Not",
    }
}

/// Clippy weighs a type by its nesting, so several elements share one alias.
fn list(frame: &Frame, elements: &[Term]) -> Code {
    let (chunk, rest) = elements.split_at(elements.len().min(LONGEST_CHUNK));
    if chunk.is_empty() {
        return Code::item(&["repr"], "ListEnd");
    }
    let (name, mut arguments) = (
        Code::Name(format!("ListOf{}", COUNTS[chunk.len()])),
        frame.terms(chunk),
    );
    if !rest.is_empty() {
        arguments.push(list(frame, rest));
    }
    Code::Item(PRIVATE, Box::new(name)).of(arguments)
}

/// No type can take a const argument apart, so an integer is evaluated once for its sign and once
/// for each group of digits.
fn constant(tokens: &[Token], kind: Kind) -> Code {
    let value = match tokens {
        [block] => Code::Regrouped(block.id, Bracket::Curly),
        path => Code::originals(path),
    };
    let name = match kind {
        Kind::Bool => return Code::item(PRIVATE, "BoolConstant").of(vec![value]),
        Kind::Nat => "NatConstant",
        _ => "IntConstant",
    };
    let mut parts = Vec::new();
    for index in 0..GROUPS + 1 {
        // No hygiene hides a caller's constant from a pattern, hence the unlikely name.
        parts.push(rust!(
            "{ let denary_operand = $::__private::Inferred(@).get();
               $::__private::part(denary_operand, denary_operand as $::__private::Bits, @) }",
            value.clone(),
            Code::Integer(index)
        ));
    }
    Code::item(PRIVATE, name).of(parts)
}
