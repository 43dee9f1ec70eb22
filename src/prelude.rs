//! The kinds, their macros and alias modules, the bounds, `Array` and `Const`.
//!
//! ```
//! use denary::prelude::*;
//!
//! static_assert!(nat!(2 ** 10) <= 4096);
//! ```

#[doc(no_inline)]
pub use crate::{
    Array, AtLeast, AtMost, Between, Bool, Complex, Const, Dec, Defined, EqualTo, False, FromConst,
    GreaterThan, Int, LessThan, List, MultipleOf, Nat, NonZero, Number, PowerOfTwo, Ratio, Real,
    Sci, ToNat, True, Undefined, complex, cond, dec, generic_assert, int, list, nat, ratio, sci,
    static_assert,
};
#[doc(no_inline)]
pub use crate::{
    BaseBelowTwo, BelowZero, DegreeBelowOne, DivisionByZero, EvenRootOfNegative, FiguresBelowOne,
    IndexOutOfRange, Inexact, LengthMismatch, LogOfNegative, LogOfZero, NotAnInteger, NotReal,
    TooLarge, UnlimitedFigures,
};
#[cfg(feature = "typenum")]
#[doc(no_inline)]
pub use crate::{FromTypenum, IntoInt, IntoNat, IntoTypenum, ToSignedTypenum, ToTypenum};
