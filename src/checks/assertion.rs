//! Fails the build for an assertion that does not hold.

use crate::Bool;
use crate::kinds::list::kind::Equatable;
use crate::read::{Form, Shown, Text};

/// A part of the condition with its values filled in.
#[derive(Clone, Copy)]
pub enum Part {
    Words(&'static str),
    Value(Shown),
}

#[inline]
pub const fn words(words: &'static str) -> Part {
    Part::Words(words)
}

pub const fn value<X: Equatable>() -> Part {
    Part::Value(X::LIST_SHOWN)
}

pub const fn truth<Condition: Bool>() -> Part {
    match Condition::VERDICT {
        Ok(true) => Part::Words("true"),
        Ok(false) => Part::Words("false"),
        Err(reason) => Part::Value(Shown::Number(Form::Undefined(reason))),
    }
}

#[track_caller]
pub const fn assert<Condition: Bool>(message: &str, source: &str, mut parts: &[Part]) {
    if let Ok(true) = Condition::VERDICT {
        return;
    }
    let mut text = Text::new().words(message).words(": `").words(source);
    if let Err(reason) = Condition::VERDICT {
        text.words("` is ").form(Form::Undefined(reason)).fail()
    }
    text = text.words("`, which is `");
    while let [part, rest @ ..] = parts {
        text = match *part {
            Part::Words(words) => text.words(words),
            Part::Value(value) => text.shown(value),
        };
        parts = rest;
    }
    text.words("`").fail()
}
