//! The functions of a tiny `t`. Its sine and arctangent are nearer to zero than `t` by under `|t|³`.
//!
//! If `t` is itself a tie, estimates would need three times the places to see that.

use crate::engine::digits::cmp::IsLess;
use crate::engine::digits::div::Division;
use crate::engine::digits::mul::Double;
use crate::engine::digits::{Digits, One};
use crate::int;
use crate::kinds::dec::round::ToPlaces;
use crate::kinds::int::cmp::IsBelow;
use crate::kinds::int::div::Rounding;
use crate::kinds::int::scale::Len;
use crate::kinds::int::sign::Sign;

/// Whether `|t|³` is less than the distance from `t = N / D × 10^E` to any other tie. That distance
/// is at least `10^-max(Places + 1, -E) / D`.
pub type IsTiny<N, D, E, Places> =
    IsBelow<int!(3 * (Len<N> - Len<D> + E + 1)), int!(1 - Len<D> - max(Places + 1, -E))>;

/// Whether a value that is within `10^Order / 2` of 1 rounds as 1 does. For `|t|` below `10^k`, the
/// cosine is within `10^2k / 2` of it, and the exponential within `10^(k + 1) / 2`.
pub type RoundsAsOne<Order, Places> = IsBelow<int!(Order + max(Places, 0)), One>;

pub type JustInside<N, D, E, Places> = ToPlaces<HalfTowardZero, N, D, E, Places>;

pub enum HalfTowardZero {}

impl Rounding for HalfTowardZero {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = IsLess<B, Double<D::Remainder>>;
}
