//! The greatest common divisor, by a decimal form of the binary algorithm.
//!
//! Euclid's algorithm runs until both numbers are short. This one reads their lowest digits only.
//! First it takes the twos and fives out of `b`, keeping in `m` those that `a` shares. Then, until
//! `a` is zero:
//!
//! ```text
//! gcd(a, b) = gcd(a / p, b)             if p is 2, 5 or 10 and divides a
//! gcd(a, b) = gcd((a − b) / 10, b)      if a ≥ b and they end in the same digit
//! gcd(a, b) = gcd((a + kb) / 10, b)     if a > b, for the k of 1, 3 and 7 that makes it exact
//! ```

use super::cmp::{Equal, Greater, Less};
use super::div::DivRem;
use super::width::{OfBoth, Width};
use super::{Digits, IsZero};
use crate::engine::lazy::repeat::{If, Run};
use crate::engine::lazy::{Ready, steps};
use crate::engine::repeat::{Done, First, Loop, Outcome, Second, states};

pub type Gcd<A, B> = First<Outcome<Begin<A, B>>>;
type Begin<A, B> = <OfBoth<A, B> as Width>::Gcd<A, B>;

states! {
    Euclid<A: Digits, B: Digits> => If<IsZero<B>, Ready<Done<A>>, Divide<A, B>>;
    Stripping<A: Digits, B: Digits, M: Digits> => B::Strip<A, M>;
    Reducing<A: Digits, B: Digits, M: Digits> => A::Reduce<B, M>;
}

steps! {
    Divide<A: Digits, B: Digits> -> repeat = Run<GoOn<B, Second<DivRem<A, B>>>>;
    GoOn<A: Digits, B: Digits> -> repeat = Begin<A, B>;
}

/// Sends the larger of two numbers to be cancelled, given how `A` compares with `B`.
pub trait Ranking {
    type CancelLarger<A: Digits, B: Digits, M: Digits>: Loop;
}

impl Ranking for Less {
    type CancelLarger<A: Digits, B: Digits, M: Digits> = B::Cancel<A, M>;
}

impl Ranking for Equal {
    type CancelLarger<A: Digits, B: Digits, M: Digits> = Done<M::Mul<A>>;
}

impl Ranking for Greater {
    type CancelLarger<A: Digits, B: Digits, M: Digits> = A::Cancel<B, M>;
}
