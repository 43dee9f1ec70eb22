//! Rust's constants as numbers: a `const N: usize` parameter here, and `{ CONST }` in `braced`.

pub mod braced;
pub mod table;

use crate::engine::digits::{AsNat, Digits};
use crate::{Int, Nat};
use table::{Table, Tabled};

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
/// For [`Const`] it holds for [the table](crate::guide::functions#the-table-of-const): 0 to 1024, the
/// powers of two and ten, and what `DENARY_CONSTS` adds. For a type from
/// [`const_table!`](crate::const_table), it holds for the entries that are not negative. A concrete
/// constant of any size needs no bound: write `nat!({ CONST })`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be in its table of constants that convert to a `Nat`",
    label = "outside the table, negative, or generic with no bound",
    note = "in generic code, add `where {Self}: ToNat`",
    note = "for a number, add it to the line of this table in `const_table!`"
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
    note = "for a number, add it to the line of this table in `const_table!`"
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

/// A trait that says `N` is in the table. Unlike `ToNat`, it has the number itself for its message.
macro_rules! worded {
    ($item:item) => {
        #[diagnostic::on_unimplemented(
            message = "the constant {N} is not in denary's table, or is generic with no bound",
            label = "this needs {N} as a number",
            note = "for a number, add it under `[env]` in `.cargo/config.toml`: DENARY_CONSTS = \"{N}\"",
            note = "for a large length there is also `denary::Array<T, nat!({N})>`, which needs no table",
            note = "for a generic parameter, add `where Const<{N}>: ToNat`, or the bound that is needed here"
        )]
        $item
    };
}

worded! {
    pub trait HasConst<const N: usize> {
        type Digits: Digits;
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize> HasConst<N> for ()
where
    Table: Tabled<N, Digits: Digits>,
{
    type Digits = <Table as Tabled<N>>::Digits;
}

type DigitsOf<const N: usize> = <() as HasConst<N>>::Digits;

impl<const N: usize> ToNat for Const<N>
where
    (): HasConst<N>,
{
    type ConstAsNat = AsNat<DigitsOf<N>>;
}

impl<const N: usize> ToInt for Const<N>
where
    (): HasConst<N>,
{
    type ConstValue = Listed<N, DigitsOf<N>>;
    type ConstAsInt = AsNat<DigitsOf<N>>;
}

/// A `Const<N>` that is in the table, with its digits.
pub struct Listed<const N: usize, Digits>(Digits);

/// `C: ToInt`, for a bound on `C` to ask. The compiler would word a failure on `C` itself as one of
/// that bound.
#[diagnostic::on_unimplemented(
    message = "`{C}` is outside its table of constants, or is generic with no bound",
    label = "a bound needs a constant that is in the table",
    note = "in generic code, add the bound that is needed here to the caller, on `{C}`",
    note = "for a number, add it to the line of this table in `const_table!`"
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

worded! {
    /// The same for a `Const`. Generic code may know `Const<N>: ToInt`, and not `HasConst`.
    pub trait KnowsConst<const N: usize> {
        type Value;
        type TabledNumber: Int;
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize, Value, Number: Int> KnowsConst<N> for ()
where
    Const<N>: ToInt<ConstValue = Value, ConstAsInt = Number>,
{
    type Value = Value;
    type TabledNumber = Number;
}

impl<const N: usize> InTable<Const<N>> for Table
where
    (): KnowsConst<N>,
{
    type Value = <() as KnowsConst<N>>::Value;
    type TabledNumber = <() as KnowsConst<N>>::TabledNumber;
}

/// An entry of a user's table.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be in its table of constants",
    label = "outside the table, or generic with no bound",
    note = "in generic code, add `where {Self}: ToNat`, or `ToInt`",
    note = "for a number, add it to the line of this table in `const_table!`"
)]
pub trait Row {
    type Value;
}
