//! Powers.

use super::Ratio;
use crate::mirror::{Int, Nat, Reason};

impl Ratio {
    pub(in crate::mirror) fn power(&self, count: &Nat) -> Self {
        let numer = Int::new(
            self.numer.is_negative() && count.is_odd(),
            self.numer.size().power(count),
        );
        Self {
            numer,
            denom: self.denom.power(count),
        }
    }

    /// `numer / base^count`. A low power of the base often holds all that they share, and its gcd
    /// is far cheaper.
    pub(in crate::mirror) fn over_power(numer: &Int, base: &Nat, count: &Nat) -> Self {
        if numer.is_zero() {
            return Self::default();
        }
        let (mut size, mut base, mut denom) = (numer.size().clone(), base.clone(), Nat::one());
        for prime in [2, 5] {
            let (in_base, cancelled);
            (base, in_base) = base.without(prime, usize::MAX);
            let in_power = in_base * count.saturating_count();
            (size, cancelled) = size.without(prime, in_power);
            denom *= Nat::from(prime).power(&(in_power - cancelled).into());
        }
        let (mut tried, mut shared) = (Nat::ZERO, Nat::one());
        while tried < *count {
            tried = (&tried + &tried + Nat::one()).min(count.clone());
            let found = size.gcd(&base.power(&tried));
            if found == core::mem::replace(&mut shared, found.clone()) {
                break;
            }
        }
        let numer = Int::new(numer.is_negative(), size / &shared);
        Self {
            numer,
            denom: denom * (base.power(count) / shared),
        }
    }

    /// As [`ratio::Pow`](crate::ratio::Pow).
    pub fn checked_pow(&self, exponent: &Int) -> Result<Self, Reason> {
        if self
            .numer
            .size()
            .max(&self.denom)
            .is_hopeless(exponent.size())
        {
            return Err(Reason::TooLarge);
        }
        let power = Self {
            numer: self.numer.checked_pow(&exponent.abs())?,
            denom: self.denom.checked_pow(exponent.size())?,
        };
        if exponent.is_negative() {
            power.checked_recip()
        } else {
            Ok(power)
        }
    }
}
