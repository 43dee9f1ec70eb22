//! Conditionals for the trait solver.
//!
//! The solver works out every type argument before it uses one, so a branch that must not always
//! run is a *step*: a struct whose result is an associated type. `If` asks only the chosen step for
//! its result. An associated type has one bound, so each kind of result has its own `If`.

use core::marker::PhantomData;

use crate::engine::boolean::{Bool, False, Flag, True};
use crate::engine::digits::Digits;
use crate::engine::digits::cmp::Ordering;
use crate::engine::digits::div::Division;
use crate::engine::repeat::Loop;
use crate::undefined::{Cause, Undefined};
use crate::{Complex, Dec, Int, List, Nat, Ratio, Sci};

/// A step whose result is already known.
pub struct Ready<X>(PhantomData<X>);

/// A step whose result is undefined.
pub type Fail<R> = Ready<Undefined<R>>;

/// Declares steps as `Name<parameters> -> kind = result;`.
macro_rules! steps {
    ($($(#[$doc:meta])* $name:ident<$($parameter:ident: $bound:ident),+> -> $kind:ident = $result:ty;)+) => {$(
        $(#[$doc])*
        pub struct $name<$($parameter),+>(core::marker::PhantomData<($($parameter,)+)>);

        impl<$($parameter: $bound),+> $crate::engine::lazy::$kind::Step for $name<$($parameter),+> {
            type Out = $result;
        }
    )+};
}
pub(crate) use steps;

/// Declares the steps whose results meet `$bound`.
macro_rules! step_of {
    ($bound:path) => {
        pub trait Step {
            type Out: $bound;
        }

        pub type Run<S> = <S as Step>::Out;

        impl<X: $bound> Step for super::Ready<X> {
            type Out = X;
        }
    };
}

/// Only users' functions have steps of this kind.
pub mod any {
    step_of!(Sized);
}

/// Declares the trait `$branch` of conditions, and a module of conditionals for each kind.
macro_rules! conditionals {
    ($branch:ident; $($kind:ident: $bound:ident, $run:ident, $pick:ident;)+) => {
        pub trait $branch {
            $(#[doc(hidden)] type $run<T: $kind::Step, E: $kind::Step>: $kind::Step;)+
            $(#[doc(hidden)] type $pick<T: $bound, E: $bound>: $bound;)+
        }

        impl $branch for True {
            $(type $run<T: $kind::Step, E: $kind::Step> = T;)+
            $(type $pick<T: $bound, E: $bound> = T;)+
        }

        impl $branch for False {
            $(type $run<T: $kind::Step, E: $kind::Step> = E;)+
            $(type $pick<T: $bound, E: $bound> = E;)+
        }

        $(#[allow(dead_code, reason = "not every kind needs each alias")]
        pub mod $kind {
            use super::*;

            step_of!($bound);

            /// The choice is an argument, so the two look-ups take one level of the recursion limit.
            pub type If<C, T, E> = Run<ElseIf<C, T, E>>;
            /// The step that `If` runs, for the last argument of another `If`.
            pub type ElseIf<C, T, E> = <C as $branch>::$run<T, E>;
            /// Runs `S` once the `Int` `X` is known, or passes on an undefined `X`. While it checks
            /// this crate, the compiler would unroll a chain of `Run`s, but it stops at this.
            pub type After<X, S> = If<<X as Int>::IntSelect<True, True, True>, S, S>;
            /// Chooses between two finished results.
            pub type Pick<C, T, E> = <C as $branch>::$pick<T, E>;
        })+
    };
}

/// As `conditionals!`, for kinds that can pass on an undefined condition.
macro_rules! partial_conditionals {
    ($($kind:ident: $bound:ident, $run:ident, $pick:ident;)+) => {
        conditionals! { Branch; $($kind: $bound, $run, $pick;)+ }

        impl<R: Cause> Branch for Undefined<R> {
            $(type $run<T: $kind::Step, E: $kind::Step> = Ready<Self>;)+
            $(type $pick<T: $bound, E: $bound> = Self;)+
        }
    };
}

conditionals! {
    TotalBranch;
    digits: Digits, IfDigits, PickDigits;
    flag: Flag, IfFlag, PickFlag;
    ordering: Ordering, IfOrdering, PickOrdering;
    division: Division, IfDivision, PickDivision;
    repeat: Loop, IfLoop, PickLoop;
}

partial_conditionals! {
    boolean: Bool, IfBool, PickBool;
    nat: Nat, IfNat, PickNat;
    int: Int, IfInt, PickInt;
    dec: Dec, IfDec, PickDec;
    ratio: Ratio, IfRatio, PickRatio;
    complex: Complex, IfComplex, PickComplex;
    sci: Sci, IfSci, PickSci;
    list: List, IfList, PickList;
}
