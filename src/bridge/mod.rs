//! One file for each outside crate. zerocopy allows only its derives, which are on `Array` itself.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(any(
    feature = "generic-array",
    feature = "hybrid-array",
    feature = "typenum"
))]
mod binary;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "ctutils")]
mod ctutils;
#[cfg(any(
    feature = "generic-array",
    feature = "hybrid-array",
    feature = "typenum"
))]
pub mod from_typenum;
#[cfg(feature = "generic-array")]
pub mod generic_array;
#[cfg(feature = "hybrid-array")]
pub mod hybrid_array;
#[cfg(any(feature = "bytemuck", feature = "serde", feature = "zeroize"))]
mod markers;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "subtle")]
mod subtle;
#[cfg(feature = "typenum")]
pub mod to_typenum;
#[cfg(any(feature = "generic-array", feature = "hybrid-array"))]
mod typenum_arrays;
#[cfg(feature = "zeroize")]
mod zeroize;
