//! The parts and the size of a complex number.

use super::Complex;
use crate::mirror::dec::rounded_root;
use crate::mirror::{Dec, Int, Ratio, Reason};

impl Complex {
    /// As [`complex::Re`](crate::complex::Re).
    pub fn re(&self) -> &Ratio {
        &self.re
    }

    /// As [`complex::Im`](crate::complex::Im).
    pub fn im(&self) -> &Ratio {
        &self.im
    }

    /// As [`complex::Conj`](crate::complex::Conj).
    pub fn conj(&self) -> Self {
        Self::new(self.re.clone(), -&self.im)
    }

    /// As [`complex::NormSqr`](crate::complex::NormSqr).
    pub fn norm_sqr(&self) -> Ratio {
        &self.re * &self.re + &self.im * &self.im
    }

    /// As [`complex::Abs`](crate::complex::Abs).
    pub fn checked_abs(&self, places: i32) -> Result<Dec, Reason> {
        let (norm, places) = (self.norm_sqr(), Int::from(places));
        let digits = rounded_root(
            norm.numer(),
            &norm.bottom(),
            &(&places + &places),
            &2.into(),
        )?;
        Dec::normal(digits, -places)
    }
}
