//! Calls of a `const fn` that has the attribute.

use core::marker::PhantomData;

use super::Untranslated;
use super::faults::NoAttribute;
use super::operations::Again;
use super::primitive::Primitive;
use crate::engine::digits::Digits;
use crate::kinds::int::kind::{Apply, Op};
use crate::kinds::int::sign::Sign;
use crate::repr::Nil;
use crate::{Int, Undefined};

/// Implemented by the hidden type that has the name of a function of `COUNT` operands.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a function that a formula can call with {COUNT} operand(s)",
    label = "expected a free `const fn` that has `#[const_exprs]`",
    note = "it must take integers and give an integer or a `bool`, and its body must be `let`s and a formula; write a loop as recursion"
)]
pub trait Function<const COUNT: usize> {
    type Output: Primitive;
    type Parameters: Parameters;
    type Body: Body;
}

/// Implemented by the same type. It is apart, so that a wrong call fails in one place.
pub trait Body {
    type Value<A: Arguments>: Int;
}

#[diagnostic::do_not_recommend]
impl<const COUNT: usize> Function<COUNT> for Untranslated {
    type Output = i128;
    type Parameters = NoMore;
    type Body = Self;
}

impl Body for Untranslated {
    type Value<A: Arguments> = Undefined<NoAttribute<()>>;
}

/// A list of arguments, or of their types.
pub struct With<First, Rest>(PhantomData<(First, Rest)>);
pub enum NoMore {}

pub trait Parameters {
    type First: Primitive;
    type Rest: Parameters;
}

impl<First: Primitive, Rest: Parameters> Parameters for With<First, Rest> {
    type First = First;
    type Rest = Rest;
}

impl Parameters for NoMore {
    type First = i128;
    type Rest = Self;
}

pub trait Arguments {
    type First: Int;
    type Rest: Arguments;
    /// A number that is known once each argument is, and undefined if one is.
    type Known: Int;
}

impl<First: Int, Rest: Arguments> Arguments for With<First, Rest> {
    type First = First;
    type Rest = Rest;
    type Known = Apply<Again, First, Rest::Known>;
}

impl Arguments for NoMore {
    type First = Nil;
    type Rest = Self;
    type Known = Nil;
}

pub type Call<F, A> = Apply<Calling<F, A>, <A as Arguments>::Known>;

pub struct Calling<F, A>(PhantomData<(F, A)>);

impl<F: Body, List: Arguments> Op for Calling<F, List> {
    type Out<S: Sign, A: Digits, U: Sign, B: Digits> = F::Value<List>;
}

/// Hides a call from `type_fn!`, which would run it in a loop, at a cost in depth.
pub type Once<X> = X;
