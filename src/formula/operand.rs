//! The value of a concrete expression as a number, two digits at a time.
//!
//! `nat!` takes three digits at a time from the table of `Const`. In a `where` clause the next solver
//! would scan all of that table for each expression, so this one has only 100 entries.

use super::primitive::Primitive;
use super::recipe::Recipe;
use crate::Int;
use crate::constant::braced::{SignPart, Value};
use crate::engine::digits::{AsNat, Digits, Tenfold};
use crate::kinds::int::sign::{Sign, Signed};
use crate::repr::*;

pub trait TwoDigits<const VALUE: usize> {
    /// `100 × H + VALUE`
    type After<H: Digits>: Digits;
}

denary_macros::table!(two_digits);

/// Part 0 is 1 for a negative value. The others are its pairs of digits, lowest first. A `const fn`
/// cannot convert a generic value, so the caller passes `value as u128` beside it.
pub const fn part<T: Primitive>(_value: &T, bits: u128, index: u32) -> usize {
    let is_negative = T::IS_SIGNED && (bits as i128) < 0;
    let magnitude = if is_negative {
        bits.wrapping_neg()
    } else {
        bits
    };
    match index {
        0 => is_negative as usize,
        _ => (magnitude / 100_u128.pow(index - 1) % 100) as usize,
    }
}

macro_rules! joined {
    () => { Nil };
    ($lowest:ident $($higher:ident)*) => { <() as TwoDigits<$lowest>>::After<joined!($($higher)*)> };
}

macro_rules! operand {
    ($($pair:ident)+) => {
        pub struct Operand<const SIGN: usize, $(const $pair: usize = 0),+>;

        impl<const SIGN: usize, $(const $pair: usize),+> Value for Operand<SIGN, $($pair),+>
        where
            (): SignPart<SIGN, SignOfPart: Sign> $(+ TwoDigits<$pair>)+,
        {
            type AsInt = Signed<<() as SignPart<SIGN>>::SignOfPart, AsNat<joined!($($pair)+)>>;
        }

        impl<const SIGN: usize, $(const $pair: usize),+> Recipe for Operand<SIGN, $($pair),+>
        where
            Self: Value,
        {
            type RecipeResult = ValueOf<Self>;
        }
    };
}

operand!(A B C D E F G H I J K L M N O P Q R S T);

pub type ValueOf<X> = <X as Value>::AsInt;

/// `X as i128`, or `None` if it is undefined.
pub const fn low_bits<X: Int>() -> Option<i128> {
    match X::INT_SIGN_AND_SIZE {
        (true, Some(magnitude)) => Some((magnitude as i128).wrapping_neg()),
        (false, Some(magnitude)) => Some(magnitude as i128),
        (_, None) => None,
    }
}

pub const fn low_bits_or_zero<X: Int>() -> i128 {
    match low_bits::<X>() {
        Some(bits) => bits,
        None => 0,
    }
}
