//! What an array's storage is made of. `array::raw` explains its layout.

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Pair<A, B>(pub A, pub B);
