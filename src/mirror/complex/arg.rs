//! The angle of a complex number.

use super::Complex;
use crate::mirror::{Dec, Ratio, Reason};

impl Complex {
    /// As [`complex::Arg`](crate::complex::Arg).
    pub fn checked_arg(&self, places: i32) -> Result<Dec, Reason> {
        let scaled = |part: &Ratio, other: &Ratio| Dec::from(part.numer() * other.bottom());
        scaled(&self.im, &self.re).checked_atan2(&scaled(&self.re, &self.im), places)
    }
}
