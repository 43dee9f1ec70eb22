//! The operations of [`dec!`](crate::dec!), as plain aliases.
//!
//! A count of places may be negative: −2 rounds to hundreds.
//!
//! ```
//! use denary::prelude::*;
//!
//! assert_eq!(<dec::Sum<dec!(0.1), dec!(0.2)>>::STR, "0.3");
//! assert_eq!(<dec::RoundTo<nat!(1250), int!(-2)>>::STR, "1300");
//! ```

mod add;
mod cmp;
mod div;
#[cfg(feature = "elementary")]
mod elementary;
mod impls;
pub(crate) mod kind;
mod mul;
pub(crate) mod normal;
mod pow;
pub(crate) mod root;
pub(crate) mod round;
mod whole;

pub use add::{Diff, Neg, Sum};
pub use cmp::{Abs, Max, Min};
pub use div::{Div, Quot, Rem};
#[cfg(feature = "elementary")]
pub use elementary::{Atan, Atan2, Cos, Exp, Ln, Pi, Sin};
pub use mul::Prod;
pub use pow::Pow;
pub use root::{Root, Sqrt};
pub use round::{Ceil, Floor, Fract, Round, RoundTiesEven, RoundTiesEvenTo, RoundTo, Trunc};
pub use whole::ToNat;
