//! Long division of long numbers, with the recurrence of `div`.
//!
//! The recursion takes four digits of the ruler a level. Each digit of the quotient is guessed from
//! the divisor's first three digits, `t`, and the matching head `h` of the remainder. The guess
//! `d = ⌊h / t⌋` is right or one too high, and it is right if `d(t + 1) ≤ h`.

use core::marker::PhantomData;

use super::cmp::{Equal, IsLess, Ordering};
use super::div::{Division, Multiples, Split};
use super::length::Len;
use super::long::{High2, High3, High4};
use super::mul::Times;
use super::search::Search;
use super::sub::Sub;
use super::{Append, Digit, Digits, High, Lone, Low, Tables, Walks};
use crate::engine::lazy::division::{If, Run};
use crate::engine::lazy::steps;

type Cut<A, K> = <K as Walks>::Cut<A>;

pub type LongDivRem<A, B> = Run<Measure<A, B, Len<High3<B>>>>;

steps! {
    Measure<A: Digits, B: Digits, Skip: Digits> -> division =
        Run<Start<Cut<A, Len<High<B>>>, A, Guessing<B, Cut<B, Skip>, Skip>>>;
    Start<Ruler: Digits, A: Digits, V: Divisor> -> division = <High4<Ruler> as Walks>::InFours<Ruler, A, V>;
}

pub type Bring<V, S, A> = <V as Divisor>::BringDown<S, Low<A>>;

steps! {
    BringFour<S: Division, A: Digits, V: Divisor> -> division =
        Bring<V, Bring<V, Bring<V, Bring<V, S, High3<A>>, High2<A>>, High<A>>, A>;
}

pub trait Divisor {
    /// Goes on from `S` to the dividend's next digit `X`.
    type BringDown<S: Division, X: Digit>: Division;
}

/// The divisor `B`, whose first digits `Top` have `Skip` more after them.
pub struct Guessing<B, Top, Skip>(PhantomData<(B, Top, Skip)>);

impl<B: Digits, Top: Digits, Skip: Digits> Divisor for Guessing<B, Top, Skip> {
    type BringDown<S: Division, X: Digit> = Run<
        Guess<S::Quotient, Append<S::Remainder, X>, B, Top, Cut<Append<S::Remainder, X>, Skip>>,
    >;
}

steps! {
    Guess<Q: Digits, R: Digits, B: Digits, Top: Digits, Head: Digits> -> division =
        Run<Trust<Q, R, B, Top, Head, Search<Multiples<Head, Top>>>>;
    Trust<Q: Digits, R: Digits, B: Digits, Top: Digits, Head: Digits, D: Digit> -> division = If<
        <Head::Compare<D::Times<Top::Next>, Equal> as Ordering>::IsLess,
        Check<Q, R, B, D, Times<D, B>>,
        Take<Q, R, D, Times<D, B>>,
    >;
    Check<Q: Digits, R: Digits, B: Digits, D: Digit, Multiple: Digits> -> division =
        If<IsLess<R, Multiple>, Lower<Q, R, B, Low<<Lone<D> as Tables>::Previous>>, Take<Q, R, D, Multiple>>;
    Lower<Q: Digits, R: Digits, B: Digits, D: Digit> -> division = Split<Append<Q, D>, Sub<R, Times<D, B>>>;
    Take<Q: Digits, R: Digits, D: Digit, Multiple: Digits> -> division = Split<Append<Q, D>, Sub<R, Multiple>>;
}
