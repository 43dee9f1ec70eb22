//! From estimates of a value to its correct rounding.

use super::fixed::Fixed;
use crate::mirror::{Checked, Dec, Int, Nat, Reason};

/// The most digits that may be asked for. The work grows with nearly the cube of this.
pub const MOST_DIGITS: usize = 3000;
/// The most places that a doubtful rounding is followed to.
const MOST_PLACES: usize = 4 * MOST_DIGITS;
const FIRST_GUARD: usize = 9;

/// A value in units of its last place, and how many of them it may be wrong by.
pub type Estimate = (Int, usize);

pub fn nearest(places: i32, estimate: impl Fn(Fixed) -> Estimate) -> Checked<Dec> {
    let places = Int::from(places);
    Dec::normal(nearest_units(&places, estimate)?, -places)
}

pub fn nearest_units(places: &Int, estimate: impl Fn(Fixed) -> Estimate) -> Checked<Int> {
    let mut guard = FIRST_GUARD;
    while places.zeros() <= MOST_DIGITS && places.zeros() + guard <= MOST_PLACES {
        let (found, error) = estimate(Fixed(places.zeros() + guard));
        let dropped = (-places).zeros().saturating_add(guard - 1);
        let round = |size: Nat| (size.cut(dropped) + Nat::from(5_u8)).cut(1);
        let lowest = round(found.size().saturating_sub(&error.into()));
        if lowest == round(found.size() + Nat::from(error)) {
            return Ok(Int::new(found.is_negative(), lowest));
        }
        // Each try costs as much as all its places, so small steps would waste time.
        guard = 2 * guard + places.zeros() / 8;
    }
    Err(Reason::TooLarge)
}
