//! Sums and differences.

use core::marker::PhantomData;

use super::kind::{Apply, Normal, Op};
use crate::int::scale::Shifted;
use crate::repr::Nil;
use crate::{Int, int};

/// `A + B`.
#[doc = example!(dec::Sum(99.95, 0.05) = "100")]
pub type Sum<A, B> = Apply<Aligned<int::add::Add>, A, B>;

/// `A - B`.
#[doc = example!(dec::Diff(0.125, 0.25) = "-0.125")]
pub type Diff<A, B> = Apply<Aligned<int::add::Subtract>, A, B>;

/// `-A`.
#[doc = example!(dec::Neg(1.5) = "-1.5")]
pub type Neg<A> = Diff<Nil, A>;

/// Aligns the points, and applies the integer operation `O` to the digits.
pub struct Aligned<O>(PhantomData<O>);

impl<O: int::kind::Op> Op for Aligned<O> {
    type Out<M: Int, E: Int, N: Int, F: Int> = Normal<
        int::kind::Apply<O, Shifted<M, int!(E - F)>, Shifted<N, int!(F - E)>>,
        int!(min(E, F)),
    >;
}
