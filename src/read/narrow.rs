//! Reads an integer as a primitive, or fails the build.

use super::{Form, Text, Whole, refuse};

impl Whole {
    /// The absolute value, if `u128` holds it.
    #[inline]
    pub const fn size(self) -> Option<u128> {
        let (mut rest, mut size, mut weight) = (self.digits, 0_u128, Some(1_u128));
        while let Some(link) = rest {
            let Some(place) = weight else { return None };
            let Some(term) = place.checked_mul(link.low as u128) else {
                return None;
            };
            let Some(sum) = size.checked_add(term) else {
                return None;
            };
            (rest, size, weight) = (link.high, sum, place.checked_mul(10));
        }
        Some(size)
    }
}

#[track_caller]
#[inline]
pub const fn unsigned(form: Form, max: u128, type_name: &str) -> u128 {
    if let Form::Integer(value) = form {
        match value.size() {
            Some(size) if !value.negative && size <= max => return size,
            _ => {}
        }
    }
    does_not_fit(form, type_name)
}

#[track_caller]
#[inline]
pub const fn signed(form: Form, max: u128, type_name: &str) -> i128 {
    if let Form::Integer(value) = form {
        match value.size() {
            Some(size) if !value.negative && size <= max => return size as i128,
            Some(size) if value.negative && size - 1 <= max => return -1 - (size - 1) as i128,
            _ => {}
        }
    }
    does_not_fit(form, type_name)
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
