//! Compares numbers of any two kinds by value.

use crate::engine::boolean::{And, False, Flag, True};
use crate::engine::lazy::int::{ElseIf, If, Run};
use crate::engine::lazy::{Fail, steps};
use crate::kinds::int::cmp::{IsZero, Select};
use crate::kinds::int::kind::{Integer, whole};
use crate::kinds::int::scale::CompareFractions;
use crate::kinds::number::Sealed;
use crate::kinds::real::{Bottom, Scale, Top};
use crate::read::Form;
use crate::repr::Nil;
use crate::undefined::causes::NotReal;
use crate::{Int, Number, Real, int};

/// If `Ordered`, the sign of `A − B`, which a complex operand makes undefined.
/// If not, a number that is zero only when the two are equal.
pub type Compare<A, B, Ordered> = <A as Sealed>::NumberCompare<B, Ordered>;

/// `A < B`.
pub type IsLess<A, B> = Select<Compare<A, B, True>, True, False, False>;
/// `A <= B`.
pub type IsAtMost<A, B> = Select<Compare<A, B, True>, True, True, False>;
/// `A > B`.
pub type IsGreater<A, B> = Select<Compare<A, B, True>, False, False, True>;
/// `A >= B`.
pub type IsAtLeast<A, B> = Select<Compare<A, B, True>, False, True, True>;
/// `A == B`.
pub type IsEqual<A, B> = Select<Compare<A, B, False>, False, True, False>;
/// `A != B`.
pub type IsUnequal<A, B> = Select<Compare<A, B, False>, True, False, True>;

pub type ByParts<A, B, Ordered> = Run<CompareParts<A, B, Ordered>>;

steps! {
    CompareParts<A: Number, B: Number, Ordered: Flag> -> int = If<
        And<IsZero<Top<A::NumberImaginaryPart>>, IsZero<Top<B::NumberImaginaryPart>>>,
        CompareReals<A::NumberRealPart, B::NumberRealPart>,
        ElseIf<Ordered, Fail<NotReal>, CountDifferences<A, B>>,
    >;
    CompareReals<X: Real, Y: Real> -> int =
        CompareFractions<Top<X>, Bottom<X>, Scale<X>, Top<Y>, Bottom<Y>, Scale<Y>>;
    CountDifferences<A: Number, B: Number> -> int = int!(
        abs(Run<CompareReals<A::NumberRealPart, B::NumberRealPart>>)
            + abs(Run<CompareReals<A::NumberImaginaryPart, B::NumberImaginaryPart>>)
    );
}

/// The items of `Sealed` that are the same for every defined number that is not an integer type.
macro_rules! not_an_integer {
    () => {
        type NumberIsDefined = $crate::True;
        type NumberCompare<B: $crate::Number, Ordered: $crate::engine::boolean::Flag> =
            B::NumberAfterOther<Self, Ordered>;
        type NumberAfterInteger<A: $crate::Int, Ordered: $crate::engine::boolean::Flag> =
            $crate::kinds::relation::ByParts<A, Self, Ordered>;
        type NumberAfterOther<A: $crate::Number, Ordered: $crate::engine::boolean::Flag> =
            $crate::kinds::relation::ByParts<A, Self, Ordered>;
    };
}
pub(crate) use not_an_integer;

#[diagnostic::do_not_recommend]
impl<T: Integer> Number for T {}

impl<T: Integer> Sealed for T {
    const NUMBER_AS_FORM: Form = Form::Integer(whole::<T>());
    type NumberIsDefined = True;
    type NumberAsInt = T;
    type NumberAsComplex = T;
    type NumberRealPart = T;
    type NumberImaginaryPart = Nil;
    type NumberCompare<B: Number, Ordered: Flag> = B::NumberAfterInteger<T, Ordered>;
    type NumberAfterInteger<A: Int, Ordered: Flag> = int::cmp::Compare<A, T>;
    type NumberAfterOther<A: Number, Ordered: Flag> = ByParts<A, T, Ordered>;
}
