//! The trait `Int`, and how an operation reaches the sign and digits of its operands.

use super::sign::{MinusSign, PlusSign, Sign};
use crate::engine::digits::{AsNat, Digits, One, Positive, Walks};
use crate::read::{Narrow, Whole, does_not_fit, signed, unsigned};
use crate::repr::{Dig, Negated, Nil};
use crate::undefined::causes::BelowZero;
use crate::undefined::{Cause, Undefined};
use crate::{Bool, Dec, Nat, Real};

macro_rules! primitives {
    ($read:ident: $($name:ident $primitive:ident),+) => {$(
        #[doc = concat!("The value as `", stringify!($primitive), "`.")]
        /// A value that does not fit is a compile error. See [`Int`] for an example.
        const $name: $primitive = match $read(Self::INT_SIGN_AND_SIZE, $primitive::MAX as u128) {
            Some(value) => value as $primitive,
            None => does_not_fit(Self::NUMBER_AS_FORM, stringify!($primitive)),
        };
    )+};
}

/// An integer of either sign. Every [`Nat`] is one.
///
/// This one bound allows every operation of [`int!`](crate::int!). The trait also holds the
/// constants that read an integer as a primitive.
///
/// ```
/// use denary::prelude::*;
///
/// fn sum<A: Int, B: Int>() -> i32 {
///     <int!(A + B)>::I32
/// }
/// assert_eq!(sum::<int!(-3), nat!(5)>(), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer",
    label = "expected an `Int`, such as `int!(-3)`",
    note = "a number of typenum's converts with `FromTypenum<U>`, from the feature `typenum`"
)]
pub trait Int: Dec {
    primitives!(unsigned: USIZE usize, U8 u8, U16 u16, U32 u32, U64 u64, U128 u128);
    primitives!(signed: ISIZE isize, I8 i8, I16 i16, I32 i32, I64 i64, I128 i128);

    #[doc(hidden)]
    const INT_SIGN_AND_SIZE: Narrow;
    #[doc(hidden)]
    type IntLeft<O: Op, B: Int>: Int;
    #[doc(hidden)]
    type IntRight<O: Op, S: Sign, A: Digits>: Int;
    #[doc(hidden)]
    type IntAsNat: Nat;
    #[doc(hidden)]
    type IntAsInteger: Integer;
    #[doc(hidden)]
    type IntSelect<Below: Bool, Zero: Bool, Above: Bool>: Bool;
}

/// An `Int` that is defined.
// The compiler names this trait when an operand misses the blanket impl of a higher kind.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a number of the kind needed here")]
pub trait Integer: Int {
    type Digits: Digits;
}

/// An operation on two defined integers: `A` with the sign `S`, and `B` with the sign `T`.
pub trait Op {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits>: Int;
}

pub type Apply<O, A, B = Nil> = <A as Int>::IntLeft<O, B>;

/// Itself, for an `Int` that the caller knows is defined.
pub type Known<X> = <X as Int>::IntAsInteger;
pub type DigitsOf<X> = <Known<X> as Integer>::Digits;

pub const fn whole<X: Int>() -> Whole {
    Whole {
        negative: X::INT_SIGN_AND_SIZE.0,
        digits: <DigitsOf<X>>::NUMERAL,
        size: X::INT_SIGN_AND_SIZE.1,
    }
}

macro_rules! integer {
    ([$($header:tt)*] $number:ty where [$($bound:tt)*], $sign:ty, $digits:ty, $nat:ty, $side:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($header)*> Int for $number where $($bound)* {
            const INT_SIGN_AND_SIZE: Narrow = (<$sign as Sign>::IsMinus::BOOL, <$digits>::SIZE);
            type IntLeft<O: Op, B: Int> = B::IntRight<O, $sign, $digits>;
            type IntRight<O: Op, S: Sign, A: Digits> = O::Out<S, A, $sign, $digits>;
            type IntAsNat = $nat;
            type IntAsInteger = Self;
            type IntSelect<Below: Bool, Zero: Bool, Above: Bool> = $side;
        }

        impl<$($header)*> Integer for $number where $($bound)* {
            type Digits = $digits;
        }
    };
}

integer!([] Nil where [], PlusSign, Self, Self, Zero);
integer!([H, D] Dig<H, D> where [Self: Positive], PlusSign, Self, AsNat<Self>, Above);
integer!([P] Negated<P> where [P: Positive], MinusSign, P, Undefined<BelowZero>, Below);

#[diagnostic::do_not_recommend]
impl<R: Cause> Int for Undefined<R> {
    const INT_SIGN_AND_SIZE: Narrow = (false, None);
    type IntLeft<O: Op, B: Int> = Self;
    type IntRight<O: Op, S: Sign, A: Digits> = Self;
    type IntAsNat = Self;
    type IntAsInteger = Nil;
    type IntSelect<Below: Bool, Zero: Bool, Above: Bool> = Self;
}

#[diagnostic::do_not_recommend]
impl<T: Integer> Real for T {
    type RealTop = T;
    type RealBottom = One;
    type RealScale = Nil;
}
