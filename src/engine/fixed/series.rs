//! Power series, and the bound on their error.
//!
//! Each series gives the sum of its even terms and the sum of its odd ones, so that the caller can
//! add them or subtract them. It ends when a power rounds to zero. Every series here has at most
//! `W + 3` terms, within 2 units on average, and what follows them is under 4 units. So either result is
//! within `2W + 10` units.

use core::marker::PhantomData;

use super::{Product, Share, Whole};
use crate::consts::{U2, U10};
use crate::engine::digits::add::{Add, Next};
use crate::engine::digits::long::Scaled;
use crate::engine::digits::mul::{Double, Mul, Times};
use crate::engine::digits::shift::Pad;
use crate::engine::digits::sub::Sub;
use crate::engine::digits::{Digit, Digits, High, IsOdd, IsZero, Lone, One, Walks};
use crate::engine::lazy::repeat::{If, Pick};
use crate::engine::lazy::{Ready, digits, steps};
use crate::engine::repeat::{Done, First, Outcome, Second, states};
use crate::repr::{D0, D1, Nil};

pub type SeriesError<W> = Add<Double<W>, U10>;

/// The sum of all the terms.
pub type Total<Sums> = Add<First<Sums>, Second<Sums>>;
/// The sum with alternating signs, for terms that fall from the first.
pub type Alternating<Sums> = Sub<First<Sums>, Second<Sums>>;

/// `Σ xⁿ / n!`, for `x < 0.23`. The second term errs by under 1.5. From there an error `e` becomes at
/// most `0.12e + 1.75`, and after the third each term is under a tenth of the last.
pub type Exponential<X, W> = Sums<Powers<X, W>, Whole<W>>;

/// `Σ x^(2n + k) / (2n + k)!`, for `x < 1.6`: the cosine for a `K` of 0, and the sine for 1, whose
/// first term is `Start`. That is exact, and the second errs by under 2.5. From there an error
/// `e` becomes at most `0.22e + 1.3`, and after the third each term is under a tenth of the last.
pub type Wave<X, K, Start, W> = Sums<EveryOtherPower<Product<X, X, W>, K, W>, Start>;

/// `Σ x^(2n + 1) / (2n + 1)`, for `x ≤ 0.2`: the arctangent, or the hyperbolic one. A power's error
/// `e` becomes at most `0.04e + 1.8`, which stays under 1.9, and dividing it leaves under 1.7.
pub type Arc<X, W> = Sums<OddPowers<Product<X, X, W>, W>, X>;

/// As `Arc`, for `x = Top / Bottom`. It needs no long product.
pub type ArcOfFraction<Top, Bottom, W> =
    Sums<OddPowersOfFraction<Top, Bottom>, Share<Pad<Lone<Top>, W>, Bottom>>;

type Sums<S, Start> = Outcome<Summing<S, Start, Nil, Nil, Nil>>;

/// `P` is the power from which the term numbered `N` is made.
pub trait Series {
    type TermOf<P: Digits, N: Digits>: Digits;
    type PowerAfter<P: Digits, N: Digits>: Digits;
}

states! {
    /// `This` sums the terms of the parity of `N`.
    Summing<S: Series, P: Digits, N: Digits, This: Digits, Other: Digits> => If<
        IsZero<P>,
        Ready<Pick<IsOdd<N>, Done<Other, This>, Done<This, Other>>>,
        AddTerm<S, P, N, This, Other>,
    >;
}

steps! {
    AddTerm<S: Series, P: Digits, N: Digits, This: Digits, Other: Digits> -> repeat =
        Summing<S, S::PowerAfter<P, N>, Next<N>, Other, <S::TermOf<P, N> as Walks>::Walk<Scaled<D1>, This, D0>>;
}

pub struct Powers<X, W>(PhantomData<(X, W)>);

impl<X: Digits, W: Digits> Series for Powers<X, W> {
    type TermOf<P: Digits, N: Digits> = P;
    type PowerAfter<P: Digits, N: Digits> = Share<Product<P, X, W>, Next<N>>;
}

pub struct EveryOtherPower<Square, K, W>(PhantomData<(Square, K, W)>);

impl<Square: Digits, K: Digits, W: Digits> Series for EveryOtherPower<Square, K, W> {
    type TermOf<P: Digits, N: Digits> = P;
    type PowerAfter<P: Digits, N: Digits> =
        Share<Product<P, Square, W>, Mul<Add<Double<N>, Next<K>>, Add<Double<N>, Add<K, U2>>>>;
}

pub struct OddPowers<Square, W>(PhantomData<(Square, W)>);

impl<Square: Digits, W: Digits> Series for OddPowers<Square, W> {
    type TermOf<P: Digits, N: Digits> = Share<P, Next<Double<N>>>;
    type PowerAfter<P: Digits, N: Digits> = Product<P, Square, W>;
}

pub struct OddPowersOfFraction<Top, Bottom>(PhantomData<(Top, Bottom)>);

impl<Top: Digit, Bottom: Digits> Series for OddPowersOfFraction<Top, Bottom> {
    type TermOf<P: Digits, N: Digits> = Share<P, Next<Double<N>>>;
    /// A square of five digits would go too deep into the tables, so a long `Bottom` divides twice.
    type PowerAfter<P: Digits, N: Digits> = Share<
        Share<
            Times<Top, Times<Top, P>>,
            digits::Pick<IsZero<High<Bottom>>, Mul<Bottom, Bottom>, Bottom>,
        >,
        digits::Pick<IsZero<High<Bottom>>, One, Bottom>,
    >;
}
