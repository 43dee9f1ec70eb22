//! Rust's integer types, and the constants whose type only the compiler knows.

use core::marker::PhantomData;

use crate::engine::digits::Digits;
use crate::{Int, nat};

#[diagnostic::on_unimplemented(
    message = "a formula works on integers and `bool`s, and this is a `{Self}`",
    label = "convert it with `as`, where it is concrete"
)]
pub trait Primitive: Copy + 'static {
    const CODE: u8;
    const ZERO: Self;
    const IS_SIGNED: bool;
    type Bits: Digits;
    /// The size of the least value.
    type Least: Digits;
    type Most: Digits;
    type Unsigned: Primitive;
}

pub trait Coded<const CODE: u8> {
    type Primitive: Primitive;
}

/// `TypeOf<{ code(Some(X)) }>` is the type of the constant `X`.
pub type TypeOf<const CODE: u8> = <() as Coded<CODE>>::Primitive;

pub const fn code<T: Primitive>(_: Option<T>) -> u8 {
    T::CODE
}

macro_rules! zero {
    (bool) => {
        false
    };
    ($integer:ident) => {
        0
    };
}

macro_rules! primitives {
    ($($code:literal: $unsigned:ident, $signed:ident, $bits:tt, $half:tt, $signed_most:tt, $most:tt;)+) => {$(
        primitives!(@one $code, $unsigned, false, $unsigned, nat!($bits), nat!(0), nat!($most));
        primitives!(@one { $code + 1 }, $signed, true, $unsigned, nat!($bits), nat!($half), nat!($signed_most));
    )+};
    (@one $code:tt, $name:ident, $is_signed:literal, $unsigned:ty, $bits:ty, $least:ty, $most:ty) => {
        #[diagnostic::do_not_recommend]
        impl Primitive for $name {
            const CODE: u8 = $code;
            const ZERO: Self = zero!($name);
            const IS_SIGNED: bool = $is_signed;
            type Bits = $bits;
            type Least = $least;
            type Most = $most;
            type Unsigned = $unsigned;
        }

        impl Coded<$code> for () {
            type Primitive = $name;
        }
    };
}

primitives! {
    0: u8, i8, 8, 0x80, 0x7F, 0xFF;
    2: u16, i16, 16, 0x8000, 0x7FFF, 0xFFFF;
    4: u32, i32, 32, 0x8000_0000, 0x7FFF_FFFF, 0xFFFF_FFFF;
    6: u64, i64, 64, 0x8000_0000_0000_0000, 0x7FFF_FFFF_FFFF_FFFF, 0xFFFF_FFFF_FFFF_FFFF;
    8: u128, i128, 128, 0x8000_0000_0000_0000_0000_0000_0000_0000,
        0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF, 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF;
}
primitives!(@one 10, bool, false, bool, nat!(1), nat!(0), nat!(1));

macro_rules! sizes {
    ($($width:literal: $unsigned:ty, $signed:ty;)+) => {$(
        #[cfg(target_pointer_width = $width)]
        sizes!(@like 11, usize, false, $unsigned);
        #[cfg(target_pointer_width = $width)]
        sizes!(@like 12, isize, true, $signed);
    )+};
    (@like $code:tt, $name:ident, $is_signed:literal, $like:ty) => {
        primitives!(@one $code, $name, $is_signed, usize, <$like as Primitive>::Bits, <$like as Primitive>::Least, <$like as Primitive>::Most);
    };
}

sizes! {
    "16": u16, i16;
    "32": u32, i32;
    "64": u64, i64;
}

/// Confirms the type that the attribute took a part of a formula to have.
#[diagnostic::on_unimplemented(
    message = "this formula has a `{Self}` where it needs a `{T}`",
    label = "convert one with `as`",
    note = "a const argument is taken for a `usize` unless the formula shows its type; end it with `as {Self}` to say so"
)]
pub trait Is<T> {
    type Then<X: Int>: Int;
}

#[diagnostic::do_not_recommend]
impl<T> Is<T> for T {
    type Then<X: Int> = X;
}

/// The hidden type that has the name of a `#[type_const]`.
pub trait TypeConst {
    type Of: Primitive;
    type Value: Int;
}

pub struct Typed<T, X>(PhantomData<(T, X)>);

impl<T: Primitive, X: Int> TypeConst for Typed<T, X> {
    type Of = T;
    type Value = X;
}
