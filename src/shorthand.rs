//! Aliases that spell a literal in few tokens.

#![allow(missing_docs, reason = "only the macros name these items")]

use crate::repr::*;

denary_macros::table!(shorthand);
