//! A formula that is written down but not evaluated. The attribute's `emit/recipe.rs` says what it is for.

use core::marker::PhantomData;

use super::call::{Calling, Passing};
use super::operations::{AndThen, Apart, Cast, Fit, IfElse, OrElse, Repeat};
use crate::Int;
use crate::kinds::int::kind::{Apply, Op};
use crate::repr::{Dig, Negated, Nil};

/// Implemented by each part of a recipe: a number, or an operation.
pub trait Recipe {
    type RecipeResult;
}

pub struct Given<X>(PhantomData<X>);
pub struct Step<O, A, B = Nil>(PhantomData<(O, A, B)>);
pub struct SetApart<const IS_REPEAT: bool, const INDEX: usize, X>(PhantomData<X>);

macro_rules! recipes {
    ($([$($parameters:tt)*] $recipe:ty = $result:ty;)+) => {$(
        impl<$($parameters)*> Recipe for $recipe {
            type RecipeResult = $result;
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
    [X: Recipe] AndThen<X> = AndThen<X::RecipeResult>;
    [X: Recipe] OrElse<X> = OrElse<X::RecipeResult>;
    [X: Recipe, Y: Recipe] IfElse<X, Y> = IfElse<X::RecipeResult, Y::RecipeResult>;
    [N: Recipe, C: Recipe, D: Recipe] Passing<N, C, D> = Passing<N::RecipeResult, C::RecipeResult, D::RecipeResult>;
    [O: Recipe<RecipeResult: Op>, A: Recipe<RecipeResult: Int>, B: Recipe<RecipeResult: Int>] Step<O, A, B> =
        Apply<O::RecipeResult, A::RecipeResult, B::RecipeResult>;
}

impl<const IS_REPEAT: bool, const INDEX: usize, X: Recipe<RecipeResult: Int>> Recipe
    for SetApart<IS_REPEAT, INDEX, X>
where
    (): Repeat<IS_REPEAT>,
{
    type RecipeResult = Apart<IS_REPEAT, INDEX, X::RecipeResult>;
}
