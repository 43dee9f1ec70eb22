//! The six comparisons, each read off the sign of a difference.

use crate::boolean::{False, True};
use crate::int::cmp::Select;
use crate::number::Compare;

pub type IsLess<A, B> = Select<Compare<A, B>, True, False, False>;
pub type IsAtMost<A, B> = Select<Compare<A, B>, True, True, False>;
pub type IsGreater<A, B> = Select<Compare<A, B>, False, False, True>;
pub type IsAtLeast<A, B> = Select<Compare<A, B>, False, True, True>;
pub type IsEqual<A, B> = Select<Compare<A, B>, False, True, False>;
pub type IsUnequal<A, B> = Select<Compare<A, B>, True, False, True>;
