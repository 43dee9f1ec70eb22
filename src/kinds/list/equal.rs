//! `==` and `!=` where the operands may be lists. Lists are equal if their elements are, by value.

use super::kind::Equatable;
use crate::engine::boolean::{And, False, True};
use crate::engine::lazy::boolean::Pick;
use crate::kinds::int::cmp::Select;
use crate::kinds::relation::{Compare, IsEqual};
use crate::read::Shown;
use crate::repr::{Cons, ListEnd};
use crate::undefined::Undefined;
use crate::undefined::causes::NotAList;
use crate::{Bool, List, Number, Ratio};

/// `A == B`.
pub type AreEqual<A, B> = <A as Equatable>::ListEquals<B, True, False>;
/// `A != B`.
pub type AreUnequal<A, B> = <A as Equatable>::ListEquals<B, False, True>;

/// An undefined list counts as a number, and keeps its own reason.
type Mixed<N> = And<<N as crate::kinds::number::Sealed>::NumberIsDefined, Undefined<NotAList>>;

#[diagnostic::do_not_recommend]
impl<N: Number> Equatable for N {
    const LIST_SHOWN: Shown = Shown::Number(N::NUMBER_AS_FORM);
    type ListEquals<B: Equatable, Yes: Bool, No: Bool> = B::ListEqualsNumber<N, Yes, No>;
    type ListEqualsNumber<A: Number, Yes: Bool, No: Bool> =
        Select<Compare<A, N, False>, No, Yes, No>;
    type ListEqualsCons<H: Ratio, T: List> = Mixed<N>;
    type ListEqualsEnd = Mixed<N>;
}

#[diagnostic::do_not_recommend]
impl Equatable for ListEnd {
    const LIST_SHOWN: Shown = Shown::End;
    type ListEquals<B: Equatable, Yes: Bool, No: Bool> = Pick<B::ListEqualsEnd, Yes, No>;
    type ListEqualsNumber<A: Number, Yes: Bool, No: Bool> = Mixed<A>;
    type ListEqualsCons<H: Ratio, T: List> = False;
    type ListEqualsEnd = True;
}

#[diagnostic::do_not_recommend]
impl<X: Ratio, Rest: List> Equatable for Cons<X, Rest> {
    const LIST_SHOWN: Shown = Shown::Cons(X::NUMBER_AS_FORM, &Rest::LIST_SHOWN);
    type ListEquals<B: Equatable, Yes: Bool, No: Bool> = Pick<B::ListEqualsCons<X, Rest>, Yes, No>;
    type ListEqualsNumber<A: Number, Yes: Bool, No: Bool> = Mixed<A>;
    type ListEqualsCons<H: Ratio, T: List> = And<IsEqual<H, X>, AreEqual<T, Rest>>;
    type ListEqualsEnd = False;
}
