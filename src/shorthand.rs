//! Aliases that spell a literal in few tokens. Users' API docs show them, so the only figures in a
//! spelling are the literal's own, in reading order.

#![allow(missing_docs, reason = "only the macros name these items")]

use crate::consts::*;
use crate::repr::*;

denary_macros::table!(shorthand);

pub type ListOfOne<A, T = ListEnd> = Cons<A, T>;
pub type ListOfTwo<A, B, T = ListEnd> = Cons<A, ListOfOne<B, T>>;
pub type ListOfThree<A, B, C, T = ListEnd> = Cons<A, ListOfTwo<B, C, T>>;
pub type ListOfFour<A, B, C, D, T = ListEnd> = Cons<A, ListOfThree<B, C, D, T>>;
pub type ListOfFive<A, B, C, D, E, T = ListEnd> = Cons<A, ListOfFour<B, C, D, E, T>>;
pub type ListOfSix<A, B, C, D, E, F, T = ListEnd> = Cons<A, ListOfFive<B, C, D, E, F, T>>;
pub type ListOfSeven<A, B, C, D, E, F, G, T = ListEnd> = Cons<A, ListOfSix<B, C, D, E, F, G, T>>;
