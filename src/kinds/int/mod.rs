//! The operations of [`int!`](crate::int!), as plain aliases.
//!
//! An alias whose result is never negative gives a [`Nat`](crate::Nat), in generic code too.
//!
//! ```
//! use denary::prelude::*;
//!
//! fn size<I: Int>() -> impl Nat {
//!     <int::Abs<I>>::default()
//! }
//! assert_eq!(size::<int!(-5)>().to_string(), "5");
//! ```

pub(crate) mod add;
pub(crate) mod cmp;
pub(crate) mod div;
mod gcd;
pub(crate) mod kind;
mod log;
pub(crate) mod mul;
pub(crate) mod pow;
mod root;
pub(crate) mod scale;
pub(crate) mod sign;
pub(crate) mod wide;

pub use add::{AbsDiff, Diff, Neg, Sum};
pub use cmp::{Abs, Max, Min, Signum, ToNat};
pub use div::{DivCeil, DivEuclid, DivExact, DivFloor, Quot, Rem, RemEuclid};
pub use gcd::{Gcd, Lcm};
pub use log::{Ilog, Ilog2, Ilog10};
pub use mul::{Factorial, Prod};
pub use pow::Pow;
pub use root::{Iroot, Isqrt};
