//! Compares numbers of any two kinds by value.

use crate::engine::boolean::{And, False, Flag, True};
use crate::engine::lazy::int::{ElseIf, If, Run};
use crate::engine::lazy::{Fail, steps};
use crate::kinds::int::cmp::{IsZero, Select};
use crate::kinds::int::scale::CompareFractions;
use crate::kinds::number::Sealed;
use crate::kinds::real::{Bottom, Scale, Top};
use crate::undefined::causes::NotReal;
use crate::{Number, Real, int};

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
