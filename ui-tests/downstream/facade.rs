//! A crate that passes denary on to users who do not depend on it.

pub use denary::*;
