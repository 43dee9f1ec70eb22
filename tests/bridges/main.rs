//! Each outside crate, the real one. CI runs these at the oldest versions and under valgrind too.

// generic-array walks a 64-bit length one bit at a time.
#![recursion_limit = "256"]

mod arbitrary;
mod arrays;
mod bytes;
mod kem;
mod num_traits;
mod planted;
mod secrets;
mod typenum;
mod zerocopy;
