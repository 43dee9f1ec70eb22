//! Changes how a number in a type is spelled.
//!
//! A natural has one type, with no lifetime in it. So if `L` and `R` have the same digits,
//! `X::With<L>` and `X::With<R>` are one projection, whatever an impl says, and each function here
//! converts a type to itself.

use core::mem::ManuallyDrop;
use core::ptr;

use crate::read::Form;
use crate::{Array, Nat};

/// A type that has the number `N` among its parameters, so that an [`Equal`](crate::Equal) can cast it.
///
/// Implement it once for each number, with a `PLACE` that tells the impls apart. It needs no
/// `unsafe`: a cast only ever converts a type to itself, and a wrong impl just fails to compile there.
///
/// ```
/// use denary::prelude::*;
/// use denary::{Replace, arr, prove};
///
/// struct Matrix<R: Nat, C: Nat>(Array<Array<f32, C>, R>);
///
/// impl<R: Nat, C: Nat> Replace<R, 0> for Matrix<R, C> {
///     type With<M: Nat> = Matrix<M, C>;
/// }
/// impl<R: Nat, C: Nat> Replace<C, 1> for Matrix<R, C> {
///     type With<M: Nat> = Matrix<R, M>;
/// }
///
/// fn tidy<R: Nat, C: Nat>(matrix: Matrix<R, nat!(C + C)>) -> Matrix<R, nat!(2 * C)> {
///     prove!(C + C == 2 * C).cast::<_, 1>(matrix)
/// }
/// assert_eq!(tidy::<_, nat!(1)>(Matrix(arr![arr![1.0, 2.0]])).0[0], [1.0, 2.0]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no number `{N}` that a proof can replace",
    label = "the left side of the proof must be spelled as in this type",
    note = "`flip` turns a proof around; a type of your own implements `Replace` once for each of its numbers",
    note = "digits read from left to right: `Dig<Dig<Nil, D4>, D2>` is 42, as `cargo denary` would print it"
)]
pub trait Replace<N: Nat, const PLACE: usize> {
    /// The same type, with `M` in that place. See [`Replace`] for an example.
    type With<M: Nat>;
}

#[diagnostic::do_not_recommend]
impl<T, N: Nat> Replace<N, 0> for Array<T, N> {
    type With<M: Nat> = Array<T, M>;
}

/// Whether both are defined, with the same digits. It rests on no arithmetic.
pub const fn is_one_number<L: Nat, R: Nat>() -> bool {
    let (Form::Integer(left), Form::Integer(right)) = (L::NUMBER_AS_FORM, R::NUMBER_AS_FORM) else {
        return false;
    };
    let (mut left, mut right) = (left.digits, right.digits);
    loop {
        match (left, right) {
            (Some(ours), Some(theirs)) if ours.low == theirs.low => {
                (left, right) = (ours.high, theirs.high)
            }
            _ => return left.is_none() && right.is_none(),
        }
    }
}

/// No witness exists where this fails, so it is optimised away. It cannot be a compile error, since
/// code that a failed `Equal::test` skips is instantiated all the same.
#[inline]
const fn assert_one_number<L: Nat, R: Nat>() {
    assert!(const { is_one_number::<L, R>() });
}

#[inline]
pub const fn by_value<L: Nat, R: Nat, X, const PLACE: usize>(value: X) -> X::With<R>
where
    X: Replace<L, PLACE, With<L> = X>,
{
    assert_one_number::<L, R>();
    let value = ManuallyDrop::new(value);
    // SAFETY: the two types are one, as the module's comment shows, and the original is not dropped.
    unsafe { ptr::from_ref(&value).cast::<X::With<R>>().read() }
}

#[inline]
pub const fn by_reference<L: Nat, R: Nat, X, const PLACE: usize>(value: &X) -> &X::With<R>
where
    X: Replace<L, PLACE, With<L> = X>,
{
    assert_one_number::<L, R>();
    // SAFETY: the two types are one.
    unsafe { &*ptr::from_ref(value).cast() }
}

#[inline]
pub const fn by_mutable_reference<L: Nat, R: Nat, X, const PLACE: usize>(
    value: &mut X,
) -> &mut X::With<R>
where
    X: Replace<L, PLACE, With<L> = X>,
{
    assert_one_number::<L, R>();
    // SAFETY: the two types are one.
    unsafe { &mut *ptr::from_mut(value).cast() }
}
