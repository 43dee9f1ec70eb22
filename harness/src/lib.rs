//! Runs the compiler on generated programs, for denary's tests and benchmark.

mod compiler;
mod project;
pub mod random;

pub use compiler::{COMPILER, Compiler, Outcome, Solver};
pub use project::Project;
