//! The sine and the arctangent of a tiny `t`, which are nearer to zero than `t` by under `|t|³`.
//!
//! If `t` is itself a tie, estimates would need three times the places to see that.

use crate::engine::digits::Digits;
use crate::engine::digits::cmp::IsLess;
use crate::engine::digits::div::Division;
use crate::engine::digits::mul::Double;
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

pub type JustInside<N, D, E, Places> = ToPlaces<HalfTowardZero, N, D, E, Places>;

pub enum HalfTowardZero {}

impl Rounding for HalfTowardZero {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = IsLess<B, Double<D::Remainder>>;
}
