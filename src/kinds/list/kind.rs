//! The trait `List`.

use core::fmt::{self, Debug, Display};
use core::hash::Hash;

use super::usizes::Room;
use crate::kinds::zeroable::Zeroable;
use crate::read::Shown;
use crate::{Bool, Nat, Number, Ratio};

/// A list of fractions, written with [`list!`](crate::list!).
///
/// This one bound allows every operation in [`list`](mod@crate::list).
///
/// ```
/// use denary::prelude::*;
///
/// fn squared<Unit: List>() -> String {
///     <list::Scaled<Unit, nat!(2)>>::default().to_string()
/// }
/// assert_eq!(squared::<list![1, -2, 1/2]>(), "[2, -4, 1]");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of numbers",
    label = "expected a `List`, such as `list![1, -2]`"
)]
pub trait List:
    Sealed + Equatable + Copy + Default + Ord + Hash + Debug + Display + Send + Sync + Unpin + 'static
{
    /// The elements, such as a tensor's shape. One that does not fit `usize` is a compile error.
    ///
    /// ```
    /// use denary::prelude::*;
    ///
    /// assert_eq!(<list![3, 224, 224]>::USIZES, [3, 224, 224]);
    /// ```
    const USIZES: &'static [usize] = Room::<Self, 0>::USIZES;

    #[doc(hidden)]
    type ListLen: Nat;
    #[doc(hidden)]
    type ListAt<I: Nat>: Ratio;
    #[doc(hidden)]
    type ListTotal: Ratio;
    #[doc(hidden)]
    type ListProduct: Ratio;
    #[doc(hidden)]
    type ListScaled<K: Ratio>: List;
    #[doc(hidden)]
    type ListNegated: List;
    #[doc(hidden)]
    type ListAdd<B: List>: List;
    #[doc(hidden)]
    type ListAddToCons<X: Ratio, Rest: List>: List;
    #[doc(hidden)]
    type ListAddToEnd: List;
    #[doc(hidden)]
    type ListConcat<B: List>: List;
    #[doc(hidden)]
    type ListRemove<I: Nat>: List;
    #[doc(hidden)]
    type ListPrepend<X: Ratio>: List;
}

pub trait Sealed: Zeroable {
    #[doc(hidden)]
    fn write_elements(list: &mut fmt::DebugList<'_, '_>);
}

/// A number or a list: what `==` accepts.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number or a list",
    label = "generic code needs a bound such as `Nat` or `List`"
)]
pub trait Equatable {
    #[doc(hidden)]
    const LIST_SHOWN: Shown;
    #[doc(hidden)]
    type ListEquals<B: Equatable, Yes: Bool, No: Bool>: Bool;
    #[doc(hidden)]
    type ListEqualsNumber<A: Number, Yes: Bool, No: Bool>: Bool;
    #[doc(hidden)]
    type ListEqualsCons<H: Ratio, T: List>: Bool;
    #[doc(hidden)]
    type ListEqualsEnd: Bool;
}

pub fn print<L: List>(formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut list = formatter.debug_list();
    L::write_elements(&mut list);
    list.finish()
}
