//! Bounds that limit a number's value.

use super::verdict::{Judge, OnPositives, Operand};
use crate::engine::boolean::And;
use crate::engine::digits::cmp::{CompareParts, Ordering};
use crate::engine::digits::div::{DivRem, Division};
use crate::engine::digits::{Append, Digit, Digits, IsZero};
use crate::engine::lazy::complex::Pick;
use crate::kinds::exact;
use crate::kinds::number::{AsComplex, AsInt, Sealed};
use crate::kinds::relation::{IsAtLeast, IsAtMost, IsEqual, IsGreater, IsLess, IsUnequal};
use crate::repr::Nil;
use crate::{Bool, int, nat};

type Value<X> = <X as Operand>::BoundValue;

/// A type for each bound.
pub mod rule {
    macro_rules! rules {
        ($([$($name:ident)+])+) => { $($(pub enum $name {})+)+ };
    }

    denary_macros::with_bounds!(rules! {});
}

macro_rules! bound {
    ($(#[$doc:meta])* $name:ident<$($limit:ident),*>, $message:literal, $example:literal, $condition:ty) => {
        $(#[$doc])*
        ///
        /// It compares by value across kinds, and applies to [`Const<N>`](crate::Const) and to the
        /// types of [`const_table!`](crate::const_table) too. A number that breaks it, or is undefined,
        /// is an error under `cargo check`.
        #[doc = concat!(
            "\n```\nuse denary::prelude::*;\n\nfn check<N: ", stringify!($name), $example, ">() {}\n",
            "check::<nat!(8)>();\ncheck::<Const<8>>();\n```"
        )]
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "this bound is not met",
            note = "in generic code, add this bound to the caller; an `Undefined` meets none, and a complex number has no order",
            note = "digits read from left to right: `Dig<Dig<Nil, D4>, D2>` is 42, as `cargo denary` would print it"
        )]
        pub trait $name<$($limit),*>: Operand {}

        impl<X: Operand, $($limit: Operand),*> Judge<X, $($limit),*> for rule::$name {
            type Holds = <$condition as Bool>::BoolIsTrue;
        }
    };
}

bound! {
    /// A number below `B`.
    LessThan<B>, "`{Self}` must be less than `{B}`", "<nat!(256)>",
    IsLess<Value<X>, Value<B>>
}

bound! {
    /// A number that is `B` or below.
    AtMost<B>, "`{Self}` must be at most `{B}`", "<nat!(8)>",
    IsAtMost<Value<X>, Value<B>>
}

bound! {
    /// A number above `B`.
    GreaterThan<B>, "`{Self}` must be greater than `{B}`", "<ratio!(15 / 2)>",
    IsGreater<Value<X>, Value<B>>
}

bound! {
    /// A number that is `B` or above.
    AtLeast<B>, "`{Self}` must be at least `{B}`", "<nat!(8)>",
    IsAtLeast<Value<X>, Value<B>>
}

bound! {
    /// A number with the value of `B`.
    EqualTo<B>, "`{Self}` must be equal to `{B}`", "<sci!(8.00)>",
    IsEqual<Value<X>, Value<B>>
}

bound! {
    /// A number from `Lo` to `Hi`, both included.
    Between<Lo, Hi>, "`{Self}` must be between `{Lo}` and `{Hi}`", "<nat!(1), nat!(64)>",
    And<IsAtLeast<Value<X>, Value<Lo>>, IsAtMost<Value<X>, Value<Hi>>>
}

bound! {
    /// A real number that is an integer times `B`. Only zero is a multiple of zero.
    MultipleOf<B>, "`{Self}` must be a multiple of `{B}`", "<nat!(4)>",
    IsEqual<Pick<IsEqual<Value<B>, Nil>, AsComplex<Value<X>>, exact::Apply<exact::op::Rem, Value<X>, Value<B>>>, Nil>
}

bound! {
    /// A number that is not zero.
    NonZero<>, "`{Self}` must not be zero", "",
    IsUnequal<Value<X>, Nil>
}

bound! {
    /// One of 1, 2, 4, 8, …
    PowerOfTwo<>, "`{Self}` must be a power of two", "",
    IsEqual<nat::NextPowerOfTwo<int::ToNat<AsInt<Value<X>>>>, Value<X>>
}

bound! {
    /// Any number but an [`Undefined`](crate::Undefined).
    Defined<>, "`{Self}` must be defined", "",
    <Value<X> as Sealed>::NumberIsDefined
}

macro_rules! on_positives {
    ($($name:ident: $holds:ty;)+) => {$(
        impl<A: Digits, X: Digit, B: Digits, Y: Digit> OnPositives<A, X, B, Y> for rule::$name {
            type Holds = $holds;
        }
    )+};
}

on_positives! {
    LessThan: <CompareParts<A, X, B, Y> as Ordering>::IsLess;
    AtMost: <CompareParts<A, X, B, Y> as Ordering>::IsAtMost;
    GreaterThan: <CompareParts<B, Y, A, X> as Ordering>::IsLess;
    AtLeast: <CompareParts<B, Y, A, X> as Ordering>::IsAtMost;
    EqualTo: <CompareParts<A, X, B, Y> as Ordering>::IsEqual;
    MultipleOf: IsZero<<DivRem<Append<A, X>, Append<B, Y>> as Division>::Remainder>;
}
