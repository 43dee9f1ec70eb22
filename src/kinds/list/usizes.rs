//! A list's elements as a slice.

use core::marker::PhantomData;

use super::kind::Equatable;
use crate::read::{Form, Shown, does_not_fit, unsigned};

/// The first `ROOM` elements, and the count of them all. Only that with no room fails, so that an error comes once.
const fn elements<const ROOM: usize>(mut list: &Shown) -> ([usize; ROOM], usize) {
    let (mut elements, mut length) = ([0; ROOM], 0);
    while let Shown::Cons(form, _) | Shown::Number(form) = *list {
        let size = match form {
            Form::Integer(whole) => unsigned((whole.negative, whole.size), usize::MAX as u128),
            _ => None,
        };
        // Only an undefined list is shown as a number.
        let (Some(size), Shown::Cons(_, rest)) = (size, *list) else {
            if ROOM == 0 {
                does_not_fit(form, "usize")
            }
            break;
        };
        if length < ROOM {
            elements[length] = size as usize;
        }
        (length, list) = (length + 1, rest);
    }
    (elements, length)
}

/// A constant cannot borrow storage of generic length, so the slice is the start of one of a few arrays.
pub struct Room<L, const ROOM: usize>(PhantomData<L>);

impl<L: Equatable, const ROOM: usize> Room<L, ROOM> {
    const ARRAY: &'static [usize] = &elements::<ROOM>(&L::LIST_SHOWN).0;
}

impl<L: Equatable> Room<L, 0> {
    pub const USIZES: &'static [usize] = {
        let length = elements::<0>(&L::LIST_SHOWN).1;
        let array = match length {
            ..=8 => Room::<L, 8>::ARRAY,
            9..=128 => Room::<L, 128>::ARRAY,
            129..=4096 => Room::<L, 4096>::ARRAY,
            _ => panic!("`USIZES` reads a list of at most 4,096 elements"),
        };
        array.split_at(length).0
    };
}
