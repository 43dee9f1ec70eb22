//! The operations of [`nat!`](crate::nat!), as plain aliases.
//!
//! `#[derive]` refuses a generic item that holds a type macro, so write an alias there.
//!
//! ```
//! use denary::prelude::*;
//!
//! #[derive(Clone, Debug)]
//! struct Both<A: Nat, B: Nat>(nat::Sum<A, B>);
//! ```

pub(crate) mod add;
pub(crate) mod bits;
pub(crate) mod cmp;
pub(crate) mod div;
pub(crate) mod gcd;
pub(crate) mod kind;
pub(crate) mod log;
pub(crate) mod mul;
pub(crate) mod pow;
pub(crate) mod root;
pub(crate) mod storage;

pub use add::{AbsDiff, Diff, Neg, SaturatingSub, Sum};
pub use bits::{BitAnd, BitOr, NextPowerOfTwo, Shl, Shr, Xor};
pub use cmp::{Abs, Max, Min, Signum};
pub use div::{DivCeil, DivEuclid, DivExact, DivFloor, NextMultipleOf, Quot, Rem, RemEuclid};
pub use gcd::{Gcd, Lcm};
pub use log::{Ilog, Ilog2, Ilog10};
pub use mul::{Factorial, Prod};
pub use pow::Pow;
pub use root::{Iroot, Isqrt};
