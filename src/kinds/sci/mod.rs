//! The operations of [`sci!`](crate::sci!), as plain aliases.
//!
//! [`Sci`](crate::Sci) gives the rules for significant figures.
//!
//! ```
//! use denary::prelude::*;
//!
//! assert_eq!(<sci::Prod<sci!(1.20e3), sci!(2.0)>>::STR, "2.4e3");
//! ```

mod add;
mod cmp;
mod div;
mod figures;
mod impls;
pub(crate) mod kind;
mod mul;
pub(crate) mod place;
mod pow;
mod root;
mod round;

pub use add::{Diff, Neg, Sum};
pub use cmp::{Abs, Max, Min};
pub use div::{Quot, Recip};
pub use figures::{Exact, Exponent, Figures, Sig};
pub use mul::Prod;
pub use pow::Pow;
pub use root::Sqrt;
pub use round::{Ceil, Floor, Round};
