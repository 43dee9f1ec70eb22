//! The parts and the size of a complex number.

use super::Complex;
use crate::mirror::dec::{exact_root, rounded_root};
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
        let (top, bottom, two) = (norm.numer(), &norm.bottom(), &Int::from(2));
        let exact =
            || Dec::from(exact_root(top, two)?).checked_div(&exact_root(bottom, two)?.into());
        match rounded_root(top, bottom, &(&places * two), two)
            .and_then(|digits| Dec::normal(digits, -&places))
        {
            // An exact root does not need that many places.
            Err(Reason::TooLarge) => exact()
                .ok()
                .filter(|root| -root.scale() <= places)
                .ok_or(Reason::TooLarge),
            result => result,
        }
    }
}
