//! The impls of the bounds.
//!
//! There is one for each outermost type, and no blanket one. So a generic `N` matches none, and the
//! error names the bound that it lacks; and the current solver, which would try a second impl that
//! matches, does the work once. Between integers, the error comes from `verdict`.

use super::bounds::*;
use super::verdict::{Judge, Met, OnPositives, Operand, Outcome};
use crate::Const;
use crate::constant::Listed;
use crate::constant::table::Table;
use crate::engine::digits::{Digit, Digits, Positive};
use crate::kinds::complex::kind::Cx;
use crate::kinds::ratio::kind::Frac;
use crate::repr::{Decimal, Dig, Measured, Negated, Nil};

/// `for<'a>` lets an impl with no parameters have a condition that fails.
macro_rules! judged {
    ($attribute:tt $name:ident: $([$($header:tt)*] $number:ty $(, $limit:ty)*;)+) => {$(
        judged!(@one $attribute $name [$($header)*] $number $(, $limit)*);
    )+};
    (@one [$($attribute:meta)?] $name:ident [$($header:tt)*] $number:ty $(, $limit:ty)*) => {
        $(#[$attribute])?
        #[doc(hidden)]
        impl<$($header)*> $name<$($limit),*> for $number
        where
            for<'a> Self: Operand,
            for<'a> rule::$name: Judge<Self, $($limit,)* Holds: Outcome<rule::$name, (Self, $($limit,)*), Verdict: Met>>,
        {
        }
    };
}

/// The impls that do not depend on what the limits are.
macro_rules! any_limits {
    ($name:ident $(, $limit:ident)*) => {
        judged! { [] $name: [const N: usize, X $(, $limit)*] Listed<N, X> $(, $limit)*; }
        judged! { [diagnostic::do_not_recommend] $name:
            [X, Y $(, $limit)*] Decimal<X, Y> $(, $limit)*;
            [X, Y $(, $limit)*] Frac<X, Y> $(, $limit)*;
            [X, Y $(, $limit)*] Measured<X, Y> $(, $limit)*;
        }
    };
}

/// The impls for an integer, by its last limit, but for a limit above zero.
macro_rules! integer {
    ($name:ident [$($header:tt)*] $number:ty $(, $first:ident)?) => {
        judged! { [] $name:
            [$($header)* $($first)?] $number $(, $first)?, Nil;
            [$($header)* A, $($first)?] $number $(, $first)?, Negated<A>;
            [$($header)* const N: usize, A, $($first)?] $number $(, $first)?, Listed<N, A>;
        }
        judged! { [diagnostic::do_not_recommend] $name:
            [$($header)* A, B, $($first)?] $number $(, $first)?, Decimal<A, B>;
            [$($header)* A, B, $($first)?] $number $(, $first)?, Frac<A, B>;
            [$($header)* A, B, $($first)?] $number $(, $first)?, Measured<A, B>;
        }
    };
}

/// The commonest case: a number and one limit, both above zero.
macro_rules! positives {
    ($name:ident, $first:ident) => {
        judged! { [] $name: [H, D, A, B, $first] Dig<H, D>, $first, Dig<A, B>; }
    };
    ($name:ident) => {
        #[doc(hidden)]
        impl<H: Digits, D: Digit, A, B> $name<Dig<A, B>> for Dig<H, D>
        where
            Self: Positive,
            Dig<A, B>: Positive,
            rule::$name: OnPositives<
                    H,
                    D,
                    A,
                    B,
                    Holds: Outcome<rule::$name, (Self, Dig<A, B>), Verdict: Met>,
                >,
        {
        }
    };
}

macro_rules! bounds {
    ([$($unary:ident)+] [$($binary:ident)+] [$($ternary:ident)+]) => {
        bounds!($($unary)+; $($binary)+ $($ternary<Lo>)+);
    };
    ($($unary:ident)+; $($name:ident $(<$first:ident>)?)+) => {
        $(
            any_limits!($unary);
            judged! { [] $unary: [] Nil; [H, D] Dig<H, D>; [P] Negated<P>; }
        )+
        $(
            any_limits!($name $(, $first)?, Limit);
            integer!($name [] Nil $(, $first)?);
            integer!($name [H, D,] Dig<H, D> $(, $first)?);
            integer!($name [P,] Negated<P> $(, $first)?);
            positives!($name $(, $first)?);
            judged! { [] $name:
                [A, B $(, $first)?] Nil $(, $first)?, Dig<A, B>;
                [P, A, B $(, $first)?] Negated<P> $(, $first)?, Dig<A, B>;
            }
        )+
    };
}

denary_macros::with_bounds!(bounds! {});

// A complex number meets no other bound.
judged! { [diagnostic::do_not_recommend] NonZero: [X, Y] Cx<X, Y>; }
judged! { [diagnostic::do_not_recommend] Defined: [X, Y] Cx<X, Y>; }
judged! { [diagnostic::do_not_recommend] EqualTo: [X, Y, Limit] Cx<X, Y>, Limit; }

denary_macros::with_bounds!(__pass_bounds_on! { Const, Table, usize, [__Lo,] __Lo });
