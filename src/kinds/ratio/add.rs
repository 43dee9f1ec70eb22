//! Sums and differences. Only a factor that the denominators share can cancel, so with
//! `g = gcd(b, d)`, `t = a(d/g) + c(b/g)` and `h = gcd(t, g)`:
//!
//! ```text
//! a/b + c/d = (t/h) / ((b/g)(d/h))
//! ```

use core::marker::PhantomData;

use super::kind::{Apply, Op};
use super::reduce::{Common, IsOne, Join, Over};
use crate::engine::boolean::And;
use crate::engine::lazy::ratio::{After, If};
use crate::engine::lazy::steps;
use crate::kinds::int::kind::{Apply as ApplyToInts, Op as IntOp};
use crate::kinds::int::wide::{self, Limited};
use crate::repr::Nil;
use crate::{Int, int};

/// `A + B`.
#[doc = example!(ratio::Sum(1 / 2, 1 / 3) = "5/6")]
pub type Sum<A, B> = Apply<Combine<wide::Add>, A, B>;

/// `A - B`.
#[doc = example!(ratio::Diff(1 / 3, 1 / 2) = "-1/6")]
pub type Diff<A, B> = Apply<Combine<wide::Subtract>, A, B>;

/// `-A`.
#[doc = example!(ratio::Neg(1 / 2) = "-1/2")]
pub type Neg<A> = Diff<Nil, A>;

/// Adds or subtracts, as `O` does.
pub struct Combine<O>(PhantomData<O>);

impl<O: IntOp> Op for Combine<O> {
    type Out<A: Int, B: Int, C: Int, D: Int> =
        If<And<IsOne<B>, IsOne<D>>, Integers<O, A, C>, Fractions<O, A, B, C, D>>;
}

steps! {
    Integers<O: IntOp, A: Int, C: Int> -> ratio = Limited<ApplyToInts<O, A, C>>;
    Fractions<O: IntOp, A: Int, B: Int, C: Int, D: Int> -> ratio =
        After<A, Cross<O, A, B, C, D, Common<B, D>>>;
    Cross<O: IntOp, A: Int, B: Int, C: Int, D: Int, G: Int> -> ratio =
        After<G, Share<ApplyToInts<O, wide::Prod<A, Over<D, G>>, wide::Prod<C, Over<B, G>>>, Over<B, G>, D, G>>;
    Share<T: Int, Rest: Int, D: Int, G: Int> -> ratio = After<T, Cancel<T, Rest, D, Common<T, G>>>;
    Cancel<T: Int, Rest: Int, D: Int, H: Int> -> ratio = Join<Limited<Over<T, H>>, int!(Rest * Over<D, H>)>;
}
