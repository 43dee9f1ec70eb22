//! Bitwise and, from which the other bitwise operations follow.
//!
//! Both numbers go to octal and the result comes back, each by Horner's rule. The entry
//! `TenfoldPlus{c}` is one look-up for each octal digit:
//!
//! ```text
//! 10(8h + y) + c = 8(10h + carry) + digit,  where 10y + c = 8 carry + digit
//! (8a + x) & (8b + y) = 8(a & b) + (x & y)
//! ```

use core::marker::PhantomData;

use super::width::{Of, Width};
use super::{Digit, Digits};
use crate::repr::*;

/// The number `8 × H + D`.
pub struct Oct<H, D>(PhantomData<(H, D)>);

denary_macros::table!(octal);

pub type And<A, B> = <InOctal<A> as Octal>::And<InOctal<B>, Of<A>>;

type InOctal<A> = <A as Converting>::InOctal;
type Meet<A, B> = <A as Octal>::LowAnd<B>;
type Above<A> = <A as Octal>::Above;

/// `A & B` in decimal, where `A` is `H` and then the digit that `Low` is the `&` of. Two digits a
/// level keep 128 bits within the recursion limit.
type AndAbove<H, B, Low, W> = <W as Width>::AfterEight<
    <W as Width>::AfterEight<<Above<H> as Octal>::And<Above<Above<B>>, W>, Meet<H, Above<B>>>,
    Low,
>;

pub trait Converting {
    type InOctal: Octal;
}

impl Converting for Nil {
    type InOctal = Nil;
}

impl<H: Digits, D: Digit> Converting for Dig<H, D> {
    type InOctal = D::AfterTen<<H::Low as Digit>::AfterTen<InOctal<H::High>>>;
}
