//! The table of sign pairs. The left sign names an entry, and the right sign holds it.

use crate::engine::boolean::{False, Flag, True};
use crate::engine::digits::add::Add;
use crate::engine::digits::cmp::{Compare, Greater, Less, Ordering};
use crate::engine::digits::one_digit::Difference;
use crate::engine::digits::{AsNat, Digits};
use crate::{Int, Nat};

/// The sign of zero and of the numbers above it.
pub enum PlusSign {}
pub enum MinusSign {}

/// In each entry, `A` is the size of the left operand and `B` that of the right.
pub trait Sign {
    type IsMinus: Flag;
    type Flipped: Sign;
    type Times<T: Sign>: Sign;
    type Attach<N: Nat>: Int;

    type Add<A: Digits, T: Sign, B: Digits>: Int;
    type AddToPlus<A: Digits, B: Digits>: Int;
    type AddToMinus<A: Digits, B: Digits>: Int;

    type Compare<A: Digits, T: Sign, B: Digits>: Ordering;
    type AfterPlus<A: Digits, B: Digits>: Ordering;
    type AfterMinus<A: Digits, B: Digits>: Ordering;
}

impl Sign for PlusSign {
    type IsMinus = False;
    type Flipped = MinusSign;
    type Times<T: Sign> = T;
    type Attach<N: Nat> = N;

    type Add<A: Digits, T: Sign, B: Digits> = T::AddToPlus<A, B>;
    type AddToPlus<A: Digits, B: Digits> = AsNat<Add<A, B>>;
    type AddToMinus<A: Digits, B: Digits> = Difference<B, A>;

    type Compare<A: Digits, T: Sign, B: Digits> = T::AfterPlus<A, B>;
    type AfterPlus<A: Digits, B: Digits> = Compare<A, B>;
    type AfterMinus<A: Digits, B: Digits> = Less;
}

impl Sign for MinusSign {
    type IsMinus = True;
    type Flipped = PlusSign;
    type Times<T: Sign> = T::Flipped;
    type Attach<N: Nat> = N::NatNegated;

    type Add<A: Digits, T: Sign, B: Digits> = T::AddToMinus<A, B>;
    type AddToPlus<A: Digits, B: Digits> = Difference<A, B>;
    type AddToMinus<A: Digits, B: Digits> = Signed<Self, AsNat<Add<A, B>>>;

    type Compare<A: Digits, T: Sign, B: Digits> = T::AfterMinus<A, B>;
    type AfterPlus<A: Digits, B: Digits> = Greater;
    type AfterMinus<A: Digits, B: Digits> = Compare<B, A>;
}

pub type Signed<S, N> = <S as Sign>::Attach<N>;
pub type Times<S, T> = <S as Sign>::Times<T>;
pub type IsMinus<S> = <S as Sign>::IsMinus;

/// The entries `A + Self` and `−A + Self`, for a `Self` that is zero, above it, or `Negated<P>`.
///
/// A sum is the commonest operation, so it skips `Apply`: the left sign names one of these entries of
/// the right operand. `Int` and `Ratio` both have them, which spares a unit's exponents two look-ups.
macro_rules! sums {
    (Zero: $to_plus:ident, $to_minus:ident) => {
        type $to_plus<A: Positive> = AsNat<A>;
        type $to_minus<A: Positive> = Negated<A>;
    };
    (Above: $to_plus:ident, $to_minus:ident) => {
        type $to_plus<A: Positive> = $crate::engine::digits::one_digit::Plus<A, Self>;
        type $to_minus<A: Positive> = $crate::engine::digits::one_digit::Minus<Self, A>;
    };
    (Below: $to_plus:ident, $to_minus:ident) => {
        type $to_plus<A: Positive> = $crate::engine::digits::one_digit::Minus<A, P>;
        type $to_minus<A: Positive> =
            <$crate::engine::digits::one_digit::Plus<A, P> as $crate::Nat>::NatNegated;
    };
}
pub(crate) use sums;
