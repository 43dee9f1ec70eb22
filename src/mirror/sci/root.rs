//! Square roots.

use super::{Sci, width};
use crate::mirror::dec::{exact_root, rounded_root};
use crate::mirror::{Dec, Int, Reason};

impl Sci {
    /// As [`sci::Sqrt`](crate::sci::Sqrt).
    pub fn checked_sqrt(&self) -> Result<Self, Reason> {
        let (one, two) = (Int::from(1), Int::from(2));
        if !self.is_exact() {
            let place = self.order().checked_div_floor(&two)? + &one - width(self.top());
            let figures = rounded_root(self.top(), &one, &(self.scale() - &two * &place), &two)?;
            return Ok(Self::at_place(figures, place));
        }
        let half = self.scale().checked_div_floor(&two)?;
        let square = self.top().padded((self.scale() - &two * &half).zeros());
        Ok(Dec::normal(exact_root(&square, &two)?, half)?.into())
    }
}
