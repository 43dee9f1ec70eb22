//! Empty functions, whose bounds make `cargo check` confirm what `prove!` took for granted.

pub use super::equal::witness;
use crate::repr::{Dig, Nil};
use crate::{Const, Nat, NatOf, ToNat};

#[diagnostic::on_unimplemented(
    message = "`prove!` took `{Self}` to be `{Meaning}`, which it is not",
    label = "these must be one type, spelled alike",
    note = "write an alias as it is declared; names that are spelled alike must be one type, and `U8` or `FromConst` must be denary's",
    note = "digits read from left to right: `Dig<Dig<Nil, D4>, D2>` is 42, as `cargo denary` would print it"
)]
pub trait StandsFor<Meaning> {}

#[diagnostic::do_not_recommend]
impl<X> StandsFor<X> for X {}

pub const fn same<Name: StandsFor<Meaning>, Meaning>() {}

pub const fn natural<N: Nat>() {}

pub const fn natural_entry<Entry: ToNat>() {}

pub const fn number_of<Entry: ToNat, Name: StandsFor<NatOf<Entry>>>() {}

#[diagnostic::on_unimplemented(
    message = "`prove!` took `{Self}` to be denary's `Const`, which it is not",
    label = "give this type another name, or bound its number"
)]
pub trait IsConst {}

#[diagnostic::do_not_recommend]
impl<const N: usize> IsConst for Const<N> {}

pub const fn constant<Name: IsConst>() {}

#[diagnostic::on_unimplemented(
    message = "this constant is negative, and `prove!` is about natural numbers",
    label = "expected zero or more"
)]
pub trait NotNegative {}

#[diagnostic::do_not_recommend]
impl NotNegative for Nil {}
#[diagnostic::do_not_recommend]
impl<H, D> NotNegative for Dig<H, D> {}

pub const fn not_negative<Constant: NotNegative>() {}

macro_rules! bounds {
    ([$($unary:ident)+] [$($binary:ident)+] [$($ternary:ident)+]) => {
        bounds!($($unary<>)+ $($binary<B>)+ $($ternary<Lo, Hi>)+);
    };
    ($($name:ident<$($limit:ident),*>)+) => {$(
        #[allow(non_snake_case, reason = "an error names it as the bound")]
        pub const fn $name<N: crate::$name<$($limit),*>, $($limit),*>() {}
    )+};
}

denary_macros::with_bounds!(bounds! {});
