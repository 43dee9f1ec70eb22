//! A marker that refuses an undefined number.

use core::fmt;
use core::marker::PhantomData;

use crate::kinds::list::kind::Equatable;
use crate::kinds::std_traits::zero_sized;
use crate::read::{Form, Shown, refuse};

/// `PhantomData` for a number or a list. Making one whose `X` is undefined fails the build, with
/// the reason.
///
/// Nothing reads a number that only marks a type, so in a `PhantomData` an undefined one goes
/// unnoticed. `Phantom` has no size, and has each trait that a derive asks for.
///
/// ```
/// use denary::Phantom;
/// use denary::prelude::*;
///
/// #[derive(Clone, Copy, Debug, Default, PartialEq)]
/// struct Metres<Power: Int>(f64, Phantom<Power>);
///
/// fn root<Power: Int>(x: Metres<Power>) -> Metres<int!(div_exact(Power, 2))> {
///     Metres(x.0.sqrt(), Phantom::new())
/// }
/// assert_eq!(root::<nat!(2)>(Metres(9.0, Phantom::new())), Metres(3.0, Phantom::new()));
/// ```
///
/// ```compile_fail,E0080
/// use denary::{Phantom, int};
///
/// let _ = Phantom::<int!(div_exact(3, 2))>::new(); // undefined: the result is not exact
/// ```
#[repr(transparent)]
pub struct Phantom<X> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> X>,
}

impl<X: Equatable> Phantom<X> {
    /// The marker. See [`Phantom`] for an example.
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        const { assert_defined(&X::LIST_SHOWN) };
        Self {
            marker: PhantomData,
        }
    }
}

impl<X: Equatable> Default for Phantom<X> {
    #[inline]
    fn default() -> Self {
        // Checking here as well makes the error point at the caller.
        const { assert_defined(&X::LIST_SHOWN) };
        Self {
            marker: PhantomData,
        }
    }
}

impl<X> fmt::Debug for Phantom<X> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Phantom")
    }
}

zero_sized!(Phantom<X>);

#[track_caller]
#[inline]
const fn assert_defined(mut rest: &Shown) {
    loop {
        rest = match *rest {
            Shown::Number(Form::Undefined(reason)) | Shown::Cons(Form::Undefined(reason), _) => {
                refuse(reason)
            }
            Shown::Cons(_, others) => others,
            Shown::Number(_) | Shown::End => return,
        }
    }
}
