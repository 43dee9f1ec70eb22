//! Turns `{ CONST }` into a number, three digits at a time, or into a `Bool`.

use super::table::{Table, Tabled};
use crate::engine::digits::Digits;
use crate::engine::digits::{AsNat, Tables, Tenfold};
use crate::kinds::int::ToNat;
use crate::kinds::int::sign::{MinusSign, PlusSign, Sign, Signed};
use crate::{Bool, False, Int, True};

/// The caller may have an item of their own named `u128`.
pub type Bits = u128;

#[diagnostic::on_unimplemented(
    message = "a `{{ CONST }}` operand must be an integer, not `{Self}`",
    label = "expected a constant of an integer type"
)]
pub trait Primitive: Copy {
    const IS_SIGNED: bool;
}

macro_rules! primitives {
    ($($primitive:ty)+) => {$(
        #[diagnostic::do_not_recommend]
        impl Primitive for $primitive {
            const IS_SIGNED: bool = <$primitive>::MIN != 0;
        }
    )+};
}

primitives!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// Makes an untyped `{ 1 << 31 }` an `i128`, where it would be an `i32` and wrap. Method lookup
/// tries `self` before `&self`, and infers `WIDE` from the method that it finds.
pub struct Inferred<T, const WIDE: bool>(pub T);

impl Inferred<i128, true> {
    #[inline]
    pub const fn get(self) -> i128 {
        self.0
    }
}

impl<T: Copy> Inferred<T, false> {
    pub const fn get(&self) -> T {
        self.0
    }
}

/// Part 0 is 1 for a negative value. The others are its groups of three digits, lowest first.
/// A `const fn` cannot convert a generic value, so the caller passes `value as u128` beside it.
pub const fn part<T: Primitive>(_value: T, bits: Bits, index: u32) -> usize {
    let negative = T::IS_SIGNED && (bits as i128) < 0;
    let size = if negative { bits.wrapping_neg() } else { bits };
    match index {
        0 => negative as usize,
        _ => (size / 1000_u128.pow(index - 1) % 1000) as usize,
    }
}

pub type Part<const P: usize> = <Table as Tabled<P>>::Digits;
pub type Join<High, const P: usize> = <Tenfold<Tenfold<Tenfold<High>>> as Tables>::Add<Part<P>>;

macro_rules! joined {
    () => { crate::repr::Nil };
    ($lowest:ident $($higher:ident)*) => { Join<joined!($($higher)*), $lowest> };
}

/// An alias would paste all the work into each signature that rustdoc shows in another crate.
pub trait Value {
    type AsInt: Int;
}

macro_rules! constant {
    ($($group:ident)+) => {
        pub struct Constant<const SIGN: usize, $(const $group: usize),+>;

        impl<const SIGN: usize, $(const $group: usize),+, S> Value for Constant<SIGN, $($group),+>
        where
            (): SignPart<SIGN, SignOfPart = S>,
            S: Groups<$($group),+>,
        {
            type AsInt = S::JoinedGroups;
        }

        /// Implemented by each sign, so that the table is not searched until the sign is known.
        pub trait Groups<$(const $group: usize),+> {
            type JoinedGroups: Int;
        }

        impl<S: Sign, $(const $group: usize),+> Groups<$($group),+> for S
        where
            $(Table: Tabled<$group, Digits: Digits>,)+
        {
            type JoinedGroups = Signed<S, AsNat<joined!($($group)+)>>;
        }

        pub type NatConstant<const SIGN: usize, $(const $group: usize),+> =
            ToNat<IntConstant<SIGN, $($group),+>>;
        pub type IntConstant<const SIGN: usize, $(const $group: usize),+> =
            <Constant<SIGN, $($group),+> as Value>::AsInt;
    };
}

constant!(A B C D E F G H I J K L M);

/// A misspelt constant matches every impl. It stops at these two, where the table would take the next
/// solver a minute.
pub trait SignPart<const SIGN: usize> {
    type SignOfPart;
}

impl SignPart<0> for () {
    type SignOfPart = PlusSign;
}

impl SignPart<1> for () {
    type SignOfPart = MinusSign;
}

pub type BoolConstant<const VALUE: bool> = <() as Truth<VALUE>>::AsBool;

pub trait Truth<const VALUE: bool> {
    type AsBool: Bool;
}

impl Truth<true> for () {
    type AsBool = True;
}

impl Truth<false> for () {
    type AsBool = False;
}
