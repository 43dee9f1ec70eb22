//! Integers: a sign and a natural.

mod add;
mod cmp;
mod div;
mod gcd;
mod log;
mod mul;
mod pow;
mod root;
mod scale;
mod text;

pub(super) use div::Rounding;

use super::{Nat, Reason};

/// An integer of any size.
///
/// ```
/// use denary::mirror::Int;
///
/// let (a, b) = (Int::from(-7), Int::from(2));
/// assert_eq!(&a / &b, Int::from(-3));
/// assert_eq!(a.checked_div_floor(&b), Ok(Int::from(-4)));
/// assert_eq!(format!("{a:#b}"), "-0b111");
/// ```
#[derive(Clone, Default, Eq, Hash, PartialEq)]
pub struct Int {
    /// Never true for zero.
    negative: bool,
    size: Nat,
}

impl Int {
    /// Zero. See [`Int`] for an example of the type.
    pub const ZERO: Self = Self {
        negative: false,
        size: Nat::ZERO,
    };

    /// Whether this is zero. See [`Int`] for an example of the type.
    pub fn is_zero(&self) -> bool {
        self.size.is_zero()
    }

    /// Whether this is below zero. See [`Int`] for an example of the type.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    pub(super) fn new(negative: bool, size: Nat) -> Self {
        let negative = negative && !size.is_zero();
        Self { negative, size }
    }

    pub(super) fn size(&self) -> &Nat {
        &self.size
    }
}

impl From<Nat> for Int {
    fn from(size: Nat) -> Self {
        Self::new(false, size)
    }
}

/// As [`int::ToNat`](crate::int::ToNat).
impl TryFrom<Int> for Nat {
    type Error = Reason;

    fn try_from(value: Int) -> Result<Self, Reason> {
        if value.negative {
            Err(Reason::BelowZero)
        } else {
            Ok(value.size)
        }
    }
}
