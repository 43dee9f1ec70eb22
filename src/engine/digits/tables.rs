//! The operations that have an entry for each lowest digit. `add`, `sub`, `cmp`, `mul` and `gcd` give
//! their recurrences.

use super::cmp::{Equal, Greater, Less, Ordering};
use super::gcd::{Ranking, Reducing, Stripping};
use super::{Digits, Positive, Tenfold};
use crate::engine::repeat::{Done, Loop};
use crate::repr::*;

denary_macros::table!(columns);
