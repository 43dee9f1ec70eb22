//! What an array's storage is made of. `array::raw` explains its layout.

#[cfg(feature = "zerocopy")]
use zerocopy::{FromBytes, Immutable, IntoBytes, Unaligned};

#[derive(Clone, Copy)]
#[cfg_attr(
    feature = "zerocopy",
    derive(FromBytes, Immutable, IntoBytes, Unaligned)
)]
#[repr(C)]
pub struct Pair<A, B>(pub A, pub B);
