//! The trait `Int`, and how an operation reaches the sign and digits of its operands.

use super::sign::{MinusSign, PlusSign, Sign, sums};
use crate::engine::digits::{AsNat, Digit, Digits, One, Positive, Walks};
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
            None => refuse_as::<Self>(stringify!($primitive)),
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
    type IntAdd<B: Int>: Int;
    #[doc(hidden)]
    type IntAddToPlus<A: Positive>: Int;
    #[doc(hidden)]
    type IntAddToMinus<A: Positive>: Int;
    #[doc(hidden)]
    type IntNegated: Int;
    #[doc(hidden)]
    type IntAsNat: Nat;
    #[doc(hidden)]
    type IntAsInteger: Integer;
    #[doc(hidden)]
    type IntSelect<Below: Bool, Zero: Bool, Above: Bool>: Bool;
}

/// An `Int` that is defined.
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

/// A constant evaluates every constant that it names, so only a call can spare it the message.
#[track_caller]
const fn refuse_as<X: Int>(type_name: &str) -> ! {
    does_not_fit(X::NUMBER_AS_FORM, type_name)
}

pub const fn whole<X: Int>() -> Whole {
    Whole {
        negative: X::INT_SIGN_AND_SIZE.0,
        digits: <DigitsOf<X>>::NUMERAL,
        size: X::INT_SIGN_AND_SIZE.1,
    }
}

macro_rules! integer {
    ([$($header:tt)*] $number:ty where [$($bound:tt)*], $sign:ty, $digits:ty, $nat:ty, $side:ident { $($sums:tt)+ }) => {
        #[diagnostic::do_not_recommend]
        impl<$($header)*> Int for $number where $($bound)* {
            const INT_SIGN_AND_SIZE: Narrow = (<$sign as Sign>::IsMinus::BOOL, <$digits>::SIZE);
            type IntLeft<O: Op, B: Int> = B::IntRight<O, $sign, $digits>;
            type IntRight<O: Op, S: Sign, A: Digits> = O::Out<S, A, $sign, $digits>;
            type IntAsNat = $nat;
            type IntAsInteger = Self;
            type IntSelect<Below: Bool, Zero: Bool, Above: Bool> = $side;
            sums!($side: IntAddToPlus, IntAddToMinus);
            $($sums)+
        }

        impl<$($header)*> Integer for $number where $($bound)* {
            type Digits = $digits;
        }
    };
}

integer!([] Nil where [], PlusSign, Self, Self, Zero {
    // With `B` itself, the next solver would overflow on a bound such as `int!(-A): IntoTypenum`.
    type IntAdd<B: Int> = B::NumberAsInt;
    type IntNegated = Self;
});
integer!([H: Digits, D: Digit] Dig<H, D> where [Self: Positive], PlusSign, Self, AsNat<Self>, Above {
    type IntAdd<B: Int> = B::IntAddToPlus<Self>;
    type IntNegated = Negated<Self>;
});
integer!([P] Negated<P> where [P: Positive], MinusSign, P, Undefined<BelowZero>, Below {
    type IntAdd<B: Int> = B::IntAddToMinus<P>;
    type IntNegated = AsNat<P>;
});

#[diagnostic::do_not_recommend]
impl<R: Cause> Int for Undefined<R> {
    const INT_SIGN_AND_SIZE: Narrow = (false, None);
    type IntLeft<O: Op, B: Int> = Self;
    type IntRight<O: Op, S: Sign, A: Digits> = Self;
    type IntAdd<B: Int> = Self;
    type IntAddToPlus<A: Positive> = Self;
    type IntAddToMinus<A: Positive> = Self;
    type IntNegated = Self;
    type IntAsNat = Self;
    type IntAsInteger = Nil;
    type IntSelect<Below: Bool, Zero: Bool, Above: Bool> = Self;
}

/// Implements a trait for each shape of integer. A blanket impl would be a second match for every
/// other type, and the current solver would try it each time.
macro_rules! for_integers {
    ($name:ident { $($items:tt)* }) => {
        #[diagnostic::do_not_recommend]
        impl $name for $crate::repr::Nil { $($items)* }

        #[diagnostic::do_not_recommend]
        impl<H: $crate::engine::digits::Digits, D: $crate::engine::digits::Digit> $name for $crate::repr::Dig<H, D>
        where
            Self: $crate::engine::digits::Positive,
        {
            $($items)*
        }

        #[diagnostic::do_not_recommend]
        impl<P: $crate::engine::digits::Positive> $name for $crate::repr::Negated<P> { $($items)* }
    };
}
pub(crate) use for_integers;

for_integers!(Real {
    type RealTop = Self;
    type RealBottom = One;
    type RealScale = Nil;
});
