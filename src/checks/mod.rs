//! Bounds and assertions.

pub mod assertion;
pub mod bounds;
#[macro_use]
mod constants;
mod heads;
pub mod phantom;
pub mod verdict;
