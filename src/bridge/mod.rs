//! Conversions with the other ways of putting a number in a type.

pub mod const_generic;
#[cfg(feature = "typenum")]
pub mod typenum;
