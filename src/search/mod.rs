//! From a number back to a constant.

#![allow(
    unused_imports,
    reason = "which names the table needs depends on its entries"
)]

pub mod refusal;
pub mod tree;

use refusal::{Spell, Verdict};
use tree::*;

use crate::constant::table::for_width;
use crate::consts::*;
use crate::repr::*;
use crate::shorthand::*;
use crate::undefined::Explained;
use crate::{AtLeast, Const, Int, Undefined};

/// A number in the table of [`Const`], which it converts back to: the reverse of
/// [`FromConst`](crate::FromConst).
///
/// With `Const = Const<C>`, the compiler works out the const parameter `C` from the number. A number
/// that is undefined, or outside [the table](crate::guide::functions#the-table-of-const), is an error
/// under `cargo check`. [`#[const_exprs]`](crate::guide::const_exprs) writes such bounds for you.
///
/// ```
/// use denary::ToConst;
/// use denary::prelude::*;
///
/// fn doubled<const N: usize, const C: usize>(half: [u8; N]) -> [u8; C]
/// where
///     Const<N>: ToNat,
///     nat!(2 * FromConst<N>): ToConst<Const = Const<C>>,
/// {
///     core::array::from_fn(|index| half[index % N])
/// }
/// assert_eq!(doubled([1, 2]), [1, 2, 1, 2]);
/// ```
// With a kind as its supertrait, the next solver would overflow on a bound such as the one above.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a number in the table of `Const`",
    label = "expected a natural number; generic code needs the bound `ToConst`"
)]
pub trait ToConst {
    /// [`Const<N>`], where `N` is this number.
    type Const;
}

#[diagnostic::do_not_recommend]
impl ToConst for Nil {
    type Const = Const<0>;
}

impl<H, D> ToConst for Dig<H, D>
where
    Self: Int + Path + Spell,
    Found<Fork<Const<0>>, Self>: Verdict<usize>,
{
    type Const = <Found<Fork<Const<0>>, Self> as Verdict<usize>>::Const;
}

// These two never hold. They are here for their errors.
#[doc(hidden)]
impl<P> ToConst for Negated<P>
where
    Self: AtLeast<Nil>,
{
    type Const = Self;
}

#[doc(hidden)]
impl<R: Explained> ToConst for Undefined<R> {
    type Const = R::Const;
}

for_width!(backward usize: u16 u32 u64);
