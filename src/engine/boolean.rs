//! The results of conditions.

use crate::engine::digits::cmp::{Greater, Less, Ordering};
use crate::engine::lazy::{self, Branch, TotalBranch};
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
pub trait Bool: Branch + 'static {
    /// The value. Reading it from [`Undefined`] is a compile error. See [`Bool`] for an example.
    const BOOL: bool = match Self::VERDICT {
        Ok(value) => value,
        Err(reason) => refuse(reason),
    };

    #[doc(hidden)]
    const VERDICT: Result<bool, Reason>;
}

/// A condition that holds. See [`Bool`] for an example.
#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct True;

/// A condition that does not hold. See [`Bool`] for an example.
#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct False;

impl Bool for True {
    const VERDICT: Result<bool, Reason> = Ok(true);
}

impl Bool for False {
    const VERDICT: Result<bool, Reason> = Ok(false);
}

impl<R: Cause> Bool for Undefined<R> {
    const VERDICT: Result<bool, Reason> = Err(R::REASON);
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
}

impl Flag for True {
    type AsOrdering = Greater;
}

impl Flag for False {
    type AsOrdering = Less;
}
