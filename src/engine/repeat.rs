//! Loops that run for more steps than the recursion limit allows.
//!
//! A look-up that is an argument of another costs less of the limit than a nested one: nothing on
//! the current solver, and half on the next. So a stride is four steps in a row, and each level of
//! the recursion runs four strides.

use core::marker::PhantomData;

use super::digits::Digits;
use super::digits::div::{Division, Split};

/// The state of a loop.
pub trait Loop {
    /// The state one step later.
    type Step: Loop;
    /// The state four steps later.
    type Stride: Loop;
    /// The two numbers that the loop ends with.
    type Outcome: Division;
}

pub type Step<S> = <S as Loop>::Step;
pub type Stride<S> = <S as Loop>::Stride;

/// The two numbers that a loop ends with, from the state `S`.
pub type Outcome<S> = <S as Loop>::Outcome;
pub type First<Pair> = <Pair as Division>::Quotient;
pub type Second<Pair> = <Pair as Division>::Remainder;

pub struct Done<X, Y = crate::repr::Nil>(PhantomData<(X, Y)>);

impl<X: Digits, Y: Digits> Loop for Done<X, Y> {
    type Step = Self;
    type Stride = Self;
    type Outcome = Split<X, Y>;
}

/// Declares states as `Name<parameters> => next state;`. One blanket impl for them all would
/// overflow the next trait solver while it checks this crate.
macro_rules! states {
    ($($(#[$doc:meta])* $name:ident<$($parameter:ident: $bound:ident),+> => $next:ty;)+) => {$(
        $(#[$doc])*
        pub struct $name<$($parameter),+>(core::marker::PhantomData<($($parameter,)+)>);

        const _: () = {
            use $crate::engine::repeat::{Loop, Step, Stride};

            impl<$($parameter: $bound),+> Loop for $name<$($parameter),+> {
                type Step = $next;
                type Stride = Step<Step<Step<Step<Self>>>>;
                type Outcome =
                    <Stride<Stride<Stride<Stride<Self>>>> as Loop>::Outcome;
            }
        };
    )+};
}
pub(crate) use states;
