//! The trait `Nat`, and how an operation reaches the digits of its operands.

use super::storage::Pair;
use crate::Int;
use crate::engine::digits::shortcut::{Factor, Summing};
use crate::engine::digits::width::{Both, Of, Width};
use crate::engine::digits::{Append, AsNat, Digit, Digits, Positive, Walks};
use crate::repr::*;
use crate::undefined::{Cause, Undefined};

/// A natural number: 0, 1, 2, …
///
/// This one bound allows every operation of [`nat!`](crate::nat!), and the result is a `Nat` again.
/// Code that names only concrete numbers needs no bound at all. Read a value with
/// [`N::USIZE`](Int::USIZE), or another of the constants that [`Int`] holds.
///
/// ```
/// use denary::prelude::*;
///
/// fn bytes<Bits: Nat>() -> usize {
///     <nat!(div_ceil(Bits, 8))>::USIZE
/// }
/// assert_eq!(bytes::<nat!(12)>(), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a natural number",
    label = "expected a `Nat`, such as `nat!(3)`",
    note = "a number of typenum's converts with `FromTypenum<U>`, from the feature `typenum`"
)]
pub trait Nat: Int {
    #[doc(hidden)]
    type NatLeft<O: Op, B: Nat>: Nat;
    #[doc(hidden)]
    type NatRight<O: Op, A: Digits>: Nat;
    #[doc(hidden)]
    type NatAdd<B: Nat>: Nat;
    #[doc(hidden)]
    type NatAddTo<A: Digits, X: Digit>: Nat;
    #[doc(hidden)]
    type NatMul<B: Nat>: Nat;
    #[doc(hidden)]
    type NatMulBy<A: Digits, X: Digit>: Nat;
    #[doc(hidden)]
    type NatNegated: Int;
    #[doc(hidden)]
    type NatStorage<T>;
}

/// An operation on two defined naturals. One with a single operand ignores `B`.
pub trait Op {
    type Out<A: Digits, B: Digits>: Nat;
}

/// Asks each operand in turn to pass its digits on. An undefined one answers with itself, and a
/// generic one holds the work back until it is known.
pub type Apply<O, A, B = Nil> = <A as Nat>::NatLeft<O, B>;
pub type OnDigits<O, A, B = Nil> = <O as Op>::Out<A, B>;

/// A result that may have grown past the size limit.
pub type Limited<X> = <Of<X> as Width>::Limited<X>;

#[diagnostic::do_not_recommend]
impl Nat for Nil {
    type NatLeft<O: Op, B: Nat> = B::NatRight<O, Self>;
    type NatRight<O: Op, A: Digits> = O::Out<A, Self>;
    type NatAdd<B: Nat> = B;
    type NatAddTo<A: Digits, X: Digit> = AsNat<Append<A, X>>;
    type NatMul<B: Nat> = B::NatMulBy<Nil, D0>;
    type NatMulBy<A: Digits, X: Digit> = Self;
    type NatNegated = Self;
    type NatStorage<T> = [T; 0];
}

/// `(10A + X) + (10H + Y)`. No other kind calls it, which leaves the tables room for 18 digits.
pub type SumOf<A, X, H, Y, Column> = <<Both<<A as Walks>::Within17, <H as Walks>::Within17> as Width>::Summing<Column, X, Y> as Summing>::Sum<A, H>;
/// `(10A + X) × B`, where `H` is the higher digits of `B`.
type ProductOf<A, X, H, B> = <<Both<<A as Walks>::Within8, <H as Walks>::Within8> as Width>::Factor<
    A,
    X,
> as Factor>::Product<B>;

denary_macros::table!(nat);

#[diagnostic::do_not_recommend]
impl<R: Cause> Nat for Undefined<R> {
    type NatLeft<O: Op, B: Nat> = Self;
    type NatRight<O: Op, A: Digits> = Self;
    type NatAdd<B: Nat> = Self;
    type NatAddTo<A: Digits, X: Digit> = Self;
    type NatMul<B: Nat> = Self;
    type NatMulBy<A: Digits, X: Digit> = Self;
    type NatNegated = Self;
    // Too large to lay out, so that `size_of` cannot turn it into a number.
    type NatStorage<T> = [(Self, u8); usize::MAX];
}
