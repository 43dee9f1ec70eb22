//! The operations on a [`List`], as plain aliases. None needs a bound beyond `List`.
//!
//! ```
//! use denary::prelude::*;
//!
//! type Area = list![2, 0];
//! type Speed = list![1, -1];
//! let _: list![3, -1] = <list::Sum<Area, Speed>>::default();
//! let _: list![-1, -1] = <list::Diff<Speed, Area>>::default();
//! let _: list![1/2, -1/2] = <list::Scaled<Speed, ratio!(1/2)>>::default();
//! let _: list![2, 0, 1, -1] = <list::Concat<Area, Speed>>::default();
//! let _: list![-1] = <list::Remove<Speed, nat!(0)>>::default();
//! assert_eq!(<list::Len<Speed>>::USIZE, 2);
//! assert_eq!(<list::At<Speed, nat!(1)>>::STR, "-1");
//! assert_eq!(<list::Total<Speed>>::STR, "0");
//! assert_eq!(<list::Product<Speed>>::STR, "-1");
//! ```

pub(crate) mod equal;
mod impls;
pub(crate) mod kind;
mod usizes;

use crate::List;

/// The number of elements, a `Nat`. See the [module](self) for an example.
pub type Len<L> = <L as List>::ListLen;

/// The element at index `I`, from zero: a `Ratio`, undefined past the end. See the [module](self)
/// for an example.
pub type At<L, I> = <L as List>::ListAt<I>;

/// The sum of the elements, a `Ratio`. See the [module](self) for an example.
pub type Total<L> = <L as List>::ListTotal;

/// The product of the elements, a `Ratio`. See the [module](self) for an example.
pub type Product<L> = <L as List>::ListProduct;

/// The element-wise sum, undefined if the lengths differ. See the [module](self) for an example.
pub type Sum<A, B> = <A as List>::ListAdd<B>;

/// The element-wise difference, undefined if the lengths differ. See the [module](self) for an
/// example.
pub type Diff<A, B> = Sum<A, <B as List>::ListNegated>;

/// Each element times the `Ratio` `K`. See the [module](self) for an example.
pub type Scaled<L, K> = <L as List>::ListScaled<K>;

/// The elements of `A`, and then those of `B`. See the [module](self) for an example.
pub type Concat<A, B> = <A as List>::ListConcat<B>;

/// The list without the element at index `I`, from zero; undefined past the end. See the
/// [module](self) for an example.
pub type Remove<L, I> = <L as List>::ListRemove<I>;
