//! Conversions among the kinds, with the primitive integers, and from number types.

use core::fmt;

use super::{Checked, Complex, Dec, Int, Nat, Ratio, Reason, Sci};
use crate::read::{Form, Whole};

/// A value that a primitive cannot hold, or a primitive that a kind cannot.
///
/// ```
/// use denary::mirror::{ConversionError, Dec, Int};
///
/// assert_eq!(u8::try_from(&Int::from(300)), Err(ConversionError::OutOfRange));
/// assert_eq!(Dec::try_from(f64::NAN), Err(ConversionError::NotFinite));
/// ```
#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)]
#[non_exhaustive]
pub enum ConversionError {
    /// The value is outside the range of the target type.
    OutOfRange,
    /// The float is infinite or not a number.
    NotFinite,
}

impl fmt::Display for ConversionError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = match self {
            Self::OutOfRange => "the value is outside the range of the target type",
            Self::NotFinite => "the float is infinite or not a number",
        };
        crate::read::format::words(words, fmt::Alignment::Left, formatter)
    }
}

impl core::error::Error for ConversionError {}

/// `From` for each source and target, by way of `$middle`.
macro_rules! through {
    ($middle:ident: $sources:tt => $($target:ident),+) => {$(through!(@one $middle: $sources => $target);)+};
    (@one $middle:ident: [$($source:ty),+] => $target:ident) => {$(
        impl From<$source> for $target {
            fn from(value: $source) -> Self {
                $middle::from(value).into()
            }
        }
    )+};
}

through!(Nat: [u8, u16, u32, u64, u128, usize] => Int);
through!(Int: [u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, Nat]
    => Dec, Ratio, Complex, Sci);
through!(Ratio: [Int, Dec] => Complex);
through!(Dec: [Int] => Sci);

macro_rules! unsigned {
    ($($primitive:ty),+) => {$(
        impl From<$primitive> for Nat {
            fn from(value: $primitive) -> Self {
                Self::from_u128(value as u128)
            }
        }

        impl TryFrom<&Int> for $primitive {
            type Error = ConversionError;

            fn try_from(value: &Int) -> Result<Self, Self::Error> {
                let size = value.size().to_u128().filter(|_| !value.is_negative());
                size.and_then(|size| size.try_into().ok()).ok_or(ConversionError::OutOfRange)
            }
        }

        narrowing!($primitive);
    )+};
}

macro_rules! signed {
    ($($primitive:ty),+) => {$(
        impl From<$primitive> for Int {
            fn from(value: $primitive) -> Self {
                Self::new(value < 0, value.unsigned_abs().into())
            }
        }

        impl TryFrom<$primitive> for Nat {
            type Error = ConversionError;

            fn try_from(value: $primitive) -> Result<Self, Self::Error> {
                Int::from(value).try_into().map_err(|_| ConversionError::OutOfRange)
            }
        }

        impl TryFrom<&Int> for $primitive {
            type Error = ConversionError;

            fn try_from(value: &Int) -> Result<Self, Self::Error> {
                let wide = value.size().to_u128().and_then(|size| match value.is_negative() {
                    true => 0_i128.checked_sub_unsigned(size),
                    false => 0_i128.checked_add_unsigned(size),
                });
                wide.and_then(|wide| wide.try_into().ok()).ok_or(ConversionError::OutOfRange)
            }
        }

        narrowing!($primitive);
    )+};
}

/// The other ways to a primitive, each by way of `&Int`.
macro_rules! narrowing {
    ($primitive:ty) => {
        narrowing!($primitive: Int, Nat, &Nat);
    };
    ($primitive:ty: $($source:ty),+) => {$(
        impl TryFrom<$source> for $primitive {
            type Error = ConversionError;

            fn try_from(value: $source) -> Result<Self, Self::Error> {
                Self::try_from(&Int::from(value.clone()))
            }
        }
    )+};
}

unsigned!(u8, u16, u32, u64, u128, usize);
signed!(i8, i16, i32, i64, i128, isize);

fn integer(whole: Whole) -> Int {
    let links = core::iter::successors(whole.digits, |link| link.high);
    Int::new(
        whole.negative,
        Nat::from_digits(links.map(|link| link.low).collect()),
    )
}

fn scientific(form: Form) -> Checked<Sci> {
    match form {
        Form::Undefined(reason) => Err(reason),
        Form::Integer(value) => Ok(integer(value).into()),
        Form::Decimal(digits, places) => Ok(Dec::normal(integer(digits), -integer(places))?.into()),
        Form::Measured(figures, exponent) => {
            Ok(Sci::with_order(integer(figures), integer(exponent)))
        }
        Form::Fraction(..) | Form::Complex(..) => Err(Reason::Inexact),
    }
}

fn fraction(form: Form) -> Checked<Ratio> {
    match form {
        Form::Fraction(numer, denom) => Ratio::new(integer(numer), integer(denom)),
        _ => Ok(scientific(form)?.checked_exact()?.into()),
    }
}

fn complex(form: Form) -> Checked<Complex> {
    match form {
        Form::Complex(re, im) => Ok(Complex::new(fraction(*re)?, fraction(*im)?)),
        _ => Ok(fraction(form)?.into()),
    }
}

macro_rules! of {
    ($($kind:ident: $read:expr;)+) => {$(
        impl $kind {
            /// The value of a number type, or the reason that it is undefined.
            /// See the [module](super) for an example.
            pub fn of<N: crate::$kind>() -> Result<Self, Reason> {
                $read(N::NUMBER_AS_FORM)
            }
        }
    )+};
}

of! {
    Nat: |form| Int::try_from(fraction(form)?)?.try_into();
    Int: |form| fraction(form)?.try_into();
    Dec: |form| scientific(form)?.checked_exact();
    Ratio: fraction;
    Complex: complex;
    Sci: scientific;
}
