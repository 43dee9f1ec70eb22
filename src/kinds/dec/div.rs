//! Quotients and remainders.
//!
//! `M / N` ends only if some `M × 10^k` is a multiple of `N`. The `k` needed is the number of twos
//! or of fives in `N`, which is less than 10/3 for each of its digits.

use core::marker::PhantomData;

use super::kind::{Apply, Op};
use super::normal::{Normal, Normalize};
use super::round::{HalfToEven, ToPlaces};
use crate::engine::lazy::dec::{After, If};
use crate::engine::lazy::steps;
use crate::kinds::int::cmp::IsNegative;
use crate::kinds::int::scale::{CompareScaled, Len, Padded, Trimmed};
use crate::kinds::number::AsInt;
use crate::{Int, int};

/// `A / B`, undefined if the quotient does not end.
#[doc = example!(dec::Quot(1, 8) = "0.125")]
pub type Quot<A, B> = Apply<DivideExactly, A, B>;

/// `A % B`, with the sign of `A`.
#[doc = example!(dec::Rem(-5.5, 2) = "-1.5")]
pub type Rem<A, B> = Apply<TakeRemainder, A, B>;

/// `A / B` to `Places` places, with ties to even.
#[doc = example!(dec::Div(13, 3, 4) = "4.3333")]
pub type Div<A, B, Places> = Apply<DivideTo<AsInt<Places>>, A, B>;

pub enum DivideExactly {}

impl Op for DivideExactly {
    type Out<M: Int, E: Int, N: Int, F: Int> =
        After<M, Quotient<M, Trimmed<N>, int!(E - F - Len<N> + Len<Trimmed<N>>)>>;
}

steps! {
    Quotient<M: Int, N: Int, E: Int> -> dec = After<M, Extended<M, N, E, int!(Len<N> * 10 / 3)>>;
    Extended<M: Int, N: Int, E: Int, K: Int> -> dec =
        Normal<int!(div_exact(Padded<M, K>, N)), int!(E - K)>;
}

pub enum TakeRemainder {}

impl Op for TakeRemainder {
    type Out<M: Int, E: Int, N: Int, F: Int> = If<
        IsNegative<CompareScaled<int!(abs(M)), E, int!(abs(N)), F>>,
        Normalize<M, E>,
        Remainder<M, E, N, F>,
    >;
}

steps! {
    Remainder<M: Int, E: Int, N: Int, F: Int> -> dec =
        Normal<int!(Padded<M, int!(E - F)> % Padded<N, int!(F - E)>), int!(min(E, F))>;
}

pub struct DivideTo<Places>(PhantomData<Places>);

impl<Places: Int> Op for DivideTo<Places> {
    type Out<M: Int, E: Int, N: Int, F: Int> = ToPlaces<HalfToEven, M, N, int!(E - F), Places>;
}
