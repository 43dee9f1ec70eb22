//! The mirror against independent libraries, and against the laws of algebra.

#[cfg(feature = "elementary")]
mod elementary;
mod floats;
mod format;
mod fractions;
mod integers;
mod laws;
mod long;
mod scientific;
mod strategies;
mod text;
