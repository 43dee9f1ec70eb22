//! The operations of each list.

use super::kind::{List, Sealed};
use crate::engine::digits::One;
use crate::engine::lazy::ratio::{If, Pick};
use crate::engine::lazy::{Ready, list, steps};
use crate::kinds::int::cmp::{IsDefined, IsZero};
use crate::repr::{Cons, ListEnd, Nil};
use crate::undefined::causes::{IndexOutOfRange, LengthMismatch};
use crate::undefined::{Cause, Undefined};
use crate::{Nat, Ratio, nat, ratio};
use core::fmt::{self};

#[diagnostic::do_not_recommend]
impl List for ListEnd {
    type ListLen = Nil;
    type ListAt<I: Nat> = Pick<IsDefined<I>, Undefined<IndexOutOfRange>, Nil>;
    type ListTotal = Nil;
    type ListProduct = One;
    type ListScaled<K: Ratio> = Self;
    type ListNegated = Self;
    type ListAdd<B: List> = B::ListAddToEnd;
    type ListAddToCons<X: Ratio, Rest: List> = Undefined<LengthMismatch>;
    type ListAddToEnd = Self;
    type ListConcat<B: List> = B;
    type ListRemove<I: Nat> = list::Pick<IsDefined<I>, Undefined<IndexOutOfRange>, Self>;
    type ListPrepend<X: Ratio> = Cons<X, Self>;
}

impl Sealed for ListEnd {
    #[inline]
    fn write_elements(_: &mut fmt::DebugList<'_, '_>) {}
}

#[diagnostic::do_not_recommend]
impl<H: Ratio, T: List> List for Cons<H, T> {
    type ListLen = nat!(T::ListLen + 1);
    type ListAt<I: Nat> = If<IsZero<I>, Ready<H>, Skip<T, I>>;
    type ListTotal = ratio!(H + T::ListTotal);
    type ListProduct = ratio!(H * T::ListProduct);
    type ListScaled<K: Ratio> = Cons<ratio!(H * K), T::ListScaled<K>>;
    type ListNegated = Cons<H::RatioNegated, T::ListNegated>;
    type ListAdd<B: List> = B::ListAddToCons<H, T>;
    type ListAddToCons<X: Ratio, Rest: List> =
        <Rest::ListAdd<T> as List>::ListPrepend<X::RatioAdd<H>>;
    type ListAddToEnd = Undefined<LengthMismatch>;
    type ListConcat<B: List> = <T::ListConcat<B> as List>::ListPrepend<H>;
    type ListRemove<I: Nat> = list::If<IsZero<I>, Ready<T>, Keep<H, T, I>>;
    type ListPrepend<X: Ratio> = Cons<X, Self>;
}

impl<H: Ratio, T: List> Sealed for Cons<H, T> {
    fn write_elements(list: &mut fmt::DebugList<'_, '_>) {
        T::write_elements(list.entry(&H::default()));
    }
}

steps! {
    Skip<T: List, I: Nat> -> ratio = T::ListAt<nat!(I - 1)>;
    Keep<H: Ratio, T: List, I: Nat> -> list = <T::ListRemove<nat!(I - 1)> as List>::ListPrepend<H>;
}

#[diagnostic::do_not_recommend]
impl<R: Cause> List for Undefined<R> {
    type ListLen = Self;
    type ListAt<I: Nat> = Self;
    type ListTotal = Self;
    type ListProduct = Self;
    type ListScaled<K: Ratio> = Self;
    type ListNegated = Self;
    type ListAdd<B: List> = Self;
    type ListAddToCons<X: Ratio, Rest: List> = Self;
    type ListAddToEnd = Self;
    type ListConcat<B: List> = Self;
    type ListRemove<I: Nat> = Self;
    type ListPrepend<X: Ratio> = Self;
}

impl<R: Cause> Sealed for Undefined<R> {
    fn write_elements(list: &mut fmt::DebugList<'_, '_>) {
        list.entry(&Self::default());
    }
}
