//! The ways for a formula to be undefined that plain numbers lack, each with its error.

use core::marker::PhantomData;

use crate::search::refusal::{Refusal, Spell, Verdict};
use crate::undefined::{Cause, Explained, Reason};

/// The value `X` is `Above` or `Below` what `T` holds.
pub struct Overflow<Side, T, X>(PhantomData<(Side, T, X)>);

impl<Side: 'static, T: 'static, X: 'static> Cause for Overflow<Side, T, X> {
    const REASON: Reason = Reason::TooLarge;
}

impl<Side, T, X: Spell> Explained for Overflow<Side, T, X>
where
    Refusal<Side, X>: Verdict<T>,
{
    type Const = <Refusal<Side, X> as Verdict<T>>::Const;
}

macro_rules! faults {
    ($($name:ident, $words:ident: $message:literal, $label:literal;)+) => {$(
        pub struct $name<T>(PhantomData<T>);

        #[diagnostic::on_unimplemented(message = $message, label = $label)]
        pub trait $words<T> {
            type Const;
        }

        impl<T: 'static> Cause for $name<T> {
            const REASON: Reason = Reason::TooLarge;
        }

        impl<T> Explained for $name<T>
        where
            Self: $words<T>,
        {
            type Const = <Self as $words<T>>::Const;
        }
    )+};
}

faults! {
    HugePower, PowerFits: "a power in a formula is too large for `{T}`",
        "with these constants, it has over 40 digits";
    WideShift, ShiftFits: "a formula shifts a `{T}` by its whole width or more, or by less than zero",
        "with these constants, the shift overflows";
    NoAttribute, IsTranslated: "a formula leads to a `const fn` that it cannot call",
        "each function on the way needs `#[const_exprs]`, and a body of `let`s and a formula";
    Misread, IsReadRightly: "a formula leads to a `const fn` that `#[const_exprs]` could not follow",
        "on the way, an operand is not an integer, or a name hides a primitive type or a function that has the attribute";
}
