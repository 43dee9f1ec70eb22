//! Fractions in lowest terms.

mod add;
mod cmp;
mod div;
mod mul;
mod pow;
mod round;
mod text;

use super::{Dec, Int, Nat, Reason};

/// A fraction in lowest terms, with the sign on the numerator.
///
/// ```
/// use denary::mirror::{Int, Ratio};
///
/// let sum = "3 1/2".parse::<Ratio>()? + Ratio::new(Int::from(2), Int::from(-6))?;
/// assert_eq!(sum.to_string(), "19/6");
/// assert_eq!(sum.to_mixed_string(), "3 1/6");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Eq, Hash, PartialEq)]
pub struct Ratio {
    numer: Int,
    denom: Nat,
}

/// The gcd, which is free if either number is one.
fn common(a: &Nat, b: &Nat) -> Nat {
    if a.is_one() || b.is_one() {
        Nat::one()
    } else {
        a.gcd(b)
    }
}

fn over(value: &Int, factor: &Nat) -> Int {
    Int::new(value.is_negative(), value.size() / factor)
}

impl Ratio {
    /// `numer / denom`, in lowest terms. See [`Ratio`] for an example.
    pub fn new(numer: Int, denom: Int) -> Result<Self, Reason> {
        Self::from(numer).checked_div(&denom.into())
    }

    /// As [`ratio::Numer`](crate::ratio::Numer).
    pub fn numer(&self) -> &Int {
        &self.numer
    }

    /// As [`ratio::Denom`](crate::ratio::Denom).
    pub fn denom(&self) -> &Nat {
        &self.denom
    }

    fn reduced(numer: &Int, denom: &Nat) -> Self {
        let factor = common(numer.size(), denom);
        let (numer, denom) = (over(numer, &factor), denom / factor);
        Self { numer, denom }
    }

    pub(super) fn bottom(&self) -> Int {
        self.denom.clone().into()
    }
}

impl Default for Ratio {
    fn default() -> Self {
        Int::ZERO.into()
    }
}

impl From<Int> for Ratio {
    fn from(numer: Int) -> Self {
        let denom = Nat::one();
        Self { numer, denom }
    }
}

impl From<Dec> for Ratio {
    fn from(value: Dec) -> Self {
        Self::over_power(value.significand(), &10_u8.into(), value.scale().size())
    }
}

impl TryFrom<Ratio> for Int {
    type Error = Reason;

    fn try_from(value: Ratio) -> Result<Self, Reason> {
        if value.denom.is_one() {
            Ok(value.numer)
        } else {
            Err(Reason::NotAnInteger)
        }
    }
}

impl TryFrom<Ratio> for Dec {
    type Error = Reason;

    fn try_from(value: Ratio) -> Result<Self, Reason> {
        Self::from(value.numer).checked_div(&value.denom.into())
    }
}
