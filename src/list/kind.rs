//! The trait `List`.

use core::fmt::{self, Debug, Display};
use core::hash::Hash;

use crate::digits::One;
use crate::int::cmp::{IsDefined, IsZero};
use crate::lazy::ratio::{If, Pick};
use crate::lazy::{Ready, steps};
use crate::ratio::kind::{Apply, Op};
use crate::repr::{Cons, ListEnd, Nil};
use crate::undefined::causes::{IndexOutOfRange, LengthMismatch};
use crate::undefined::{Cause, Undefined};
use crate::{Nat, Ratio, nat, ratio};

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

#[diagnostic::do_not_recommend]
impl List for ListEnd {
    type ListLen = Nil;
    type ListAt<I: Nat> = Pick<IsDefined<I>, Undefined<IndexOutOfRange>, Nil>;
    type ListTotal = Nil;
    type ListProduct = One;
    type ListScaled<K: Ratio> = Self;
    type ListLeft<O: Op, B: List> = B::ListAfterEnd;
    type ListAfterCons<O: Op, X: Ratio, Rest: List> = Undefined<LengthMismatch>;
    type ListAfterEnd = Self;
    type ListPrepend<X: Ratio> = Cons<X, Self>;
}

impl Sealed for ListEnd {
    fn write_elements(_: &mut fmt::DebugList<'_, '_>) {}
}

#[diagnostic::do_not_recommend]
impl<H: Ratio, T: List> List for Cons<H, T> {
    type ListLen = nat!(T::ListLen + 1);
    type ListAt<I: Nat> = If<IsZero<I>, Ready<H>, Skip<T, I>>;
    type ListTotal = ratio!(H + T::ListTotal);
    type ListProduct = ratio!(H * T::ListProduct);
    type ListScaled<K: Ratio> = Cons<ratio!(H * K), T::ListScaled<K>>;
    type ListLeft<O: Op, B: List> = B::ListAfterCons<O, H, T>;
    type ListAfterCons<O: Op, X: Ratio, Rest: List> =
        <Rest::ListLeft<O, T> as List>::ListPrepend<Apply<O, X, H>>;
    type ListAfterEnd = Undefined<LengthMismatch>;
    type ListPrepend<X: Ratio> = Cons<X, Self>;
}

impl<H: Ratio, T: List> Sealed for Cons<H, T> {
    fn write_elements(list: &mut fmt::DebugList<'_, '_>) {
        T::write_elements(list.entry(&H::default()));
    }
}

steps! {
    Skip<T: List, I: Nat> -> ratio = T::ListAt<nat!(I - 1)>;
}

#[diagnostic::do_not_recommend]
impl<R: Cause> List for Undefined<R> {
    type ListLen = Self;
    type ListAt<I: Nat> = Self;
    type ListTotal = Self;
    type ListProduct = Self;
    type ListScaled<K: Ratio> = Self;
    type ListLeft<O: Op, B: List> = Self;
    type ListAfterCons<O: Op, X: Ratio, Rest: List> = Self;
    type ListAfterEnd = Self;
    type ListPrepend<X: Ratio> = Self;
}

impl<R: Cause> Sealed for Undefined<R> {
    fn write_elements(list: &mut fmt::DebugList<'_, '_>) {
        list.entry(&Self::default());
    }
}
