//! Calls of a `const fn` that has the attribute.

use core::marker::PhantomData;

use super::Untranslated;
use super::faults::NoAttribute;
use super::primitive::Primitive;
use crate::engine::digits::{AsNat, Digits};
use crate::kinds::int::kind::{Apply, Op};
use crate::kinds::int::sign::{Sign, Signed};
use crate::repr::Nil;
use crate::{Int, Undefined};

/// Implemented by the translation of a function of `COUNT` operands.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not take {COUNT} argument(s)",
    label = "a formula must pass each const argument too, as in `bytes::<N>()`"
)]
pub trait Function<const COUNT: usize> {
    type Output: Primitive;
    type Parameters: Parameters;
}

/// Implemented by the same type. It is apart, so that a wrong call fails in one place.
pub trait Body {
    /// Whether it calls no function.
    const IS_LEAF: bool = false;
    /// Whether it calls only leaves. rustc could not evaluate some deeper calls that a formula can.
    const IS_SHALLOW: bool = false;
    type Value<A: Arguments>: Int;
}

#[diagnostic::do_not_recommend]
impl<const COUNT: usize> Function<COUNT> for Untranslated {
    type Output = i128;
    type Parameters = NoMore;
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
}

impl<First: Int, Rest: Arguments> Arguments for With<First, Rest> {
    type First = First;
    type Rest = Rest;
}

impl Arguments for NoMore {
    type First = Nil;
    type Rest = Self;
}

/// A call takes its arguments two at a time, as an operation does, so that it waits for each and names
/// each once. A zero fills the last pair. The body gets them in reverse.
///
/// ```text
/// f(a, b)    = Apply<Calling<F, 2>, a, b>
/// f(a, b, c) = Apply<Passing<Calling<F, 3>, c, 0>, a, b>
/// ```
pub trait Call: Op {
    /// The same call, with two more arguments known.
    type After<A: Int, B: Int>: Call;
}

/// Takes the last two arguments. `COUNT` is only for `cargo denary` to read.
pub struct Calling<F, const COUNT: usize, Earlier = NoMore>(PhantomData<(F, Earlier)>);

impl<F: Body, const COUNT: usize, Earlier: Arguments> Op for Calling<F, COUNT, Earlier> {
    type Out<S: Sign, A: Digits, U: Sign, B: Digits> =
        F::Value<With<Signed<U, AsNat<B>>, With<Signed<S, AsNat<A>>, Earlier>>>;
}

impl<F: Body, const COUNT: usize, Earlier: Arguments> Call for Calling<F, COUNT, Earlier> {
    type After<A: Int, B: Int> = Calling<F, COUNT, With<B, With<A, Earlier>>>;
}

/// Takes the two arguments before `C` and `D`.
pub struct Passing<Next, C, D>(PhantomData<(Next, C, D)>);

impl<Next: Call, C: Int, D: Int> Op for Passing<Next, C, D> {
    type Out<S: Sign, A: Digits, U: Sign, B: Digits> =
        Apply<Next::After<Signed<S, AsNat<A>>, Signed<U, AsNat<B>>>, C, D>;
}

impl<Next: Call, C: Int, D: Int> Call for Passing<Next, C, D> {
    type After<A: Int, B: Int> = Passing<Next::After<A, B>, C, D>;
}

/// Hides a call from `type_fn!`, which would run it in a loop, at a cost in depth.
pub type Once<X> = X;
