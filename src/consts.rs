//! The numbers `U0` to `U1024`, for places where a macro cannot stand.
//!
//! ```
//! use denary::consts::U32;
//! use denary::prelude::*;
//!
//! let _: U32 = <nat!(12 + 20)>::default();
//! ```

// Each name is its own documentation.
#![allow(missing_docs)]

use crate::repr::*;

denary_macros::table!(consts);
