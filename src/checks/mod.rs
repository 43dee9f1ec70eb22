//! Bounds and assertions.

#[allow(missing_docs, reason = "only the macros name these items")]
pub mod assertion;
pub mod bounds;
