//! Sums and differences. Only a factor that the denominators share can cancel, so with
//! `g = gcd(b, d)`, `t = a(d/g) + c(b/g)` and `h = gcd(t, g)`:
//!
//! ```text
//! a/b + c/d = (t/h) / ((b/g)(d/h))
//! ```

use super::kind::Op;
use super::reduce::{Common, Join, Over};
use crate::engine::lazy::ratio::After;
use crate::engine::lazy::steps;
use crate::kinds::int::wide::{self, Limited};
use crate::repr::Nil;
use crate::{Int, Ratio, int};

/// `A + B`.
#[doc = example!(ratio::Sum(1 / 2, 1 / 3) = "5/6")]
pub type Sum<A, B> = <A as Ratio>::RatioAdd<B>;

/// `A - B`.
#[doc = example!(ratio::Diff(1 / 3, 1 / 2) = "-1/6")]
pub type Diff<A, B> = Sum<A, <B as Ratio>::RatioNegated>;

/// `-A`.
#[doc = example!(ratio::Neg(1 / 2) = "-1/2")]
pub type Neg<A> = Diff<Nil, A>;

/// For operands that are not both integers.
pub enum Add {}

impl Op for Add {
    type Out<A: Int, B: Int, C: Int, D: Int> = After<A, Cross<A, B, C, D, Common<B, D>>>;
}

steps! {
    Cross<A: Int, B: Int, C: Int, D: Int, G: Int> -> ratio =
        After<G, Share<wide::Sum<wide::Prod<A, Over<D, G>>, wide::Prod<C, Over<B, G>>>, Over<B, G>, D, G>>;
    Share<T: Int, Rest: Int, D: Int, G: Int> -> ratio = After<T, Cancel<T, Rest, D, Common<T, G>>>;
    Cancel<T: Int, Rest: Int, D: Int, H: Int> -> ratio = Join<Limited<Over<T, H>>, int!(Rest * Over<D, H>)>;
}
