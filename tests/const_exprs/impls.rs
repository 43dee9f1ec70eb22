//! Impls, inherent and of traits.

use core::ops::{Div, Mul};

use denary::const_exprs;

#[derive(Debug, PartialEq)]
struct Bits<const N: usize>(u64);

#[const_exprs]
impl<const A: usize, const B: usize> Mul<Bits<B>> for Bits<A> {
    type Output = Bits<{ A + B }>;

    fn mul(self, other: Bits<B>) -> Bits<{ A + B }> {
        Bits::<{ A + B }>(self.0 * other.0)
    }
}

#[const_exprs]
impl<const N: usize> Bits<N> {
    fn half(self) -> Bits<{ N / 2 }> {
        Bits(self.0 >> (N / 2))
    }

    fn shorter(self) -> Bits<{ N - 1 }> {
        Bits(self.0 >> 1)
    }

    fn with<const M: usize>(self, _: Bits<M>) -> Bits<{ N + M }> {
        Bits(self.0)
    }

    fn decoded(self) -> Bits<{ 1 << N }> {
        Bits(1 << self.0)
    }
}

#[const_exprs]
impl<const N: usize> From<[bool; N * 2]> for Bits<N> {
    fn from(pairs: [bool; N * 2]) -> Self {
        Self(pairs.len() as u64)
    }
}

struct Table<const N: usize>;

#[const_exprs]
impl<const N: usize> Table<N> {
    const ZEROS: [u8; N + 1] = [0; N + 1];

    fn zeros() -> [u8; N + 1] {
        Self::ZEROS
    }
}

#[derive(Debug, PartialEq)]
struct Q<const BITS: u32, const SCALE: i32>(i64);

#[const_exprs]
impl<const B: u32, const S: i32, const C: u32, const T: i32> Div<Q<C, T>> for Q<B, S> {
    type Output = Q<{ B + 1 }, { S - T }>;

    fn div(self, other: Q<C, T>) -> Self::Output {
        Q(self.0 / other.0)
    }
}

#[const_exprs]
impl<const B: u32, const S: i32> Q<B, S> {
    /// `1 << B` is a `u32` in one place, and a length in the other.
    fn spread(self) -> (Q<{ 1 << B }, { -S }>, [u8; 1 << B]) {
        (Q(self.0), [0; 1 << B])
    }
}

#[test]
pub fn each_result_has_its_constants() {
    let product: Bits<12> = Bits::<3>(5) * Bits::<9>(2);
    assert_eq!(product.half().shorter().with(Bits::<2>(0)), Bits::<7>(0));
    assert_eq!(Bits::<0>(0).half().decoded(), Bits::<1>(1));
    assert_eq!(Bits::<2>::from([true; 4]), Bits(4));
    assert_eq!(Table::<2>::zeros(), [0; 3]);
    assert_eq!(Q::<8, -3>(12) / Q::<4, 5>(4), Q::<9, -8>(3));
    assert_eq!(Q::<2, 7>(1).spread(), (Q::<4, -7>(1), [0; 4]));
}
