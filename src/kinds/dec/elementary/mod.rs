//! π and the elementary functions, correctly rounded.
//!
//! Each file reduces its argument until a series converges fast, and states the error of the result.
//! `estimate` adds places until that error leaves no doubt. It always ends: but for the exact cases,
//! which each file takes first, these results are transcendental and so never a tie.

mod angle;
mod estimate;
mod exp;
mod ln;
mod tiny;
mod wave;

pub use angle::{Atan, Atan2, Pi};
pub use exp::Exp;
pub use ln::Ln;
pub use wave::{Cos, Sin};
