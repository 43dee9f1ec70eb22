//! Bitwise operations.
//!
//! Both numbers go to octal and the result comes back, each by Horner's rule. The entry
//! `TenfoldPlus{c}` is one look-up for each octal digit:
//!
//! ```text
//! 10(8h + y) + c = 8(10h + carry) + digit,  where 10y + c = 8 carry + digit
//! (8a + x) & (8b + y) = 8(a & b) + (x & y)
//! ```

use core::marker::PhantomData;

use super::width::{Of, OfBoth, Width};
use super::{Digit, Digits, Walks};
use crate::repr::*;

/// The number `8 × H + D`.
pub struct Oct<H, D>(PhantomData<(H, D)>);

denary_macros::table!(octal);

pub type And<A, B> = <InOctal<A> as Octal>::And<InOctal<B>, Of<A>>;
pub type Or<A, B> = <InOctal<A> as Octal>::Or<InOctal<B>, OfBoth<A, B>>;
pub type Xor<A, B> = <InOctal<A> as Octal>::Xor<InOctal<B>, OfBoth<A, B>>;

pub type InOctal<A> = <A as Walks>::InOctal;
type Above<A> = <A as Octal>::Above;
/// `64 × Higher + 8X + Y`. Two digits a level keep 128 bits within the recursion limit.
type InDecimal<Higher, X, Y, W> = <W as Width>::AfterEight<<W as Width>::AfterEight<Higher, X>, Y>;
