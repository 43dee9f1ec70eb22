//! The operations of [`complex!`](crate::complex!), as plain aliases.
//!
//! ```
//! use denary::prelude::*;
//!
//! assert_eq!(<complex::Prod<complex!(1 + 2i), complex!(3 - 4i)>>::STR, "11+2i");
//! ```

mod add;
#[cfg(feature = "elementary")]
mod arg;
mod div;
mod impls;
pub(crate) mod join;
pub(crate) mod kind;
mod mul;
mod parts;
mod pow;

pub use add::{Diff, Neg, Sum};
#[cfg(feature = "elementary")]
pub use arg::Arg;
pub use div::{Quot, Recip};
pub use mul::Prod;
pub use parts::{Abs, Conj, Im, NormSqr, Re};
pub use pow::Pow;
