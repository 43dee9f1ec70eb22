//! The mirror against independent libraries, and against the laws of algebra.

mod floats;
mod format;
mod fractions;
mod integers;
mod laws;
mod long;
mod scientific;
mod strategies;
mod text;
