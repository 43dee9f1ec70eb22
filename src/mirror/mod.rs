//! The same arithmetic on run-time values: a small bignum library (feature `mirror`).
//!
//! Each kind has a value type. Its operators panic where the type-level result would be
//! [`Undefined`](crate::Undefined), and its `checked_` methods return the [`Reason`] instead.
//!
//! ```
//! use denary::mirror::{Int, Nat, Ratio, Reason};
//!
//! let big: Nat = "123456789012345678901234567890".parse()?;
//! assert_eq!((&big * &big % Nat::from(1000_u32)).to_string(), "100");
//! assert_eq!(format!("{:#x}", Nat::from(255_u8)), "0xff");
//! assert_eq!(Nat::from(3_u8).checked_sub(&big), Err(Reason::BelowZero));
//! assert_eq!(i8::try_from(&Int::of::<denary::int!(5 - 12)>()?), Ok(-7));
//! assert_eq!("3 1/2".parse::<Ratio>()?.to_f64(), Ok(3.5));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Limits
//!
//! Sums and products of integers and fractions have no size limit. A power, shift, factorial or
//! scaling by a power of ten stops at [`MAX_DIGITS`] with [`Reason::TooLarge`]. So that a short
//! input is never slow, these results are refused for the size of their working:
//!
//! - A complex power, if its two parts over one denominator would pass the limit.
//! - A root of 200 digits or more, if its degree times its digits is over twice the limit.
//! - A power of an inexact number with about 2,500 figures or more, or to an exponent of over 100
//!   digits, if the whole power of its figures would pass the limit.
//! - π or an elementary function to over 3,000 places, or for `exp` over 3,000 digits; a sine or cosine
//!   of a number with over 3,000 whole digits; and a rounding that 12,000 places leave in doubt.

mod complex;
mod convert;
mod dec;
mod float;
mod format;
mod int;
mod nat;
mod operators;
mod parse;
mod ratio;
mod sci;

pub use complex::Complex;
pub use convert::ConversionError;
pub use dec::Dec;
pub use int::Int;
pub use nat::Nat;
pub use parse::{ParseError, ParseErrorKind};
pub use ratio::Ratio;
pub use sci::Sci;

pub use crate::undefined::Reason;

/// The most digits that a short input can grow to. It is higher than the limit on types.
/// See the [module](self) for an example of the mirror.
pub const MAX_DIGITS: usize = 100_000;

type Checked<T> = Result<T, Reason>;
