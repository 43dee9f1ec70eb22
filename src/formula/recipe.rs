//! A formula that is written down but not evaluated. The attribute's `emit/recipe.rs` says what it is for.

use core::marker::PhantomData;

use super::call::{Calling, Passing};
use super::operations::{AndThen, Apart, Cast, Fit, IfElse, OrElse, Repeat};
use crate::Int;
use crate::kinds::int::kind::{Apply, Op};
use crate::repr::{Dig, Negated, Nil};

/// Implemented by each part of a recipe: a number, or an operation.
pub trait Recipe {
    type Result;
}

pub struct Given<X>(PhantomData<X>);
pub struct Step<O, A, B = Nil>(PhantomData<(O, A, B)>);
pub struct SetApart<const IS_REPEAT: bool, const INDEX: usize, X>(PhantomData<X>);

macro_rules! recipes {
    ($([$($parameters:tt)*] $recipe:ty = $result:ty;)+) => {$(
        impl<$($parameters)*> Recipe for $recipe {
            type Result = $result;
        }
    )+};
}

recipes! {
    [] Nil = Self;
    [H, D] Dig<H, D> = Self;
    [P] Negated<P> = Self;
    [X] Given<X> = X;
    [T] Fit<T> = Self;
    [T] Cast<T> = Self;
    [F, const COUNT: usize] Calling<F, COUNT> = Self;
    [X: Recipe] AndThen<X> = AndThen<X::Result>;
    [X: Recipe] OrElse<X> = OrElse<X::Result>;
    [X: Recipe, Y: Recipe] IfElse<X, Y> = IfElse<X::Result, Y::Result>;
    [N: Recipe, C: Recipe, D: Recipe] Passing<N, C, D> = Passing<N::Result, C::Result, D::Result>;
    [O: Recipe<Result: Op>, A: Recipe<Result: Int>, B: Recipe<Result: Int>] Step<O, A, B> =
        Apply<O::Result, A::Result, B::Result>;
}

impl<const IS_REPEAT: bool, const INDEX: usize, X: Recipe<Result: Int>> Recipe
    for SetApart<IS_REPEAT, INDEX, X>
where
    (): Repeat<IS_REPEAT>,
{
    type Result = Apart<IS_REPEAT, INDEX, X::Result>;
}
