//! The two limits on a proof. Passing either ends it with no verdict.

use std::cell::Cell;

/// A step is about one operation on a coefficient.
pub const MOST_STEPS: usize = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GaveUp {
    Overflow,
    OutOfSteps,
}

pub type Attempt<T> = Result<T, GaveUp>;

pub struct Budget {
    left: Cell<usize>,
}

impl Budget {
    pub fn new(steps: usize) -> Self {
        Self {
            left: Cell::new(steps),
        }
    }

    pub fn left(&self) -> usize {
        self.left.get()
    }

    pub fn spend(&self, steps: usize) -> Attempt<()> {
        let left = self.left.take().checked_sub(steps);
        self.left.set(left.ok_or(GaveUp::OutOfSteps)?);
        Ok(())
    }
}

/// `base + factor × value`. It is never `i128::MIN`, so a result can be negated.
pub fn add_multiple(base: i128, factor: i128, value: i128) -> Attempt<i128> {
    match factor
        .checked_mul(value)
        .and_then(|product| product.checked_add(base))
    {
        None | Some(i128::MIN) => Err(GaveUp::Overflow),
        Some(sum) => Ok(sum),
    }
}

pub fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}
