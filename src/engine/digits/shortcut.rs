//! The sum and product of two naturals, which are the commonest operations, in the fewest look-ups.
//!
//! A look-up that names both operands whole is never found in the solver's cache. So the width and
//! the lowest digits choose a method first, and that method gives the finished `Nat`.

use core::marker::PhantomData;

use super::width::{Long, Width};
use super::{Append, AsNat, Digit, Digits, Tenfold};
use crate::Nat;
use crate::repr::*;

/// A way to add two numbers whose lowest digits are known.
pub trait Summing {
    /// The sum, where `A` and `B` are the higher digits.
    type Sum<A: Digits, B: Digits>: Nat;
}

/// The lowest digits add up to `Z`.
pub struct Plain<Z>(PhantomData<Z>);
/// The lowest digits add up to `10 + Z`.
pub struct Carried<Z>(PhantomData<Z>);

macro_rules! columns {
    ($($digit:ident: $plain:ty;)+) => {$(
        impl Summing for Plain<$digit> {
            type Sum<A: Digits, B: Digits> = $plain;
        }

        impl Summing for Carried<$digit> {
            type Sum<A: Digits, B: Digits> = Dig<A::AddCarry<B>, $digit>;
        }
    )+};
    ($($digit:ident)+) => {
        columns!(D0: AsNat<Tenfold<A::Add<B>>>; $($digit: Dig<A::Add<B>, $digit>;)+);
    };
}

columns!(D1 D2 D3 D4 D5 D6 D7 D8 D9);

/// The method for long numbers that end in `X` and `Y`.
pub struct LongSum<X, Y>(PhantomData<(X, Y)>);

impl<X: Digit, Y: Digit> Summing for LongSum<X, Y> {
    type Sum<A: Digits, B: Digits> = <Long as Width>::Sum<Append<A, X>, Append<B, Y>>;
}

/// A left operand, with the method for its product.
pub trait Factor {
    type Product<B: Digits>: Nat;
}

/// The short number `10 × H + D`.
pub struct ShortFactor<H, D>(PhantomData<(H, D)>);
pub struct LongFactor<H, D>(PhantomData<(H, D)>);

impl<H: Digits, D: Digit> Factor for ShortFactor<H, D> {
    type Product<B: Digits> = AsNat<H::MulOnto<B, D::Times<B>>>;
}

impl<H: Digits, D: Digit> Factor for LongFactor<H, D> {
    type Product<B: Digits> = <Long as Width>::Prod<Append<H, D>, B>;
}
