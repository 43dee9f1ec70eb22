//! The operators, for every mix of values and references.

use core::ops::*;

use super::{Checked, Complex, Dec, Int, Nat, Ratio, Sci};

/// What an operator does with the result of the method behind it.
pub(super) trait OrPanic<T> {
    fn or_panic(self) -> T;
}

impl<T> OrPanic<T> for T {
    fn or_panic(self) -> T {
        self
    }
}

impl<T> OrPanic<T> for Checked<T> {
    #[track_caller]
    fn or_panic(self) -> T {
        match self {
            Ok(value) => value,
            Err(reason) => panic!("undefined: {reason}"),
        }
    }
}

macro_rules! binary {
    ($operator:ident::$name:ident, $assign:ident::$assign_name:ident: $($kind:ident::$method:ident),+) => {$(
        binary!(@one $operator::$name, $kind::$method, $kind, $kind);
        binary!(@one $operator::$name, $kind::$method, $kind, &$kind);
        binary!(@one $operator::$name, $kind::$method, &$kind, $kind);
        binary!(@one $operator::$name, $kind::$method, &$kind, &$kind);
        binary!(@assign $assign::$assign_name, $kind::$method, $kind);
        binary!(@assign $assign::$assign_name, $kind::$method, &$kind);
    )+};
    (@one $operator:ident::$name:ident, $kind:ident::$method:ident, $left:ty, $right:ty) => {
        impl $operator<$right> for $left {
            type Output = $kind;

            #[track_caller]
            fn $name(self, other: $right) -> $kind {
                $kind::$method(&self, &other).or_panic()
            }
        }
    };
    (@assign $assign:ident::$name:ident, $kind:ident::$method:ident, $right:ty) => {
        impl $assign<$right> for $kind {
            #[track_caller]
            fn $name(&mut self, other: $right) {
                *self = $kind::$method(self, &other).or_panic();
            }
        }
    };
}

binary!(Add::add, AddAssign::add_assign:
    Nat::plus, Int::plus, Dec::plus, Ratio::plus, Complex::plus, Sci::checked_add);
binary!(Sub::sub, SubAssign::sub_assign:
    Nat::checked_sub, Int::minus, Dec::minus, Ratio::minus, Complex::minus, Sci::checked_sub);
binary!(Mul::mul, MulAssign::mul_assign:
    Nat::times, Int::times, Dec::checked_mul, Ratio::times, Complex::times, Sci::checked_mul);
binary!(Div::div, DivAssign::div_assign:
    Nat::checked_div, Int::checked_div, Dec::checked_div, Ratio::checked_div,
    Complex::checked_div, Sci::checked_div);
binary!(Rem::rem, RemAssign::rem_assign:
    Nat::checked_rem, Int::checked_rem, Dec::checked_rem, Ratio::checked_rem);
binary!(Shl::shl, ShlAssign::shl_assign: Nat::checked_shl);
binary!(Shr::shr, ShrAssign::shr_assign: Nat::halved);
binary!(BitAnd::bitand, BitAndAssign::bitand_assign: Nat::and);
binary!(BitOr::bitor, BitOrAssign::bitor_assign: Nat::or);
binary!(BitXor::bitxor, BitXorAssign::bitxor_assign: Nat::xor);

macro_rules! negation {
    ($($kind:ident),+) => {$(
        impl Neg for $kind {
            type Output = $kind;

            fn neg(self) -> $kind {
                self.negated()
            }
        }

        impl Neg for &$kind {
            type Output = $kind;

            fn neg(self) -> $kind {
                self.negated()
            }
        }
    )+};
}

negation!(Int, Dec, Ratio, Complex, Sci);

/// `PartialOrd` from `Ord`.
macro_rules! ordered {
    ($($kind:ident),+) => {$(
        impl PartialOrd for $kind {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }
    )+};
}

ordered!(Nat, Int, Dec, Ratio);

/// `Debug` as `Display`, and `pow` from `checked_pow`.
macro_rules! common {
    ($($kind:ident: $exponent:ty),+) => {$(
        impl core::fmt::Debug for $kind {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(self, formatter)
            }
        }

        impl $kind {
            /// As [`checked_pow`](Self::checked_pow), for a primitive exponent.
            ///
            /// # Panics
            ///
            /// If the result is undefined.
            #[track_caller]
            pub fn pow(&self, exponent: $exponent) -> Self {
                self.checked_pow(&exponent.into()).or_panic()
            }
        }
    )+};
}

common!(Nat: u32, Int: u32, Dec: i32, Ratio: i32, Complex: i32, Sci: i32);
