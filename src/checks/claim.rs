//! An assertion's condition, as a type that keeps its shape. Each value is named once, and serves
//! both the verdict and the message.

use core::marker::PhantomData;

use crate::engine::boolean;
use crate::kinds::list::equal;
use crate::kinds::list::kind::Equatable;
use crate::kinds::relation;
use crate::read::Shown;
use crate::undefined::{Cause, Reason, Undefined};
use crate::{Bool, If, Number, True};

/// A condition with its values filled in.
#[derive(Clone, Copy)]
pub enum Filled {
    Truth(Result<bool, Reason>),
    Comparison(&'static Shown, &'static str, &'static Shown),
    And(&'static Filled, &'static Filled),
    Or(&'static Filled, &'static Filled),
    Not(&'static Filled),
}

pub trait Claim {
    type Holds: Bool;
    /// `Truth<True>` if it holds, so that all such assertions are one instance and build no message.
    type IfFailed;
    const FILLED: Filled;
}

pub type IfFailed<C> = <C as Claim>::IfFailed;

macro_rules! claims {
    ($($name:ident<$($part:ident: $bound:ident),+> = $holds:ty, $filled:expr;)+) => {$(
        pub struct $name<$($part),+>(PhantomData<($($part,)+)>);

        impl<$($part: $bound),+> Claim for $name<$($part),+> {
            type Holds = $holds;
            type IfFailed = If<$holds, Truth<True>, Self>;
            const FILLED: Filled = $filled;
        }
    )+};
    ($($module:ident::$name:ident $bound:ident $relation:literal,)+) => {
        claims! {$(
            $name<A: $bound, B: $bound> = $module::$name<A, B>, Filled::Comparison(&A::LIST_SHOWN, $relation, &B::LIST_SHOWN);
        )+}
    };
}

claims! {
    relation::IsLess Number " < ",
    relation::IsAtMost Number " <= ",
    relation::IsEqual Number " == ",
    relation::IsUnequal Number " != ",
    relation::IsAtLeast Number " >= ",
    relation::IsGreater Number " > ",
    equal::AreEqual Equatable " == ",
    equal::AreUnequal Equatable " != ",
}

claims! {
    Truth<C: Bool> = C, Filled::Truth(C::VERDICT);
    And<A: Claim, B: Claim> = boolean::And<A::Holds, B::Holds>, Filled::And(&A::FILLED, &B::FILLED);
    Or<A: Claim, B: Claim> = boolean::Or<A::Holds, B::Holds>, Filled::Or(&A::FILLED, &B::FILLED);
    Not<A: Claim> = boolean::Not<A::Holds>, Filled::Not(&A::FILLED);
}

impl<R: Cause> Claim for Undefined<R> {
    type Holds = Self;
    type IfFailed = Self;
    const FILLED: Filled = Filled::Truth(Err(R::REASON));
}
