//! Numbers with a fixed count of places, as whole counts of the last: series and constants.

use crate::mirror::{Int, Nat};

/// The count of places.
#[derive(Clone, Copy)]
pub struct Fixed(pub usize);

/// The sums of the even terms and of the odd ones.
pub struct Sums([Nat; 2]);

impl Sums {
    fn new(
        mut power: Nat,
        term: impl Fn(&Nat, usize) -> Nat,
        next: impl Fn(&Nat, usize) -> Nat,
    ) -> Self {
        let (mut sums, mut index) = ([Nat::ZERO, Nat::ZERO], 0);
        while !power.is_zero() {
            sums[index % 2] += term(&power, index);
            power = next(&power, index);
            index += 1;
        }
        Self(sums)
    }

    pub fn total(self) -> Int {
        (&self.0[0] + &self.0[1]).into()
    }

    pub fn alternating(self) -> Int {
        let [even, odd] = self.0.map(Int::from);
        even - odd
    }
}

fn over_odd(power: &Nat, index: usize) -> Nat {
    power / Nat::from(2 * index + 1)
}

impl Fixed {
    pub fn whole(self) -> Nat {
        Nat::one().padded(self.0)
    }

    /// The size of `digits × 10^scale`, rounded down.
    pub fn units(self, digits: &Int, scale: &Int) -> Nat {
        let shift = scale + Int::from(self.0);
        digits.size().padded(shift.zeros()).cut((-shift).zeros())
    }

    pub fn quotient(self, top: &Nat, bottom: &Nat) -> Nat {
        top.padded(self.0) / bottom
    }

    fn product(self, left: &Nat, right: &Nat) -> Nat {
        (left * right).cut(self.0)
    }

    pub fn series_error(self) -> usize {
        2 * self.0 + 10
    }

    pub fn exponential(self, x: &Nat) -> Sums {
        let next = |power: &Nat, index: usize| self.product(power, x) / Nat::from(index + 1);
        Sums::new(self.whole(), |power, _| power.clone(), next)
    }

    pub fn wave(self, x: &Nat, is_sine: bool) -> Sums {
        let (square, first) = (self.product(x, x), usize::from(is_sine));
        let next = |power: &Nat, index: usize| {
            let degree = (2 * index + first) as u64;
            self.product(power, &square) / Nat::from((degree + 1) * (degree + 2))
        };
        Sums::new(
            if is_sine { x.clone() } else { self.whole() },
            |power, _| power.clone(),
            next,
        )
    }

    pub fn arc(self, x: Nat) -> Sums {
        let square = self.product(&x, &x);
        Sums::new(x, over_odd, |power, _| self.product(power, &square))
    }

    fn arc_of_fraction(self, top: u32, bottom: u32) -> Sums {
        let next = |power: &Nat, _| power * Nat::from(top * top) / Nat::from(bottom * bottom);
        Sums::new(self.quotient(&top.into(), &bottom.into()), over_odd, next)
    }

    pub fn atan_of_fifth(self) -> Int {
        self.arc_of_fraction(1, 5).alternating()
    }

    pub fn half_pi(self) -> Int {
        Int::from(8) * self.atan_of_fifth()
            - Int::from(2) * self.arc_of_fraction(1, 239).alternating()
    }

    pub fn ln_of_five_quarters(self) -> Int {
        Int::from(2) * self.arc_of_fraction(1, 9).total()
    }

    pub fn ln_of_ten(self) -> Int {
        Int::from(10) * self.ln_of_five_quarters()
            + Int::from(6) * self.arc_of_fraction(3, 253).total()
    }

    /// The further places that keep a constant's multiple by a number of `digits` within one unit.
    pub fn spare(self, digits: usize) -> usize {
        digits + 2 + Nat::from(self.0 + digits).len()
    }

    /// `count` times a constant, within 2 units.
    pub fn multiple(self, constant: fn(Self) -> Int, count: &Int) -> Int {
        if count.is_zero() {
            return count.clone();
        }
        let more = self.spare(count.size().len());
        let product = count * constant(Self(self.0 + more));
        Int::new(product.is_negative(), product.size().cut(more))
    }
}
