//! Rounding. Fractions round by the same methods.

use super::Dec;
use crate::mirror::int::Rounding;
use crate::mirror::{Checked, Int, Reason};

impl Dec {
    /// `top / bottom × 10^scale`, rounded to `places` places.
    pub(in crate::mirror) fn to_places(
        top: &Int,
        bottom: &Int,
        scale: Int,
        places: i32,
        rounding: Rounding,
    ) -> Checked<Self> {
        let places = Int::from(places);
        match top.rounded(bottom, &(&scale + &places), rounding) {
            // An exact quotient does not need that many places.
            Err(Reason::TooLarge) => {
                Self::exact_quotient(top, bottom, scale).or(Err(Reason::TooLarge))
            }
            digits => Self::normal(digits?, -places),
        }
    }

    pub(super) fn to_integer(&self, rounding: Rounding) -> Int {
        let unit = Int::from(1).padded(self.places);
        self.significand
            .divide(&unit, rounding)
            .expect("a power of ten is not zero")
    }

    fn round_by(&self, places: i32, rounding: Rounding) -> Checked<Self> {
        let places = places.min(self.places as i32);
        Self::to_places(&self.significand, &1.into(), self.scale(), places, rounding)
    }
}

/// The public roundings of `$kind`, from its `to_integer` and `round_by`.
macro_rules! roundings {
    ($kind:ident, $module:literal) => {
        impl $kind {
            roundings!(@integer $module: floor "Floor" Down, ceil "Ceil" Up, trunc "Trunc" TowardZero,
                round "Round" HalfAway, round_ties_even "RoundTiesEven" HalfToEven);
            roundings!(@places $module: checked_round_to "RoundTo" HalfAway,
                checked_round_ties_even_to "RoundTiesEvenTo" HalfToEven);

            #[doc = roundings!(@doc $module "Fract")]
            pub fn fract(&self) -> Self {
                self - Self::from(self.trunc())
            }
        }
    };
    (@integer $module:literal: $($name:ident $alias:literal $rounding:ident),+) => {$(
        #[doc = roundings!(@doc $module $alias)]
        pub fn $name(&self) -> Int {
            self.to_integer(Rounding::$rounding)
        }
    )+};
    (@places $module:literal: $($name:ident $alias:literal $rounding:ident),+) => {$(
        #[doc = roundings!(@doc $module $alias)]
        pub fn $name(&self, places: i32) -> Result<Self, Reason> {
            self.round_by(places, Rounding::$rounding)
        }
    )+};
    (@doc $module:literal $alias:literal) => {
        concat!("As [`", $module, "::", $alias, "`](crate::", $module, "::", $alias, ").")
    };
}
pub(in crate::mirror) use roundings;

roundings!(Dec, "dec");
