//! Fails the build for an assertion that does not hold.

use crate::read::{Form, Text};
use crate::{Bool, Number};

/// A part of the condition with its values filled in.
#[derive(Clone, Copy)]
pub enum Part {
    Words(&'static str),
    Value(Form),
}

#[inline]
pub const fn words(words: &'static str) -> Part {
    Part::Words(words)
}

pub const fn value<N: Number>() -> Part {
    Part::Value(N::NUMBER_FORM)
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
            Part::Value(form) => text.form(form),
        };
        parts = rest;
    }
    text.words("`").fail()
}
