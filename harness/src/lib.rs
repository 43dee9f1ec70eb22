//! Runs the compiler on generated programs, for denary's tests and benchmark.

mod compiler;
pub mod random;

pub use compiler::{Compiler, Outcome, Project, Solver};
