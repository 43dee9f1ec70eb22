//! Bounds that hold only between a length and itself, so that `cargo check` compares two spellings.
//!
//! Each has the one impl, which generic code meets with no bound of its own. The other parameters
//! are there for the message.

use crate::{Const, FromConst, Nat, ToNat};

/// `Self` is `A + B`.
#[diagnostic::on_unimplemented(
    message = "an array of length `{N}` does not have the parts `{A}` and `{B}`",
    label = "the length must be the sum of the parts, spelled in that order",
    note = "if the lengths are equal but spelled differently, use `prove!`, or `unconcat`, which `cargo build` checks",
    note = "digits read from left to right: `Dig<Dig<Nil, D4>, D2>` is 42; to see each length whole and as you wrote it, run `cargo denary check`"
)]
pub trait SumOfParts<N, A, B> {}

#[diagnostic::do_not_recommend]
impl<N, A, B> SumOfParts<N, A, B> for N {}

/// `Self` is `Outer * Inner`.
#[diagnostic::on_unimplemented(
    message = "an array of length `{N}` does not have `{Outer}` rows of `{Inner}`",
    label = "the length must be the count of rows times the length of one, spelled in that order",
    note = "if the lengths are equal but spelled differently, use `prove!`, or `unflatten`, which `cargo build` checks",
    note = "digits read from left to right: `Dig<Dig<Nil, D4>, D2>` is 42; to see each length whole and as you wrote it, run `cargo denary check`"
)]
pub trait ProductOfRows<N, Inner, Outer> {}

#[diagnostic::do_not_recommend]
impl<N, Inner, Outer> ProductOfRows<N, Inner, Outer> for N {}

/// `Self` is the length of what is converted.
#[diagnostic::on_unimplemented(
    message = "an array of length `{Self}` cannot become one of length `{To}`",
    label = "the two lengths must be spelled alike",
    note = "if the lengths are equal but spelled differently, use `prove!`, or `cast` first, which `cargo build` checks",
    note = "digits read from left to right: `Dig<Dig<Nil, D4>, D2>` is 42; to see each length whole and as you wrote it, run `cargo denary check`"
)]
pub trait SameLength<To> {}

#[diagnostic::do_not_recommend]
impl<N> SameLength<N> for N {}

/// The length of a built-in array, with a message that fits a conversion.
#[diagnostic::on_unimplemented(
    message = "this conversion cannot check the length {M}, which is not known to be in denary's table",
    label = "this needs {M} as a number",
    note = "for a number, add it under `[env]` in `.cargo/config.toml`: DENARY_CONSTS = \"{M}\"",
    note = "or keep to `denary::Array<T, nat!({M})>`, which needs no table; `from_array` and `into_array` wait for `cargo build`",
    note = "for a generic parameter, add `where Const<{M}>: ToNat`"
)]
pub trait BuiltInLength<const M: usize> {
    type Length: Nat;
}

#[diagnostic::do_not_recommend]
impl<const M: usize> BuiltInLength<M> for ()
where
    Const<M>: ToNat,
{
    type Length = FromConst<M>;
}
