//! Arithmetic on digits, and the conditionals and loops that it is built with.

pub mod boolean;
pub mod digits;
pub mod function;
pub mod lazy;
pub mod repeat;
