//! Products.

use super::Complex;

impl Complex {
    pub(in crate::mirror) fn times(&self, other: &Self) -> Self {
        let (Self { re: a, im: b }, Self { re: c, im: d }) = (self, other);
        Self::new(a * c - b * d, a * d + b * c)
    }
}
