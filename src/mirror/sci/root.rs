//! Square roots.

use super::{Sci, width};
use crate::mirror::dec::rounded_root;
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
        let square = self.top().shifted(&(self.scale() - &two * &half))?;
        let root = square.checked_iroot(&two)?;
        if &root * &root == square {
            Ok(Dec::normal(root, half)?.into())
        } else {
            Err(Reason::Inexact)
        }
    }
}
