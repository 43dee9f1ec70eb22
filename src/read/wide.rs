//! Just enough binary arithmetic to divide two long numbers in a `const fn`.

use super::Whole;

/// Enough for 1,400 decimal digits: the longest significand, scaled to the edge of `f64`'s range.
const LIMBS: usize = 160;
const MAX_DIGITS: usize = 1400;

pub struct Wide {
    /// Lowest first. Those from `used` on are zero, and the one before is not.
    limbs: [u32; LIMBS],
    used: usize,
}

impl Wide {
    #[inline]
    pub const fn one() -> Self {
        let mut limbs = [0; LIMBS];
        limbs[0] = 1;
        Self { limbs, used: 1 }
    }

    #[inline]
    pub const fn size_of(value: Whole) -> Self {
        let (mut digits, mut count, mut rest) = ([0; MAX_DIGITS], 0, value.digits);
        while let Some(link) = rest {
            digits[count] = link.low;
            (count, rest) = (count + 1, link.high);
        }
        let mut size = Self {
            limbs: [0; LIMBS],
            used: 0,
        };
        while count > 0 {
            count -= 1;
            size.multiply_add(10, digits[count] as u32);
        }
        size
    }

    #[inline]
    pub const fn is_zero(&self) -> bool {
        self.used == 0
    }

    /// The number of bits, for a number that is not zero.
    #[inline]
    pub const fn bits(&self) -> i32 {
        32 * self.used as i32 - self.limbs[self.used - 1].leading_zeros() as i32
    }

    /// Multiplies by `base^exponent`, or by nothing if the exponent is negative.
    #[inline]
    pub const fn scale(&mut self, base: u32, mut exponent: i32) {
        while exponent > 0 {
            let step = if exponent < 9 { exponent } else { 9 };
            self.multiply_add(base.pow(step as u32), 0);
            exponent -= step;
        }
    }

    #[inline]
    const fn multiply_add(&mut self, factor: u32, addend: u32) {
        let (mut index, mut carry) = (0, addend as u64);
        while index < self.used || carry > 0 {
            carry += self.limbs[index] as u64 * factor as u64;
            self.limbs[index] = carry as u32;
            (index, carry) = (index + 1, carry >> 32);
        }
        self.used = index;
    }

    #[inline]
    pub const fn is_less(&self, other: &Self) -> bool {
        let mut index = if self.used > other.used {
            self.used
        } else {
            other.used
        };
        while index > 0 && self.limbs[index - 1] == other.limbs[index - 1] {
            index -= 1;
        }
        index > 0 && self.limbs[index - 1] < other.limbs[index - 1]
    }

    /// Subtracts a number that is no larger.
    #[inline]
    pub const fn subtract(&mut self, other: &Self) {
        let (mut index, mut borrow) = (0, 0);
        while index < self.used {
            let difference = self.limbs[index] as i64 - other.limbs[index] as i64 - borrow;
            self.limbs[index] = difference as u32;
            (index, borrow) = (index + 1, (difference < 0) as i64);
        }
        while self.used > 0 && self.limbs[self.used - 1] == 0 {
            self.used -= 1;
        }
    }
}
