//! The types that numbers are made of, as they appear in compiler errors.
//!
//! Read the digits from left to right: `Dig<Dig<Dig<Nil, D8>, D7>, D5>` is 875.
//! Write numbers with the macros, which always give the one type for each value. A malformed type,
//! such as one with a leading zero, implements no kind.
//!
//! ```
//! use denary::prelude::*;
//! use denary::repr::*;
//!
//! let _: Dig<Dig<Dig<Nil, D8>, D7>, D5> = <nat!(875)>::default();
//! let _: Negated<Dig<Nil, D7>> = <int!(1 - 8)>::default();
//! let _: Decimal<nat!(25), nat!(2)> = <dec!(1 / 4)>::default();
//! let _: Measured<nat!(240), nat!(3)> = <sci!(2.40e3)>::default();
//! let _: Cons<nat!(1), Cons<Nil, ListEnd>> = <list![1, 0]>::default();
//! ```
//!
//! Errors may also show `Frac<N, D>`, the fraction `N / D`, and `Cx<Re, Im>`, a complex number.
//! Those two cannot be written by hand, because no bound could keep them in lowest terms.

// `fn() -> T` keeps the compiler from walking every digit to prove `Send` or check a drop.
// The field is public, or a user's `repr(transparent)` struct could not hold the type.
use core::marker::PhantomData;

/// The list of no digits: zero. See the [module](self) for an example.
#[derive(Clone, Copy, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Nil;

/// The number `10 × H + D`: the higher digits, then the lowest. See the [module](self) for an
/// example.
#[repr(transparent)]
pub struct Dig<H, D> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> (H, D)>,
}

/// The negative of a positive integer. See the [module](self) for an example.
#[repr(transparent)]
pub struct Negated<P> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> P>,
}

/// The number `M / 10^P`: −3.25 is `Decimal<int!(-325), nat!(2)>`. `M` does not end in zero, and
/// `P` is not zero. See the [module](self) for an example.
#[repr(transparent)]
pub struct Decimal<M, P> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> (M, P)>,
}

/// A number with the significant figures `M`, the first of which is worth `10^E`: `2.40e3` is
/// `Measured<nat!(240), nat!(3)>`. See the [module](self) for an example.
#[repr(transparent)]
pub struct Measured<M, E> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> (M, E)>,
}

/// A [list](mod@crate::list) that starts with `H` and goes on as `T`. See the [module](self) for
/// an example.
#[repr(transparent)]
pub struct Cons<H, T> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> (H, T)>,
}

/// The end of a [list](mod@crate::list). See the [module](self) for an example.
#[derive(Clone, Copy, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct ListEnd;

macro_rules! digit_types {
    ($($name:ident)+) => {$(
        /// A digit. See the [module](self) for an example.
        #[derive(Debug)]
        pub enum $name {}
    )+};
}

digit_types!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
