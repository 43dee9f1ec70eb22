//! Results that do not exist, and why.

use core::marker::PhantomData;

/// A result that does not exist, such as `Undefined<DivisionByZero>`.
///
/// It belongs to every kind, which is what lets generic code divide without a bound. Every later
/// operation passes it on. It meets no bound, and reading it is a compile error that gives the
/// reason.
///
/// ```
/// use denary::prelude::*;
///
/// let _: Undefined<DivisionByZero> = <nat!(0 * (1 / 0))>::default();
/// ```
///
/// ```compile_fail,E0080
/// use denary::prelude::*;
///
/// let _ = <nat!(3 - 5)>::USIZE; // undefined: a natural number went below zero
/// ```
#[repr(transparent)]
pub struct Undefined<R> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> R>,
}

/// A type that names a reason.
pub trait Cause: 'static {
    const REASON: Reason;
}

/// Never holds. Asking it of a reason gives an error under `cargo check`, in that reason's words.
pub trait Explained {
    type Const;
}

macro_rules! reasons {
    ($($name:ident: $words:literal,)+) => {
        /// Why a result does not exist: one variant for each reason that
        /// [`Undefined`] can carry. The module `mirror` has an example.
        #[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)]
        #[non_exhaustive]
        pub enum Reason {
            $(#[doc = concat!("Undefined: ", $words, ".")] $name,)+
        }

        impl Reason {
            #[inline]
            pub(crate) const fn words(self) -> &'static str {
                match self {
                    $(Self::$name => $words,)+
                }
            }
        }

        mod explained {$(
            #[diagnostic::on_unimplemented(message = $words, label = "this number is undefined")]
            pub trait $name {
                type Const;
            }

            impl super::Explained for super::causes::$name
            where
                for<'a> Self: $name,
            {
                type Const = <Self as $name>::Const;
            }
        )+}

        /// The reasons, as types.
        pub mod causes {$(
            #[doc = concat!("Undefined: ", $words, ".")]
            /// See [`Undefined`](crate::Undefined) for an example.
            #[derive(Debug)]
            pub enum $name {}

            impl super::Cause for $name {
                const REASON: super::Reason = super::Reason::$name;
            }
        )+}
    };
}

reasons! {
    BelowZero: "a natural number went below zero",
    DivisionByZero: "division by zero",
    Inexact: "the result is not exact in this kind of number",
    TooLarge: "the result is too large: it has more digits than the size limit allows",
    LogOfZero: "the logarithm of zero",
    LogOfNegative: "the logarithm of a negative number",
    BaseBelowTwo: "a logarithm with a base below 2",
    EvenRootOfNegative: "an even root of a negative number",
    DegreeBelowOne: "a root with a degree below 1",
    NotAnInteger: "an operand that must be an integer is not one",
    NotReal: "a complex number has no order, and is not a real number",
    FiguresBelowOne: "fewer than one significant figure",
    UnlimitedFigures: "an exact number has no count of significant figures",
    IndexOutOfRange: "an index past the end of a list",
    LengthMismatch: "two lists of different lengths",
    NotAList: "a list is compared with a number",
}
