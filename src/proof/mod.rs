//! The witness that `prove!` gives, and what its expansion calls.

pub mod equal;
pub mod facts;
