//! Rust's constants as numbers: a `const N: usize` parameter here, and `{ CONST }` in `braced`.

pub mod braced;

use crate::consts::*;
use crate::engine::digits::{AsNat, Digits};
#[cfg(feature = "large-consts")]
use crate::repr::*;
use crate::shorthand::*;
use crate::{Int, Nat};

/// A `const N: usize` as a type, for [`FromConst`] and for the bounds.
///
/// ```
/// use denary::prelude::*;
///
/// fn lanes<const N: usize>() -> usize
/// where
///     Const<N>: Between<nat!(1), nat!(64)>,
/// {
///     N
/// }
/// assert_eq!(lanes::<8>(), 8);
/// ```
#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Const<const N: usize>;

/// The bound that lets generic code use [`FromConst`] and [`NatOf`], which have examples.
///
/// For [`Const`] it holds for 0 to 1024, or to 10,000 with the feature `large-consts`, and for every
/// power of two or ten that `usize` holds. For a type from [`const_table!`](crate::const_table), it
/// holds for the entries that are not negative. A concrete constant of any size needs no bound:
/// write `nat!({ CONST })`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be in its table of constants that convert to a `Nat`",
    label = "outside the table, negative, or generic with no bound",
    note = "in generic code, add `where {Self}: ToNat`",
    note = "`Const` has 0 to 1024 and the powers of two and ten; for others, declare a table with `const_table!`, or write a concrete one as `nat!({{ CONST }})`"
)]
pub trait ToNat: ToInt {
    #[doc(hidden)]
    type ConstAsNat: Nat;
}

/// The bound that lets generic code use [`IntOf`], which has an example. [`ToNat`] implies it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be in its table of constants",
    label = "outside the table, or generic with no bound",
    note = "in generic code, put the bound that is needed here on `{Self}`",
    note = "`Const` has 0 to 1024 and the powers of two and ten; for others, declare a table with `const_table!`, or write a concrete one as `nat!({{ CONST }})`"
)]
pub trait ToInt: Sealed {
    /// What a bound on the constant is passed on to. If an error names it, add that bound to the
    /// constant itself, as in `where Const<N>: AtMost<nat!(64)>`.
    type ConstValue;
    #[doc(hidden)]
    type ConstAsInt: Int;
}

/// A constant of a [`const_table!`](crate::const_table), or a [`Const`], as a [`Nat`].
///
/// ```
/// use denary::NatOf;
/// use denary::prelude::*;
///
/// denary::const_table! { Bits: u8 = 1..=64; }
///
/// fn bytes<const N: u8>() -> usize
/// where
///     Bits<N>: ToNat,
/// {
///     <nat!(div_ceil(NatOf<Bits<N>>, 8))>::USIZE
/// }
/// assert_eq!(bytes::<12>(), 2);
/// ```
pub type NatOf<C> = <C as ToNat>::ConstAsNat;

/// A constant of a [`const_table!`](crate::const_table), or a [`Const`], as an [`Int`].
///
/// ```
/// use denary::prelude::*;
/// use denary::{IntOf, ToInt};
///
/// denary::const_table! { Shift: i8 = -8..=8; }
///
/// fn scale<const S: i8>() -> f64
/// where
///     Shift<S>: ToInt,
/// {
///     <ratio!(2 ** IntOf<Shift<S>>)>::F64
/// }
/// assert_eq!(scale::<-2>(), 0.25);
/// ```
pub type IntOf<C> = <C as ToInt>::ConstAsInt;

/// A generic `const N: usize` as a [`Nat`], under `where Const<N>: ToNat`.
///
/// ```
/// use denary::prelude::*;
///
/// fn doubled<const N: usize>() -> usize
/// where
///     Const<N>: ToNat,
/// {
///     <nat!(2 * FromConst<N>)>::USIZE
/// }
/// assert_eq!(doubled::<21>(), 42);
/// ```
pub type FromConst<const N: usize> = <Const<N> as ToNat>::ConstAsNat;

pub trait Sealed {}

impl<const N: usize> Sealed for Const<N> {}

#[diagnostic::do_not_recommend]
impl<const N: usize> ToNat for Const<N>
where
    Table: Tabled<N, Digits: Digits>,
{
    type ConstAsNat = AsNat<<Table as Tabled<N>>::Digits>;
}

#[diagnostic::do_not_recommend]
impl<const N: usize> ToInt for Const<N>
where
    Table: Tabled<N, Digits: Digits>,
{
    type ConstValue = Listed<N, <Table as Tabled<N>>::Digits>;
    type ConstAsInt = AsNat<<Table as Tabled<N>>::Digits>;
}

/// A `Const<N>` that is in the table, with its digits.
pub struct Listed<const N: usize, Digits>(Digits);

/// `C: ToInt`, for a bound on `C` to ask. The compiler would word a failure on `C` itself as one of
/// that bound.
#[diagnostic::on_unimplemented(
    message = "`{C}` is outside its table of constants, or is generic with no bound",
    label = "a bound needs a constant that is in the table",
    note = "in generic code, add the bound that is needed here to the caller, on `{C}`",
    note = "`Const` has 0 to 1024 and the powers of two and ten; for others, declare a table with `const_table!`, or write a concrete one as `nat!({{ CONST }})`"
)]
pub trait InTable<C> {
    type Value;
    type TabledNumber: Int;
}

#[diagnostic::do_not_recommend]
impl<C, Value, Number: Int> InTable<C> for ()
where
    C: ToInt<ConstValue = Value, ConstAsInt = Number>,
{
    type Value = Value;
    type TabledNumber = Number;
}

/// An entry of a user's table.
pub trait Row {
    type Value;
}

impl<C: Row> Sealed for C {}

#[diagnostic::do_not_recommend]
impl<C: Row<Value: Int>> ToInt for C {
    type ConstValue = C::Value;
    type ConstAsInt = C::Value;
}

#[diagnostic::do_not_recommend]
impl<C: Row<Value: Nat>> ToNat for C {
    type ConstAsNat = C::Value;
}

/// The table is on a private trait, so that errors and docs do not list its thousand impls.
pub enum Table {}

pub trait Tabled<const N: usize> {
    /// Unbounded, since checking a bound on each entry would slow every clean build.
    type Digits;
}

#[cfg(not(feature = "large-consts"))]
denary_macros::table!(to_nat);
#[cfg(feature = "large-consts")]
denary_macros::table!(large_to_nat);
