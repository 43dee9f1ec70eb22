//! How a comparison, or an operation of conditions, finds the narrowest kind of its two operands.

use crate::engine::boolean::{False, Flag, True};
use crate::engine::digits::cmp::{CompareParts, Ordering};
use crate::engine::digits::{Digit, Digits, One, Positive, Whole};
use crate::kinds::int::kind::{for_integers, whole};
use crate::kinds::number::{Op, Sealed};
use crate::kinds::relation::ByParts;
use crate::read::Form;
use crate::repr::{D0, Dig, Negated, Nil};
use crate::{Int, Number, int};

/// The items of `Sealed` that are the same for every defined number that is not an integer type.
macro_rules! not_an_integer {
    () => {
        type NumberIsDefined = $crate::True;
        type NumberCompare<B: $crate::Number, Ordered: $crate::engine::boolean::Flag> =
            B::NumberAfterOther<Self, Ordered>;
        type NumberAfterNatural<
            A: $crate::engine::digits::Digits,
            X: $crate::engine::digits::Digit,
            Ordered: $crate::engine::boolean::Flag,
        > = $crate::kinds::relation::ByParts<$crate::engine::digits::Whole<A, X>, Self, Ordered>;
        type NumberAfterInteger<A: $crate::Int, Ordered: $crate::engine::boolean::Flag> =
            $crate::kinds::relation::ByParts<A, Self, Ordered>;
        type NumberAfterOther<A: $crate::Number, Ordered: $crate::engine::boolean::Flag> =
            $crate::kinds::relation::ByParts<A, Self, Ordered>;
        type NumberLeft<O: $crate::kinds::number::Op, B: $crate::Number> =
            O::OnOthers<Self::NumberAsComplex, B::NumberAsComplex>;
        type NumberRightOfNat<
            O: $crate::kinds::number::Op,
            A: $crate::engine::digits::Digits,
            X: $crate::engine::digits::Digit,
        > = O::OnOthers<$crate::engine::digits::Whole<A, X>, Self::NumberAsComplex>;
        type NumberRightOfInt<O: $crate::kinds::number::Op, A: $crate::Int> =
            O::OnOthers<A, Self::NumberAsComplex>;
    };
}
pub(crate) use not_an_integer;

for_integers!(Number {});

macro_rules! integer {
    ([$($header:tt)*] $number:ty where [$($bound:tt)*] { $($own:tt)+ }) => {
        #[diagnostic::do_not_recommend]
        impl<$($header)*> Sealed for $number where $($bound)* {
            const NUMBER_AS_FORM: Form = Form::Integer(whole::<Self>());
            type NumberIsDefined = True;
            type NumberAsInt = Self;
            type NumberAsComplex = Self;
            type NumberRealPart = Self;
            type NumberImaginaryPart = Nil;
            type NumberAfterInteger<A: Int, Ordered: Flag> = int::cmp::Compare<A, Self>;
            type NumberAfterOther<A: Number, Ordered: Flag> = ByParts<A, Self, Ordered>;
            type NumberRightOfInt<O: Op, A: Int> = O::OnInts<A, Self>;
            type NumberIsTiny = False;
            $($own)+
        }
    };
    ($header:tt $number:ty where $bound:tt, $high:ty, $low:ty) => {
        integer!($header $number where $bound {
            type NumberCompare<B: Number, Ordered: Flag> = B::NumberAfterNatural<$high, $low, Ordered>;
            type NumberAfterNatural<A: Digits, X: Digit, Ordered: Flag> =
                <CompareParts<A, X, $high, $low> as Ordering>::AsInt;
            type NumberLeft<O: Op, B: Number> = B::NumberRightOfNat<O, $high, $low>;
            type NumberRightOfNat<O: Op, A: Digits, X: Digit> = O::OnNats<A, X, $high, $low>;
        });
    };
}

integer!([] Nil where [], Nil, D0);
integer!([H: Digits, D: Digit] Dig<H, D> where [Self: Positive], H, D);
integer!([P] Negated<P> where [P: Positive] {
    type NumberCompare<B: Number, Ordered: Flag> = B::NumberAfterInteger<Self, Ordered>;
    type NumberAfterNatural<A: Digits, X: Digit, Ordered: Flag> = One;
    type NumberLeft<O: Op, B: Number> = B::NumberRightOfInt<O, Self>;
    type NumberRightOfNat<O: Op, A: Digits, X: Digit> = O::OnInts<Whole<A, X>, Self>;
});
