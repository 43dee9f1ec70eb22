//! Compile-time checks on lengths, each of which names both numbers.

use crate::Nat;
use crate::read::{Text, unsigned};

/// The length `N`, if it is defined and fits `usize`.
pub const fn known<N: Nat>() -> Option<usize> {
    match unsigned(N::INT_SIGN_AND_SIZE, usize::MAX as u128) {
        Some(length) => Some(length as usize),
        None => None,
    }
}

#[inline]
const fn mismatch(from: usize, to: usize) -> Text {
    let start = Text::new().words("an array of length ").count(from as u128);
    start
        .words(" cannot become one of length ")
        .count(to as u128)
}

#[track_caller]
#[inline]
pub const fn assert_equal(from: usize, to: usize) {
    if from != to {
        mismatch(from, to).fail()
    }
}

/// `.into()` calls `From` inside the standard library, so the error may name none of the user's lines.
#[track_caller]
#[inline]
pub const fn assert_converts(from: usize, to: usize) {
    const HINT: &str = "; to find the line, write `exact_into` for `into`, or run `RUSTFLAGS=\"--cfg denary_strict\" cargo check`";
    if from != to {
        mismatch(from, to).words(HINT).fail()
    }
}

#[track_caller]
#[inline]
pub const fn assert_can_take(taken: usize, length: usize) {
    if taken > length {
        let start = Text::new().words("cannot take ").count(taken as u128);
        start
            .words(" from an array of length ")
            .count(length as u128)
            .fail()
    }
}

#[track_caller]
#[inline]
pub const fn assert_sum(length: usize, first: usize, second: usize) {
    let total = first as u128 + second as u128;
    if total != length as u128 {
        let parts = Text::new()
            .words("an array of length ")
            .count(length as u128)
            .words(" cannot become two of lengths ");
        let parts = parts
            .count(first as u128)
            .words(" and ")
            .count(second as u128);
        parts.words(", which make ").count(total).fail()
    }
}

#[track_caller]
#[inline]
pub const fn assert_product(length: usize, inner: usize, outer: usize) {
    let total = inner as u128 * outer as u128;
    if total != length as u128 {
        let rows = Text::new()
            .words("an array of length ")
            .count(length as u128)
            .words(" cannot become ");
        let rows = rows
            .count(outer as u128)
            .words(" rows of ")
            .count(inner as u128);
        rows.words(", which make ").count(total).fail()
    }
}

#[track_caller]
#[inline]
pub const fn assert_not_empty(length: usize) {
    assert!(length > 0, "a slice cannot be cut into arrays of length 0");
}
