//! Reads an integer as a primitive, or fails the build.

use super::{Form, Text, refuse};

/// Whether an integer is negative, and its absolute value. `None` if `u128` cannot hold that.
pub type Narrow = (bool, Option<u128>);

/// `10 × high + low`.
#[inline]
pub const fn append(high: Option<u128>, low: u8) -> Option<u128> {
    let low = low as u128;
    match high {
        Some(high) if high <= (u128::MAX - low) / 10 => Some(10 * high + low),
        _ => None,
    }
}

#[inline]
pub const fn unsigned(value: Narrow, max: u128) -> Option<u128> {
    match value {
        (false, Some(size)) if size <= max => Some(size),
        _ => None,
    }
}

#[inline]
pub const fn signed(value: Narrow, max: u128) -> Option<i128> {
    match value {
        (false, Some(size)) if size <= max => Some(size as i128),
        (true, Some(size)) if size - 1 <= max => Some(-1 - (size - 1) as i128),
        _ => None,
    }
}

#[track_caller]
#[inline]
pub const fn does_not_fit(form: Form, type_name: &str) -> ! {
    if let Form::Undefined(reason) = form {
        refuse(reason)
    }
    let value = Text::new().form(form);
    value.words(" does not fit in ").words(type_name).fail()
}
