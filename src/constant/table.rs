//! The table of `Const`, from a constant to its digits. `search` reads it the other way.

#![allow(
    unused_imports,
    reason = "which names the table needs depends on its entries"
)]

use crate::consts::*;
use crate::repr::*;
use crate::shorthand::*;

/// The table is on a private trait, so that errors and docs do not list its thousand impls.
pub enum Table {}

pub trait Tabled<const N: usize> {
    /// Unbounded, since checking a bound on each entry would slow every clean build.
    type Digits;
}

/// Expands one way of the table of `usize` or `isize`, with the entries that the target's width holds.
macro_rules! for_width {
    ($way:ident $name:ident: $short:ident $middle:ident $long:ident) => {
        #[cfg(target_pointer_width = "16")]
        denary_macros::table!($way $name $short);
        #[cfg(target_pointer_width = "32")]
        denary_macros::table!($way $name $middle);
        #[cfg(target_pointer_width = "64")]
        denary_macros::table!($way $name $long);
    };
}
pub(crate) use for_width;

// Cargo does not see a proc macro read the variable. This makes it rebuild when the value changes.
const _: Option<&str> = option_env!("DENARY_CONSTS");
denary_macros::table!(environment);

for_width!(forward usize: u16 u32 u64);
