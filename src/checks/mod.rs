//! Bounds and assertions.

pub mod assertion;
pub mod bounds;
pub mod claim;
#[macro_use]
mod constants;
mod impls;
pub mod phantom;
pub mod verdict;
