//! The square root of a short number, rounded down.
//!
//! It carries its remainder as long division does, and so needs no squares:
//! `(10q + d)² = 100q² + (20q + d)d`.

use core::marker::PhantomData;

use super::cmp::Equal;
use super::div::{Division, Split};
use super::search::{Probe, Search};
use super::{Append, Digit, Digits, High, IsZero, Low};
use crate::engine::lazy::division::{If, Run};
use crate::engine::lazy::{Ready, steps};
use crate::repr::Nil;

/// The root and its remainder.
pub type SqrtRem<X> = If<IsZero<X>, Ready<Split<Nil, Nil>>, NextPair<X>>;

steps! {
    NextPair<X: Digits> -> division = Run<BringDownPair<SqrtRem<High<High<X>>>, X>>;
    BringDownPair<S: Division, X: Digits> -> division =
        Run<FindDigit<S::Quotient, Append<Append<S::Remainder, Low<High<X>>>, Low<X>>>>;
    FindDigit<Q: Digits, R: Digits> -> division = Run<WriteDigit<Q, R, Search<Squares<Q::Times2Carry0, R>>>>;
    WriteDigit<Q: Digits, R: Digits, D: Digit> -> division =
        <Split<Q, R> as Division>::Take<D, Append<Q::Times2Carry0, D>>;
}

/// `Twice` is double the root so far, and `R` the remainder.
pub struct Squares<Twice, R>(PhantomData<(Twice, R)>);

impl<Twice: Digits, R: Digits> Probe for Squares<Twice, R> {
    type Try<D: Digit> = R::Compare<D::Times<Append<Twice, D>>, Equal>;
}
