//! π and the other constants, and their multiples.
//!
//! ```text
//! π / 2 = 8 atan(1/5) − 2 atan(1/239)
//! ln 10 = 10 ln(5/4) + 3 ln(128/125),  where ln(5/4) = 2 atanh(1/9) and ln(128/125) = 2 atanh(3/253)
//! ```
//!
//! So each is within 26 times the error of a series.

use super::series::{Alternating, ArcOfFraction, Total};
use super::{Cut, DigitsAt};
use crate::consts::{U5, U9, U239, U253};
use crate::engine::digits::add::Add;
use crate::engine::digits::div::{Division, Split};
use crate::engine::digits::length::Len;
use crate::engine::digits::mul::{Double, Mul, Times};
use crate::engine::digits::sub::Sub;
use crate::engine::digits::{Digits, IsZero, One, Tenfold, Two};
use crate::engine::lazy::digits::If;
use crate::engine::lazy::{Ready, steps};
use crate::repr::{D1, D3, D6, D8, Nil};

/// `N` times the constant `C`, within 2 units.
pub type Multiple<C, N, W> = If<IsZero<N>, Ready<Nil>, Widen<C, N, W, Spare<Len<N>, W>>>;

/// With this many more places, a multiple of a constant by a number of `K` digits is within one
/// unit. If `W + K` has `l` digits, the constant's error is `26 × (2(W + K + l + 2) + 10) < 10^(l + 2)`.
pub type Spare<K, W> = Add<Add<K, Two>, Len<Add<W, K>>>;

pub type Of<C, W> = DigitsAt<W, Combine<C, Main<C, W>, Correction<C, W>, One, Nil>>;

type Main<C, W> = <C as Constant>::MainSeries<W>;
type Correction<C, W> = <C as Constant>::Correction<W>;

steps! {
    Widen<C: Constant, N: Digits, W: Digits, More: Digits> -> digits =
        DigitsAt<W, Combine<C, Main<C, Add<W, More>>, Correction<C, Add<W, More>>, N, More>>;
    Combine<C: Constant, A: Division, B: Division, N: Digits, More: Digits> -> digits =
        Cut<Mul<N, C::Combined<A, B>>, More>;
}

/// The two series are apart from the formula, so that they start near the top of the recursion.
pub trait Constant {
    type MainSeries<W: Digits>: Division;
    type Correction<W: Digits>: Division;
    type Combined<A: Division, B: Division>: Digits;
}

macro_rules! constants {
    ($($name:ident = $formula:ty where A = $main:ty, B = $correction:ty;)+) => {$(
        pub enum $name {}

        impl Constant for $name {
            type MainSeries<W: Digits> = $main;
            type Correction<W: Digits> = $correction;
            type Combined<A: Division, B: Division> = $formula;
        }
    )+};
}

constants! {
    AtanOfFifth = Alternating<A>
        where A = ArcOfFraction<D1, U5, W>, B = Split<Nil, Nil>;
    HalfPi = Sub<Times<D8, Alternating<A>>, Double<Alternating<B>>>
        where A = ArcOfFraction<D1, U5, W>, B = ArcOfFraction<D1, U239, W>;
    LnOfFiveQuarters = Double<Total<A>>
        where A = ArcOfFraction<D1, U9, W>, B = Split<Nil, Nil>;
    LnOfTen = Add<Tenfold<Double<Total<A>>>, Times<D6, Total<B>>>
        where A = ArcOfFraction<D1, U9, W>, B = ArcOfFraction<D3, U253, W>;
}
