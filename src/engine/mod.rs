//! Arithmetic on digits, and the conditionals and loops that it is built with.

pub mod boolean;
pub mod digits;
#[cfg(feature = "elementary")]
pub mod fixed;
pub mod function;
pub mod lazy;
pub mod primitive;
pub mod repeat;
