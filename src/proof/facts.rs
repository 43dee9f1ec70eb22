//! Empty functions, whose bounds make `cargo check` confirm what `prove!` took for granted.

pub use super::equal::witness;
use crate::Nat;

#[diagnostic::on_unimplemented(
    message = "`prove!` took `{Self}` to be `{Meaning}`, which it is not",
    label = "these must be one type, spelled alike",
    note = "write an alias as it is declared; a name such as `U8` must be that of `denary::consts`",
    note = "digits read from left to right: `Dig<Dig<Nil, D4>, D2>` is 42, as `cargo denary` would print it"
)]
pub trait StandsFor<Meaning> {}

#[diagnostic::do_not_recommend]
impl<X> StandsFor<X> for X {}

pub const fn same<Name: StandsFor<Meaning>, Meaning>() {}

pub const fn natural<N: Nat>() {}

macro_rules! bounds {
    ($($name:ident<$($limit:ident),*>)+) => {$(
        #[allow(non_snake_case, reason = "an error names it as the bound")]
        pub const fn $name<N: crate::$name<$($limit),*>, $($limit),*>() {}
    )+};
}

bounds! {
    LessThan<B> AtMost<B> GreaterThan<B> AtLeast<B> EqualTo<B> Between<Lo, Hi> MultipleOf<B>
    NonZero<> PowerOfTwo<> Defined<>
}
