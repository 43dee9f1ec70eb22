//! Common divisors and multiples, which ignore signs.

use super::Abs;
use crate::nat;

/// The greatest common divisor, a `Nat`.
#[doc = example!(int::Gcd(-12, 18) = "6")]
pub type Gcd<A, B> = nat::Gcd<Abs<A>, Abs<B>>;

/// The least common multiple, a `Nat`.
#[doc = example!(int::Lcm(-12, 18) = "36")]
pub type Lcm<A, B> = nat::Lcm<Abs<A>, Abs<B>>;
