// The README's examples need these features.
#![cfg_attr(
    any(not(doctest), all(feature = "const-exprs", feature = "prove")),
    doc = concat!(include_str!("guide/links.md"), "\n", include_str!("../README.md"))
)]
#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "alloc", feature = "mirror"))]
extern crate alloc;

pub mod array;
mod bridge;
#[allow(missing_docs, reason = "only the macros name these items")]
mod checks;
#[allow(missing_docs, reason = "only the macros name these items")]
mod constant;
pub mod consts;
#[allow(missing_docs, reason = "only the macros name these items")]
mod engine;
#[allow(missing_docs, reason = "only the macros name these items")]
mod expansion;
#[cfg(feature = "const-exprs")]
#[allow(missing_docs, reason = "only the attribute names these items")]
mod formula;
#[cfg(any(doc, doctest))]
pub mod guide;
mod kinds;
mod macros;
#[cfg(feature = "mirror")]
pub mod mirror;
pub mod prelude;
#[cfg(feature = "prove")]
#[allow(missing_docs, reason = "only the macros name these items")]
mod proof;
mod read;
pub mod repr;
#[allow(missing_docs, reason = "only errors name these items")]
mod search;
mod shorthand;
mod uint;
mod undefined;

#[doc(inline)]
pub use array::Array;
pub use array::exact::ExactInto;
#[cfg(feature = "prove")]
pub use array::raw::replace::Replace;
pub use array::traits::CopyLength;
#[cfg(any(
    feature = "generic-array",
    feature = "hybrid-array",
    feature = "typenum"
))]
pub use bridge::from_typenum::{FromTypenum, IntoInt, IntoNat};
#[cfg(feature = "generic-array")]
pub use bridge::generic_array::{IntoArrayLength, ToArrayLength};
#[cfg(feature = "hybrid-array")]
pub use bridge::hybrid_array::{IntoArraySize, ToArraySize};
#[cfg(feature = "typenum")]
pub use bridge::to_typenum::{IntoTypenum, ToSignedTypenum, ToTypenum};
pub use checks::bounds::{
    AtLeast, AtMost, Between, Defined, EqualTo, GreaterThan, LessThan, MultipleOf, NonZero,
    PowerOfTwo,
};
pub use checks::phantom::Phantom;
pub use constant::{Const, FromConst, IntOf, NatOf, ToInt, ToNat};
/// Makes an item that is written for nightly's `generic_const_exprs` compile on stable Rust.
///
/// [Coming from generic_const_exprs](crate::guide::const_exprs) says what it takes. A crate that renames
/// or re-exports denary gives its path, as in `#[const_exprs(crate = numbers)]`.
///
/// ```
/// #[denary::const_exprs]
/// fn join<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; A + B] {
///     core::array::from_fn(|index| if index < A { a[index] } else { b[index - A] })
/// }
/// assert_eq!(join([1, 2], [3]), [1, 2, 3]);
/// ```
#[cfg(feature = "const-exprs")]
pub use denary_attribute::const_exprs;
pub use engine::boolean::{Bool, False, If, True};
pub use kinds::complex::kind::Complex;
pub use kinds::dec::kind::Dec;
pub use kinds::int::kind::Int;
pub use kinds::list::kind::List;
pub use kinds::nat::kind::Nat;
pub use kinds::number::Number;
pub use kinds::ratio::kind::Ratio;
pub use kinds::real::Real;
pub use kinds::sci::kind::Sci;
#[doc(inline)]
pub use kinds::{complex, dec, int, list, nat, ratio, sci};
#[cfg(feature = "prove")]
pub use proof::equal::Equal;
#[doc(no_inline)]
pub use reasons::*;
pub use search::ToConst;
pub use uint::Uint;
pub use undefined::Undefined;

/// Why a result is [`Undefined`]. Each reason is at the crate's root too.
pub mod reasons {
    pub use crate::undefined::causes::*;
}

#[doc(hidden)]
pub mod __private {
    pub use crate::expansion::*;
}
