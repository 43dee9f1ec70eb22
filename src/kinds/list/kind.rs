//! The trait `List`.

use core::fmt::{self, Debug, Display};
use core::hash::Hash;

use crate::kinds::ratio::kind::Op;
use crate::{Nat, Ratio};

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
    Sealed + Copy + Default + Ord + Hash + Debug + Display + Send + Sync + Unpin + 'static
{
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
    type ListLeft<O: Op, B: List>: List;
    #[doc(hidden)]
    type ListAfterCons<O: Op, X: Ratio, Rest: List>: List;
    #[doc(hidden)]
    type ListAfterEnd: List;
    #[doc(hidden)]
    type ListPrepend<X: Ratio>: List;
}

pub trait Sealed {
    fn write_elements(list: &mut fmt::DebugList<'_, '_>);
}

pub fn print<L: List>(formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut list = formatter.debug_list();
    L::write_elements(&mut list);
    list.finish()
}
