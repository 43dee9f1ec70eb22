//! Compile-time checks on lengths, each of which names both numbers.

use crate::Nat;
use crate::read::{Form, Text};

/// The length `N`, if it is defined and fits `usize`.
pub const fn known<N: Nat>() -> Option<usize> {
    match N::NUMBER_FORM {
        Form::Integer(length) => match length.size() {
            Some(size) if size <= usize::MAX as u128 => Some(size as usize),
            _ => None,
        },
        _ => None,
    }
}

#[track_caller]
#[inline]
pub const fn assert_equal(from: usize, to: usize) {
    if from != to {
        let start = Text::new().words("an array of length ").count(from);
        start
            .words(" cannot become one of length ")
            .count(to)
            .fail()
    }
}

#[track_caller]
#[inline]
pub const fn assert_can_take(taken: usize, length: usize) {
    if taken > length {
        let start = Text::new().words("cannot take ").count(taken);
        start
            .words(" from an array of length ")
            .count(length)
            .fail()
    }
}
