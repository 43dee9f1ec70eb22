//! Fails the build for an assertion that does not hold.

use super::claim::{Claim, Filled};
use crate::Bool;
use crate::read::{Form, Text};

#[track_caller]
pub const fn assert<C: Claim>(source: &str, message: &str) {
    if !matches!(<C::Holds as Bool>::VERDICT, Ok(true)) {
        let text = Text::new().words(message).words(": `").words(source);
        match <C::Holds as Bool>::VERDICT {
            Err(reason) => text.words("` is ").form(Form::Undefined(reason)).fail(),
            Ok(_) => filled(text.words("`, which is `"), &C::FILLED)
                .words("`")
                .fail(),
        }
    }
}

#[inline]
const fn filled(text: Text, condition: &Filled) -> Text {
    match *condition {
        Filled::Truth(Ok(holds)) => text.words(if holds { "true" } else { "false" }),
        Filled::Truth(Err(reason)) => text.form(Form::Undefined(reason)),
        Filled::Comparison(left, relation, right) => {
            text.shown(*left).words(relation).shown(*right)
        }
        Filled::Or(left, right) => filled(filled(text, left).words(" || "), right),
        Filled::And(left, right) => {
            let text = bracketed(text, left, matches!(left, Filled::Or(..))).words(" && ");
            bracketed(text, right, matches!(right, Filled::Or(..)))
        }
        Filled::Not(inner) => bracketed(text.words("!"), inner, !matches!(inner, Filled::Truth(_))),
    }
}

#[inline]
const fn bracketed(text: Text, condition: &Filled, is_needed: bool) -> Text {
    if is_needed {
        filled(text.words("("), condition).words(")")
    } else {
        filled(text, condition)
    }
}
