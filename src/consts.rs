//! The numbers `U0` to `U1024`, for places where a macro cannot stand.
//!
//! ```
//! use denary::consts::U32;
//! use denary::prelude::*;
//!
//! let _: U32 = <nat!(12 + 20)>::default();
//! ```

use crate::repr::*;

denary_macros::table!(consts);
