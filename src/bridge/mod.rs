//! One file for each outside crate, and one for const generics.

#[cfg(any(
    feature = "generic-array",
    feature = "hybrid-array",
    feature = "typenum"
))]
mod binary;
pub mod const_generic;
#[cfg(feature = "generic-array")]
pub mod generic_array;
#[cfg(feature = "typenum")]
pub mod typenum;
