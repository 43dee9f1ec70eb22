//! num-traits for a `Uint` that has no primitive. The primitives have their own impls.

use num_traits::*;

use crate::Nat;
use crate::uint::{NoPrimitiveHasBits, too_wide};

macro_rules! refused {
    ($($name:ident { $(type $item:ident;)? $(const $constant:ident;)? $(fn [$($method:ident)+] $signature:tt -> $result:ty;)* })+) => {$(
        impl<Bits: Nat> $name for NoPrimitiveHasBits<Bits> {
            $(type $item = core::num::ParseIntError;)?
            $(const $constant: Self = match const { too_wide::<Bits>() } {};)?
            $($(fn $method $signature -> $result {
                match const { too_wide::<Bits>() } {}
            })+)*
        }
    )+};
}

refused! {
    Bounded { fn [min_value max_value]() -> Self; }
    CheckedAdd { fn [checked_add](&self, _: &Self) -> Option<Self>; }
    CheckedDiv { fn [checked_div](&self, _: &Self) -> Option<Self>; }
    CheckedMul { fn [checked_mul](&self, _: &Self) -> Option<Self>; }
    CheckedSub { fn [checked_sub](&self, _: &Self) -> Option<Self>; }
    ConstOne { const ONE; }
    ConstZero { const ZERO; }
    Num { type FromStrRadixErr; fn [from_str_radix](_: &str, _: u32) -> Result<Self, Self::FromStrRadixErr>; }
    One { fn [one]() -> Self; }
    PrimInt {
        fn [count_ones count_zeros leading_zeros trailing_zeros](self) -> u32;
        fn [rotate_left rotate_right signed_shl signed_shr unsigned_shl unsigned_shr pow](self, _: u32) -> Self;
        fn [swap_bytes to_be to_le](self) -> Self;
        fn [from_be from_le](_: Self) -> Self;
    }
    Saturating { fn [saturating_add saturating_sub](self, _: Self) -> Self; }
    ToPrimitive { fn [to_i64](&self) -> Option<i64>; fn [to_u64](&self) -> Option<u64>; }
    Unsigned {}
    WrappingAdd { fn [wrapping_add](&self, _: &Self) -> Self; }
    WrappingMul { fn [wrapping_mul](&self, _: &Self) -> Self; }
    WrappingNeg { fn [wrapping_neg](&self) -> Self; }
    WrappingShl { fn [wrapping_shl](&self, _: u32) -> Self; }
    WrappingShr { fn [wrapping_shr](&self, _: u32) -> Self; }
    WrappingSub { fn [wrapping_sub](&self, _: &Self) -> Self; }
    Zero { fn [zero]() -> Self; fn [is_zero](&self) -> bool; }
}

impl<Bits: Nat> NumCast for NoPrimitiveHasBits<Bits> {
    fn from<T: ToPrimitive>(_: T) -> Option<Self> {
        match const { too_wide::<Bits>() } {}
    }
}
