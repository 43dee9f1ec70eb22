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
use super::shift::Shifting;
use super::sub::{Sub, Subtracting};
use super::{Append, Digit, Digits, High, Lone, Low};
use crate::engine::lazy::division::{If, Run};
use crate::engine::lazy::steps;
use crate::repr::{Dig, Nil};

type Cut<A, K> = <K as Shifting>::Cut<A>;

pub type LongDivRem<A, B> = Run<Measure<A, B, Len<High3<B>>>>;

steps! {
    Measure<A: Digits, B: Digits, Skip: Digits> -> division =
        Run<Start<Cut<A, Len<High<B>>>, A, Guessing<B, Cut<B, Skip>, Skip>>>;
    Start<Ruler: Digits, A: Digits, V: Divisor> -> division = <High4<Ruler> as Ruling>::InFours<Ruler, A, V>;
}

pub trait Ruling {
    /// `A` divided by `V`, with `Self` as the ruler.
    type OneByOne<A: Digits, V: Divisor>: Division;
    /// The same, where `Self` is `Ruler` less four digits.
    type InFours<Ruler: Digits, A: Digits, V: Divisor>: Division;
}

impl Ruling for Nil {
    type OneByOne<A: Digits, V: Divisor> = Split<Nil, A>;
    type InFours<Ruler: Digits, A: Digits, V: Divisor> = Ruler::OneByOne<A, V>;
}

type Bring<V, S, A> = <V as Divisor>::BringDown<S, Low<A>>;

impl<H: Digits, D: Digit> Ruling for Dig<H, D> {
    type OneByOne<A: Digits, V: Divisor> = Bring<V, H::OneByOne<High<A>, V>, A>;
    type InFours<Ruler: Digits, A: Digits, V: Divisor> =
        Run<BringFour<<High3<H> as Ruling>::InFours<Append<H, D>, High4<A>, V>, A, V>>;
}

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
        If<IsLess<R, Multiple>, Lower<Q, R, B, Low<<Lone<D> as Subtracting>::Previous>>, Take<Q, R, D, Multiple>>;
    Lower<Q: Digits, R: Digits, B: Digits, D: Digit> -> division = Split<Append<Q, D>, Sub<R, Times<D, B>>>;
    Take<Q: Digits, R: Digits, D: Digit, Multiple: Digits> -> division = Split<Append<Q, D>, Sub<R, Multiple>>;
}
