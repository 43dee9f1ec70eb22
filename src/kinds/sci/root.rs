//! Square roots.

use super::kind::{Apply, IsExact, Op};
use super::place::{AtPlace, Order, Width};
use crate::engine::digits::Two;
use crate::engine::lazy::sci::If;
use crate::engine::lazy::steps;
use crate::kinds::dec::normal::Normal;
use crate::kinds::dec::root::{ExactRoot, RoundedRoot};
use crate::kinds::int::scale::Padded;
use crate::kinds::real::{Scale, Top};
use crate::{Int, Sci, int};

/// The square root, with the figures of `X`. That of an exact number is undefined unless it ends.
#[doc = example!(sci::Sqrt(2.000) = "1.414e0")]
pub type Sqrt<X> = Apply<Extract, X>;

pub enum Extract {}

impl Op for Extract {
    type Out<X: Sci, Y: Sci> = If<
        IsExact<X>,
        EvenPlaces<Top<X>, Scale<X>, int!(div_floor(Scale<X>, 2))>,
        RootAt<X, int!(div_floor(Order<X>, 2) + 1 - Width<Top<X>>)>,
    >;
}

steps! {
    /// Even the root of 99…9 rounds down, so no carry can add a figure.
    RootAt<X: Sci, Place: Int> -> sci =
        AtPlace<RoundedRoot<Top<X>, int!(Scale<X> - 2 * Place), Two>, Place>;
    EvenPlaces<M: Int, E: Int, Half: Int> -> sci = Normal<ExactRoot<Padded<M, int!(E - 2 * Half)>, Two>, Half>;
}
