//! Powers. The whole power of the figures is worked out, and rounded once.

use super::figures::ToFigures;
use super::kind::{Apply, IsExact, Op, Value};
use super::place::{AtPlace, Order};
use crate::engine::digits::One;
use crate::engine::lazy::sci::{After, If, Pick};
use crate::engine::lazy::{ElseIf, Ready, steps};
use crate::kinds::int::cmp::{IsNegative, IsZero};
use crate::kinds::int::scale::{Len, Trimmed};
use crate::kinds::number::AsInt;
use crate::kinds::real::Top;
use crate::repr::Nil;
use crate::undefined::causes::DivisionByZero;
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
    Trim<X: Sci, K: Int> -> sci = After<K, Power<Trimmed<Top<X>>, Order<X>, K, Len<Top<X>>>>;
    Power<M: Int, First: Int, K: Int, F: Int> -> sci =
        ToFigures<int!(M ** max(K, 0)), int!(M ** max(-K, 0)), int!((First + 1 - Len<M>) * K), F>;
}
