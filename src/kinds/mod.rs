//! The kinds of number. Each computes with those before it: `nat`, `int`, `dec`, `ratio`, `sci`,
//! `complex`, `list`.

#[macro_use]
mod example;

pub mod complex;
pub mod dec;
#[allow(missing_docs, reason = "only the macros name these items")]
pub mod dispatch;
pub mod exact;
pub mod int;
pub mod list;
pub mod nat;
pub mod number;
pub mod ratio;
pub mod real;
pub mod relation;
pub mod sci;
mod spelling;
pub mod std_traits;
mod zeroable;
