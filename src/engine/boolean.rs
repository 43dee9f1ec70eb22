//! The results of conditions.

use crate::engine::digits::cmp::{Greater, Less, Ordering};
use crate::engine::function::{Everywhere, Stage};
use crate::engine::lazy::{self, Branch, TotalBranch};
use crate::engine::primitive::Primitive;
use crate::read::refuse;
use crate::undefined::{Cause, Reason, Undefined};

/// The result of [`cond!`](crate::cond): [`True`], [`False`], or [`Undefined`] if it compares an
/// undefined number.
///
/// ```
/// use denary::prelude::*;
///
/// fn is_small<N: Nat>() -> bool {
///     <cond!(N < 256)>::BOOL
/// }
/// assert!(is_small::<nat!(255)>());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a condition",
    label = "expected a `Bool`, or a comparison such as `N != 0`"
)]
pub trait Bool: Branch + 'static {
    /// The value. Reading it from [`Undefined`] is a compile error. See [`Bool`] for an example.
    const BOOL: bool = match Self::VERDICT {
        Ok(value) => value,
        Err(reason) => refuse(reason),
    };

    /// Gives `state` to `then` if the condition holds, and to `otherwise` if not. Unlike an arm of
    /// an `if`, the other closure is never instantiated, so it may hold what would not compile.
    ///
    /// ```
    /// use denary::arr;
    /// use denary::prelude::*;
    ///
    /// fn last<N: Nat>(bytes: Array<u8, N>) -> Option<u8> {
    ///     <cond!(N > 0)>::branch(bytes, |bytes| Some(bytes.pop().1), |_| None)
    /// }
    /// assert_eq!((last(arr![1, 2]), last(arr![])), (Some(2), None));
    /// ```
    fn branch<S, R>(state: S, then: impl FnOnce(S) -> R, otherwise: impl FnOnce(S) -> R) -> R;

    #[doc(hidden)]
    const VERDICT: Result<bool, Reason>;
    #[doc(hidden)]
    type BoolItself: Bool;
    #[doc(hidden)]
    type BoolIsTrue;
    #[doc(hidden)]
    type BoolPick<T, E>;
    #[doc(hidden)]
    type BoolStage<T: Stage, E: Stage>: Stage;
}

/// A condition that holds. See [`Bool`] for an example.
#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct True;

/// A condition that does not hold. See [`Bool`] for an example.
#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct False;

/// The type `T` if the condition `C` holds, and `E` if not. An undefined condition is passed on.
///
/// Both types are worked out, and must be `Sized`. In [`type_fn!`](crate::type_fn), only the branch
/// taken is worked out.
///
/// ```
/// use denary::If;
/// use denary::prelude::*;
///
/// type Index<N> = If<cond!(N <= 256), u8, If<cond!(N <= 65_536), u16, u32>>;
/// assert_eq!(size_of::<Index<nat!(300)>>(), 2);
/// ```
pub type If<C, T, E> = <C as Bool>::BoolPick<T, E>;

#[diagnostic::do_not_recommend]
impl Bool for True {
    const VERDICT: Result<bool, Reason> = Ok(true);
    type BoolItself = Self;
    type BoolIsTrue = Self;
    type BoolPick<T, E> = T;
    type BoolStage<T: Stage, E: Stage> = T;

    fn branch<S, R>(state: S, then: impl FnOnce(S) -> R, _: impl FnOnce(S) -> R) -> R {
        then(state)
    }
}

#[diagnostic::do_not_recommend]
impl Bool for False {
    const VERDICT: Result<bool, Reason> = Ok(false);
    type BoolItself = Self;
    type BoolIsTrue = Self;
    type BoolPick<T, E> = E;
    type BoolStage<T: Stage, E: Stage> = E;

    fn branch<S, R>(state: S, _: impl FnOnce(S) -> R, otherwise: impl FnOnce(S) -> R) -> R {
        otherwise(state)
    }
}

#[diagnostic::do_not_recommend]
impl<Why: Cause> Bool for Undefined<Why> {
    const VERDICT: Result<bool, Reason> = Err(Why::REASON);
    type BoolItself = Self;
    type BoolIsTrue = False;
    type BoolPick<T, E> = Self;
    type BoolStage<T: Stage, E: Stage> = Everywhere<lazy::Ready<Self>>;

    fn branch<S, R>(_: S, _: impl FnOnce(S) -> R, _: impl FnOnce(S) -> R) -> R {
        const { refuse(Why::REASON) }
    }
}

/// `A && B`. As in Rust, `B` does not matter once `A` is false, so it may be undefined.
pub type And<A, B> = lazy::boolean::Pick<A, B, False>;
/// `A || B`, likewise.
pub type Or<A, B> = lazy::boolean::Pick<A, True, B>;
/// `!A`.
pub type Not<A> = lazy::boolean::Pick<A, False, True>;

/// A condition that is known to be defined.
pub trait Flag: Bool + TotalBranch {
    /// `Greater` if it holds, and `Less` if not.
    type AsOrdering: Ordering;
    type PickPrimitive<T: Primitive, E: Primitive>: Primitive;
}

impl Flag for True {
    type AsOrdering = Greater;
    type PickPrimitive<T: Primitive, E: Primitive> = T;
}

impl Flag for False {
    type AsOrdering = Less;
    type PickPrimitive<T: Primitive, E: Primitive> = E;
}
