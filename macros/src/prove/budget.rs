//! The two limits on a proof. Passing either ends it with no verdict.

/// A step is about one operation on a coefficient.
pub const MOST_STEPS: usize = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GaveUp {
    Overflow,
    OutOfSteps,
}

pub type Attempt<T> = Result<T, GaveUp>;

#[derive(Default)]
pub struct Budget {
    spent: usize,
}

impl Budget {
    pub fn spend(&mut self, steps: usize) -> Attempt<()> {
        self.spent = self.spent.saturating_add(steps);
        if self.spent > MOST_STEPS {
            Err(GaveUp::OutOfSteps)
        } else {
            Ok(())
        }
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
