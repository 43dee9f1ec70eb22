//! A supertrait of numbers and lists, which `Phantom`'s impls of bytemuck's traits rest on.

#[cfg(feature = "bytemuck")]
pub use bytemuck::Zeroable;
/// Without the feature it says nothing new, and so costs the solver nothing.
#[cfg(not(feature = "bytemuck"))]
pub use core::marker::Sized as Zeroable;
