//! Division by a number that is not zero, and its steps for short numbers.
//!
//! ```text
//! if a = qB + r, then 10a + x = (10q + d)B + (10r + x − dB),  for the largest d with dB ≤ 10r + x
//! ```
//!
//! The recursion follows a *ruler*, a list as long as the quotient can be, so it never tries a
//! part of the dividend that is shorter than the divisor.

use core::marker::PhantomData;

use super::cmp::Equal;
use super::search::{Probe, Search};
use super::width::{OfBoth, Width};
use super::{Append, Digit, Digits, Tables};

pub type DivRem<A, B> = <OfBoth<A, B> as Width>::DivRem<A, B>;
pub type Div<A, B> = <DivRem<A, B> as Division>::Quotient;

/// A quotient with its remainder, or any other two numbers.
pub struct Split<Q, R>(PhantomData<(Q, R)>);

pub trait Division {
    type Quotient: Digits;
    type Remainder: Digits;
    /// Goes on to the dividend's next digit `X`.
    type BringDown<X: Digit, B: Digits>: Division;
    /// Writes the digit `D`, and takes `D × B` from the remainder.
    type Take<D: Digit, B: Digits>: Division;
}

impl<Q: Digits, R: Digits> Division for Split<Q, R> {
    type Quotient = Q;
    type Remainder = R;
    type BringDown<X: Digit, B: Digits> =
        <Split<Q, Append<R, X>> as Division>::Take<Search<Multiples<Append<R, X>, B>>, B>;
    type Take<D: Digit, B: Digits> = Split<Append<Q, D>, <D::Times<B> as Tables>::TakeFrom<R>>;
}

pub struct Multiples<R, B>(PhantomData<(R, B)>);

impl<R: Digits, B: Digits> Probe for Multiples<R, B> {
    type Try<D: Digit> = R::Compare<D::Times<B>, Equal>;
}
