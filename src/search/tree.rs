//! Finds the constant for a number, in a tree with a branch for each digit.
//!
//! ```text
//! node(10h + d) = branch d of node(h)
//! ```
//!
//! The compiler compares each impl of a trait with each other, so one for each entry would be slow to
//! build. And a number with no impl could be shown only as a type.

use core::marker::PhantomData;

use super::refusal::{Outside, Refusal, Spell};
use crate::kinds::int::cmp::IsSame;
use crate::repr::*;
use crate::{If, Int};

/// Implemented by the constant whose digits lead to a node that has more below it.
pub trait Branches {
    type Ten: Ten;
}

pub trait Node {
    type Ten: Ten;
    /// `Entry`, or the refusal of the number `X`, whose digits led here.
    type Found<X: Int + Spell>;
}

/// A number that is in the table, as its constant `C`.
pub struct Entry<C>(PhantomData<C>);

/// The entry `C`, with longer ones below it.
pub struct Fork<C>(PhantomData<C>);
/// No entry, but longer ones below it.
#[allow(dead_code, reason = "the default table has none")]
pub struct Gap<C>(PhantomData<C>);
/// The entry `C`, with nothing below it.
pub struct Leaf<C>(PhantomData<C>);
/// The one entry that starts with these digits: the number `N`, as `C`.
pub struct Only<N, C>(PhantomData<(N, C)>);
/// No entry starts with these digits.
pub enum Gone {}

type All<N> = (N, N, N, N, N, N, N, N, N, N);

impl<C: Branches> Node for Fork<C> {
    type Ten = C::Ten;
    type Found<X: Int + Spell> = Entry<C>;
}

impl<C: Branches> Node for Gap<C> {
    type Ten = C::Ten;
    type Found<X: Int + Spell> = Refusal<Outside, X>;
}

impl<C> Node for Leaf<C> {
    type Ten = All<Gone>;
    type Found<X: Int + Spell> = Entry<C>;
}

impl<N: Int, C> Node for Only<N, C> {
    type Ten = All<Self>;
    type Found<X: Int + Spell> = If<IsSame<N, X>, Entry<C>, Refusal<Outside, X>>;
}

impl Node for Gone {
    type Ten = All<Self>;
    type Found<X: Int + Spell> = Refusal<Outside, X>;
}

/// Implemented by each digit.
pub trait Key {
    type Branch<T: Ten>: Node;
}

macro_rules! keys {
    ($($digit:ident $branch:ident)+) => {
        /// A node for each next digit.
        pub trait Ten {
            $(type $branch: Node;)+
        }

        impl<$($branch: Node),+> Ten for ($($branch),+) {
            $(type $branch = $branch;)+
        }

        $(impl Key for $digit {
            type Branch<T: Ten> = T::$branch;
        })+
    };
}

keys!(D0 On0 D1 On1 D2 On2 D3 On3 D4 On4 D5 On5 D6 On6 D7 On7 D8 On8 D9 On9);

/// Implemented by lists of digits.
pub trait Path {
    type From<Root: Node>: Node;
}

impl Path for Nil {
    type From<Root: Node> = Root;
}

impl<H: Path, D: Key> Path for Dig<H, D> {
    type From<Root: Node> = D::Branch<<H::From<Root> as Node>::Ten>;
}

/// What is below `Root` for the number `X`, which has the digits `P`.
pub type Found<Root, P, X = P> = <<P as Path>::From<Root> as Node>::Found<X>;
