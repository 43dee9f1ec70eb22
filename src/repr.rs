//! The types that numbers are made of, as they appear in compiler errors.
//!
//! Read the digits from left to right: `Dig<Dig<Dig<Nil, D8>, D7>, D5>` is 875.
//! Write numbers with the macros, which always give the one type for each value. A malformed type,
//! such as one with a leading zero, implements no kind.
//!
//! ```
//! use denary::prelude::*;
//! use denary::repr::{D5, D7, D8, Dig, Minus, Nil};
//!
//! let _: Dig<Dig<Dig<Nil, D8>, D7>, D5> = <nat!(875)>::default();
//! let _: Minus<Dig<Nil, D7>> = <int!(1 - 8)>::default();
//! ```

// `fn() -> T` keeps the compiler from walking every digit to prove `Send` or check a drop.
use core::marker::PhantomData;

/// The list of no digits: zero. See the [module](self) for an example.
#[derive(Clone, Copy, Default, Eq, Hash, PartialEq)]
pub struct Nil;

/// The number `10 × H + D`: the higher digits, then the lowest. See the [module](self) for an
/// example.
pub struct Dig<H, D>(pub(crate) PhantomData<fn() -> (H, D)>);

/// The negative of a positive integer. See the [module](self) for an example.
pub struct Minus<P>(pub(crate) PhantomData<fn() -> P>);

macro_rules! digit_types {
    ($($name:ident)+) => {$(
        /// A digit. See the [module](self) for an example.
        #[derive(Debug)]
        pub enum $name {}
    )+};
}

digit_types!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);
