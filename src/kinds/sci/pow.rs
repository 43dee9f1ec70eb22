//! Powers. Two bounds on the power of the figures are rounded, and made closer until they agree.

use super::figures::ToFigures;
use super::kind::{Apply, IsExact, Op, Value};
use super::place::{AtPlace, Order};
use crate::engine::boolean::And;
use crate::engine::digits::bounds::{Bound, LongestExponent};
use crate::engine::digits::div::Division;
use crate::engine::digits::{self, AsNat, One};
use crate::engine::lazy::sci::{After, ElseIf, If, Pick};
use crate::engine::lazy::{self, Fail, sci::Step};
use crate::engine::lazy::{Ready, steps};
use crate::kinds::int::cmp::{IsBelow, IsNegative, IsSame, IsZero};
use crate::kinds::int::kind::DigitsOf;
use crate::kinds::int::scale::{Len, Trimmed};
use crate::kinds::int::wide;
use crate::kinds::number::AsInt;
use crate::kinds::real::{Scale, Top};
use crate::repr::Nil;
use crate::undefined::causes::{DivisionByZero, TooLarge};
use crate::{Int, Sci, Undefined, dec, int};

/// `X ** K`, for an integer `K`. The result has the figures of `X`, and `X ** 0` is an exact 1.
#[doc = example!(sci::Pow(1.5e3, 3) = "3.4e9")]
pub type Pow<X, K> = Apply<Raise, X, AsInt<K>>;

pub enum Raise {}

impl Op for Raise {
    type Out<X: Sci, K: Sci> = If<
        IsZero<Top<K>>,
        Ready<One>,
        ElseIf<
            IsExact<X>,
            ExactPower<X, Top<K>>,
            ElseIf<IsZero<Top<X>>, ZeroPower<X, Top<K>>, Trim<X, Top<K>>>,
        >,
    >;
}

steps! {
    ExactPower<X: Sci, K: Int> -> sci = dec!(Value<X> ** K);
    ZeroPower<X: Sci, K: Int> -> sci =
        Pick<IsNegative<K>, Undefined<DivisionByZero>, AtPlace<Nil, int!(Order<X> * K)>>;
    Trim<X: Sci, K: Int> -> sci = After<K, Guard<Trimmed<Top<X>>, Order<X>, K, Len<Top<X>>>>;
    Guard<M: Int, First: Int, K: Int, F: Int> -> sci = If<
        IsSame<int!(abs(M)), One>,
        Unit<M, int!(First * K), K, F>,
        ElseIf<
            IsBelow<LongestExponent, Len<K>>,
            Fail<TooLarge>,
            Attempt<M, int!((First + 1 - Len<M>) * K), K, F, int!(F + Len<K> + 3)>,
        >,
    >;
    Unit<M: Int, E: Int, K: Int, F: Int> -> sci = ToFigures<int!(M ** K), One, E, F>;
    Attempt<M: Int, E: Int, K: Int, F: Int, P: Int> -> sci =
        After<P, FromBelow<Bound<DigitsOf<M>, DigitsOf<K>, DigitsOf<P>, Nil>, M, E, K, F, P>>;
    FromBelow<Low: Division, M: Int, E: Int, K: Int, F: Int, P: Int> -> sci =
        If<digits::IsZero<Low::Remainder>, Round<Low, M, E, K, F>, FromAbove<Low, M, E, K, F, P>>;
    FromAbove<Low: Division, M: Int, E: Int, K: Int, F: Int, P: Int> -> sci = After<P, Agree<
        After<P, Round<Low, M, E, K, F>>,
        After<P, Round<Bound<DigitsOf<M>, DigitsOf<K>, DigitsOf<P>, One>, M, E, K, F>>,
        Attempt<M, E, K, F, int!(2 * P)>,
    >>;
    Agree<X: Sci, Y: Sci, Retry: Step> -> sci =
        If<And<IsSame<Top<X>, Top<Y>>, IsSame<Scale<X>, Scale<Y>>>, Ready<X>, Retry>;
    Round<Size: Division, M: Int, E: Int, K: Int, F: Int> -> sci = ToFigures<
        wide::Prod<int!(signum(M) ** K), lazy::int::Pick<IsNegative<K>, One, AsNat<Size::Quotient>>>,
        lazy::int::Pick<IsNegative<K>, AsNat<Size::Quotient>, One>,
        int!(E + signum(K) * AsNat<Size::Remainder>),
        F,
    >;
}
