#![doc = concat!(include_str!("guide/links.md"), "\n", include_str!("../README.md"))]
#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "alloc", feature = "mirror"))]
extern crate alloc;

#[macro_use]
mod example;

pub mod array;
mod boolean;
mod bounds;
mod bridge;
pub mod complex;
pub mod consts;
pub mod dec;
mod digits;
#[allow(missing_docs, reason = "only the macros name these items")]
mod expansion;
#[cfg(any(doc, doctest))]
pub mod guide;
pub mod int;
mod lazy;
pub mod list;
mod macros;
#[cfg(feature = "mirror")]
pub mod mirror;
pub mod nat;
mod number;
pub mod prelude;
pub mod ratio;
mod read;
mod real;
mod relation;
pub mod repr;
pub mod sci;
mod std_traits;
mod undefined;

#[doc(inline)]
pub use array::Array;
pub use array::traits::CopyLength;
pub use boolean::{Bool, False, True};
pub use bounds::{
    AtLeast, AtMost, Between, Defined, EqualTo, GreaterThan, LessThan, MultipleOf, NonZero,
    PowerOfTwo,
};
pub use bridge::const_generic::{Const, FromConst, ToNat};
#[cfg(feature = "generic-array")]
pub use bridge::generic_array::{IntoArrayLength, ToArrayLength};
#[cfg(feature = "hybrid-array")]
pub use bridge::hybrid_array::{IntoArraySize, ToArraySize};
#[cfg(feature = "typenum")]
pub use bridge::typenum::{FromTypenum, IntoInt, IntoNat, IntoTypenum, ToSignedTypenum, ToTypenum};
pub use complex::kind::Complex;
pub use dec::kind::Dec;
pub use int::kind::Int;
pub use list::kind::List;
pub use nat::kind::Nat;
pub use number::Number;
pub use ratio::kind::Ratio;
pub use real::Real;
pub use sci::kind::Sci;
pub use undefined::Undefined;
pub use undefined::causes::*;

#[doc(hidden)]
pub mod __private {
    pub use crate::expansion::*;
}
