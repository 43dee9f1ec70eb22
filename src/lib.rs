//! Arithmetic in the type system.

#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

#[macro_use]
mod example;

mod boolean;
mod const_generic;
pub mod consts;
mod digits;
#[allow(missing_docs)]
mod expansion;
pub mod int;
mod lazy;
mod macros;
pub mod nat;
mod number;
mod read;
mod relation;
pub mod repr;
mod std_traits;
mod undefined;

pub use boolean::{Bool, False, True};
pub use const_generic::{Const, FromConst, ToNat};
pub use int::kind::Int;
pub use nat::kind::Nat;
pub use number::Number;
pub use undefined::Undefined;
pub use undefined::causes::*;

/// Everything that a typical user needs, for `use denary::prelude::*`.
pub mod prelude {
    pub use crate::undefined::causes::*;
    pub use crate::{Bool, Const, False, FromConst, Int, Nat, Number, ToNat, True, Undefined};
    pub use crate::{int, nat};
}

#[doc(hidden)]
pub mod __private {
    pub use crate::expansion::*;
}
