//! The functions of a tiny number.

use crate::mirror::int::Rounding;
use crate::mirror::{Checked, Dec, Int};

/// Either result for `top / bottom × 10^scale`, if its cube is too small to reach another tie.
pub fn just_inside(top: &Int, bottom: &Int, scale: Int, places: i32) -> Option<Checked<Dec>> {
    let one = Int::from(1);
    let order = top.length() - bottom.length() + &scale + &one;
    let finest = (Int::from(places) + one).max(-&scale) + bottom.length();
    (Int::from(3) * order <= -finest)
        .then(|| Dec::to_places(top, bottom, scale, places, Rounding::HalfTowardZero))
}

/// Whether a value that is within `10^order / 2` of 1 rounds as 1 does.
pub fn rounds_as_one(order: Int, places: i32) -> bool {
    order + Int::from(places.max(0)) < Int::from(1)
}
