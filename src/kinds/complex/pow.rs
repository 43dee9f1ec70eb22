//! Powers, by squaring.
//!
//! Let `n` be the squared absolute value of `z`, and let the *height* of `z` be the largest of the
//! numerator and denominator of `n` and the denominators of its parts. If `z^k` is within the size
//! limit, then so are `height^(k/5)` and `⌊n⌋^((k − 1)/2)`. Only `i` and `−i` have height 1, and
//! their powers repeat.

use super::join::{IsNought, Join};
use super::kind::{Apply, Op};
use crate::engine::boolean::Or;
use crate::engine::digits::One;
use crate::engine::lazy::complex::{After, ElseIf, If, Run};
use crate::engine::lazy::{Fail, Ready, steps};
use crate::kinds::int::cmp::{IsNegative, IsSame, IsZero};
use crate::kinds::int::pow::IsHopeless;
use crate::kinds::number::AsInt;
use crate::kinds::real::{Bottom, Top};
use crate::undefined::causes::TooLarge;
use crate::{Complex, Int, Ratio, complex, int, ratio};

/// `Z ** K`, for an integer `K`.
#[doc = example!(complex::Pow(1 + i, -2) = "-1/2i")]
pub type Pow<Z, K> = Apply<Raise, Z, AsInt<K>>;

pub enum Raise {}

impl Op for Raise {
    type Out<A: Ratio, B: Ratio, K: Ratio, D: Ratio> = If<
        IsNought<B>,
        RealPower<A, K>,
        ElseIf<IsNegative<Top<K>>, Invert<Join<A, B>, int!(-Top<K>)>, Measure<Join<A, B>, Top<K>>>,
    >;
}

steps! {
    RealPower<A: Ratio, K: Ratio> -> complex = ratio!(A ** K);
    Invert<Z: Complex, K: Int> -> complex = After<K, Measure<complex!(1 / Z), K>>;
    Measure<Z: Complex, K: Int> -> complex = After<K, Height<Z, K, complex!(norm_sqr(Z))>>;
    Height<Z: Complex, K: Int, Norm: Ratio> -> complex = After<K, Guard<
        Z,
        K,
        int!(max(max(Top<Norm>, Bottom<Norm>), max(Bottom<Z::NumberRealPart>, Bottom<Z::NumberImaginaryPart>))),
        ratio!(floor(Norm)),
    >>;
    Guard<Z: Complex, K: Int, H: Int, Norm: Int> -> complex = If<
        Or<IsHopeless<H, int!(K / 5)>, IsHopeless<Norm, int!((K - 1) / 2)>>,
        Fail<TooLarge>,
        Power<Z, int!(if H == 1 { K % 4 } else { K })>,
    >;
    Power<Z: Complex, K: Int> -> complex =
        If<IsZero<K>, Ready<One>, ElseIf<IsSame<K, One>, Ready<Z>, Halve<Z, K>>>;
    Halve<Z: Complex, K: Int> -> complex = After<K, Square<Run<Power<Z, int!(K / 2)>>, Z, int!(K % 2)>>;
    Square<W: Complex, Z: Complex, Odd: Int> -> complex =
        complex!(W * W * if Odd == 1 { Z } else { 1 });
}
