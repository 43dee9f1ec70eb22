//! The bounds behind `require!`. `X` is the condition, as a number.

use super::Passes;
use super::primitive::TypeConst;
use super::tables::for_bool::{Const, ToConst};
use crate::engine::digits::Digits;
use crate::kinds::int::kind::{Apply, Op};
use crate::kinds::int::sign::PlusSign;
use crate::repr::{Dig, Nil};
use crate::{Int, Undefined};

#[diagnostic::on_unimplemented(
    message = "this requirement is not met",
    label = "with these constants, the condition below is false"
)]
pub trait RequirementIsMet {
    type OnceMet;
}

#[diagnostic::do_not_recommend]
impl RequirementIsMet for Const<true> {
    type OnceMet = ();
}

/// A trait that generic code has only where it states the requirement.
macro_rules! stated {
    ($item:item) => {
        #[diagnostic::on_unimplemented(
            message = "this needs a requirement that the item around it does not state",
            label = "put `#[const_exprs]` on that item, and add the `require!` shown below to its `where` clause"
        )]
        $item
    };
}

stated! {
    /// Implemented by a condition that is known. As the `Self` type, it makes the solver wait for its constants.
    pub trait Requires {
        /// Unknown if the condition is false.
        type OnceMet;
    }
}

/// A blanket impl would word a missing `require!` as a missing formula.
macro_rules! conditions {
    ($([$($parameter:ident),*] $number:ty;)+) => {$(
        impl<$($parameter,)* C, T> Requires for $number
        where
            Self: ToConst<Const = C>,
            C: RequirementIsMet<OnceMet = T>,
        {
            type OnceMet = T;
        }
    )+};
}

conditions! {
    [] Nil;
    [H, D] Dig<H, D>;
    [R] Undefined<R>;
}

/// Each trait requires that a left side, which starts with `Self`, equals the number `R` by the operation `E`.
/// It also implies that the two are one type, so that generic code can use one for the other.
///
/// A false condition must give one error, and not a mismatch too. So the equation is behind a gate, whose
/// `Self` type is known only if the condition holds.
macro_rules! equations {
    ($($name:ident, $gate:ident<$($parameter:ident: $bound:path),*>, $kind:ident { $($member:tt)+ })+) => {$(
        stated! {
            pub trait $name<E: Op, $($parameter: $bound,)* R: Int>:
                $kind<$($member)+ = R>
                + Passes<Apply<E, R, R>, Same = Apply<E, R, R>>
                + Passes<Apply<E, R, R>, Same: Requires>
            {
            }
        }

        impl<E: Op, A: $kind, $($parameter: $bound,)* R: Int, Met> $name<E, $($parameter,)* R> for A
        where
            Apply<E, <A as $kind>::$($member)+, R>: Requires<OnceMet = Met>,
            Met: $gate<Apply<E, R, R>, A, $($parameter,)* R>,
        {
        }

        pub trait $gate<X, A, $($parameter: $bound,)* R>:
            Passes<X, Same = X>
            + Passes<X, Same: Requires>
            + Passes<A, Same = A>
            + Passes<A, Same: $kind<$($member)+ = R>>
        {
        }

        impl<Met, X: Requires, A: $kind<$($member)+ = R>, $($parameter: $bound,)* R> $gate<X, A, $($parameter,)* R> for Met {}
    )+};
}

equations! {
    RequiresLeft, LeftIs<O: Op, B: Int>, Int { IntLeft<O, B> }
    RequiresRight, RightIs<O: Op, B: Digits>, Int { IntRight<O, PlusSign, B> }
    RequiresValue, ValueIs<>, TypeConst { Value }
}
