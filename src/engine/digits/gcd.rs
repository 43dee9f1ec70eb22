//! The greatest common divisor, by a decimal form of the binary algorithm.
//!
//! It reads lowest digits only, where Euclid's needs a long division at each step. First it takes
//! the twos and fives out of `b`, keeping in `m` those that `a` shares. Then, until `a` is zero:
//!
//! ```text
//! gcd(a, b) = gcd(a / p, b)             if p is 2, 5 or 10 and divides a
//! gcd(a, b) = gcd((a − b) / 10, b)      if a ≥ b and they end in the same digit
//! gcd(a, b) = gcd((a + kb) / 10, b)     if a > b, for the k of 1, 3 and 7 that makes it exact
//! ```

use core::marker::PhantomData;

use super::cmp::{Compare, Equal, Greater, Less};
use super::repeat::{Done, Finish, Loop};
use super::{Digits, One, Positive};
use crate::repr::*;

pub type Gcd<A, B> = <Stripping<A, B, One> as Loop>::Outcome;

pub struct Stripping<A, B, M>(PhantomData<(A, B, M)>);
pub struct Reducing<A, B, M>(PhantomData<(A, B, M)>);

impl<A: Digits, B: Digits, M: Digits> Loop for Stripping<A, B, M> {
    type Step = B::Strip<A, M>;
    type Outcome = Finish<B::Strip<A, M>>;
}

impl<A: Digits, B: Digits, M: Digits> Loop for Reducing<A, B, M> {
    type Step = A::Reduce<B, M>;
    type Outcome = Finish<A::Reduce<B, M>>;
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

denary_macros::table!(gcd);
