//! Rust's constants as numbers: a `const N: usize` parameter here, and `{ CONST }` in `braced`.

#[allow(missing_docs, reason = "only the macros name these items")]
pub mod braced;

use crate::Nat;
use crate::consts::*;
use crate::engine::digits::{AsNat, Digits};
use crate::shorthand::*;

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
pub struct Const<const N: usize>;

/// The bound that lets generic code use [`FromConst`], which has an example.
///
/// It holds for 0 to 1024, or to 10,000 with the feature `large-consts`, and for every power of
/// two or ten that `usize` holds. A concrete constant of any size needs no bound: write
/// `nat!({ CONST })`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be in the table of constants that convert to a `Nat`",
    label = "expected 0 to 1024, a power of two or a power of ten",
    note = "for a generic `N`, add `where Const<N>: ToNat`; the feature `large-consts` covers 0 to 10,000",
    note = "for a concrete constant of any size, write `nat!({{ CONST }})`"
)]
pub trait ToNat: Sealed {
    #[doc(hidden)]
    type ConstAsNat: Nat;
}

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
