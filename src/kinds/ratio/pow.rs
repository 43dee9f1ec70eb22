//! Powers. The powers of two numbers with no common factor have none either.

use super::Recip;
use super::kind::{Apply, Op};
use super::reduce::Join;
use crate::engine::lazy::ratio::{ElseIf, If};
use crate::engine::lazy::{Fail, steps};
use crate::kinds::int::cmp::IsNegative;
use crate::kinds::int::pow::IsHopeless;
use crate::kinds::number::AsInt;
use crate::undefined::causes::TooLarge;
use crate::{Int, int};

/// `A ** K`, for an integer `K`.
#[doc = example!(ratio::Pow(2 / 3, -2) = "9/4")]
pub type Pow<A, K> = Apply<Raise, A, AsInt<K>>;

pub enum Raise {}

impl Op for Raise {
    type Out<A: Int, B: Int, K: Int, D: Int> = If<
        IsHopeless<int!(max(abs(A), B)), K>,
        Fail<TooLarge>,
        ElseIf<IsNegative<K>, InversePower<A, B, int!(-K)>, Power<A, B, K>>,
    >;
}

steps! {
    Power<A: Int, B: Int, K: Int> -> ratio = Join<int!(A ** K), int!(B ** K)>;
    InversePower<A: Int, B: Int, K: Int> -> ratio = Recip<Join<int!(A ** K), int!(B ** K)>>;
}
