//! Sums and differences.

use super::kind::{Apply, Op};
use super::normal::Normal;
use crate::engine::digits::length::MaxDigits;
use crate::engine::lazy::dec::After;
use crate::engine::lazy::steps;
use crate::kinds::int::scale::Shifted;
use crate::kinds::int::wide;
use crate::repr::Nil;
use crate::{Int, int};

/// `A + B`.
#[doc = example!(dec::Sum(99.95, 0.05) = "100")]
pub type Sum<A, B> = Apply<Add, A, B>;

/// `A - B`.
#[doc = example!(dec::Diff(0.125, 0.25) = "-0.125")]
pub type Diff<A, B> = Apply<Subtract, A, B>;

/// `-A`.
#[doc = example!(dec::Neg(1.5) = "-1.5")]
pub type Neg<A> = Diff<Nil, A>;

pub enum Add {}

impl Op for Add {
    /// Unlike signs may cancel a first digit, so they get room for one more.
    type Out<M: Int, E: Int, N: Int, F: Int> =
        After<M, Align<M, E, N, F, int!(MaxDigits + abs(signum(M) - signum(N)) / 2)>>;
}

pub enum Subtract {}

impl Op for Subtract {
    type Out<M: Int, E: Int, N: Int, F: Int> = <Add as Op>::Out<M, E, int!(-N), F>;
}

steps! {
    Align<M: Int, E: Int, N: Int, F: Int, Room: Int> -> dec = Normal<
        wide::Sum<Shifted<M, int!(E - F), Room>, Shifted<N, int!(F - E), Room>>,
        int!(min(E, F)),
    >;
}
