//! The operations of [`ratio!`](crate::ratio!), as plain aliases.
//!
//! ```
//! use denary::prelude::*;
//!
//! type Inch = ratio!(0.0254);
//! assert_eq!(Inch::STR, "127/5000");
//! assert_eq!(<ratio::Prod<nat!(12), Inch>>::STR, "381/1250");
//! ```

pub(crate) mod add;
mod cmp;
mod div;
mod impls;
pub(crate) mod kind;
mod mul;
mod pow;
mod reduce;
pub(crate) mod round;

pub use add::{Diff, Neg, Sum};
pub use cmp::{Abs, Max, Min};
pub use div::{Denom, Numer, Quot, Recip, Rem, ToNat};
pub use mul::Prod;
pub use pow::Pow;
pub use round::{Ceil, Floor, Fract, Round, RoundTiesEven, RoundTiesEvenTo, RoundTo, ToDec, Trunc};
