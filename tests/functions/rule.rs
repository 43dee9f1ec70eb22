//! One rule for arithmetic, and the syntax around it. It compiles only if each assertion holds.

#![forbid(dead_code)]
#![allow(deprecated, reason = "some of these divisions are meant to warn")]

use denary::prelude::*;
use denary::type_fn;

pub trait Set {
    type K: Nat;
}

impl Set for u8 {
    type K = nat!(3);
}

type_fn! {
    type Twice<X: Ratio>: Int = ratio!(floor(X * 2));
    type Halved<N: Nat>: Bool = Twice(N / 2) + 0 == N;
    type Scaled<N: Nat>: Bool = Twice(N * 0.5) + 0 == N;
    type Sides<N: Nat, X: Ratio>: Nat = if N / 2 == N / 2 + X { 1 } else { 0 };
    type Mixed<N: Nat, X: Ratio>: Nat =
        if floor(N * 0.5) + Twice(N * 0.25) + X + if N > 0 { -1 } else { 0.5 } == 11 { 1 } else { 0 };
    type Next<N>: Nat where N: Nat = N + 1;
    type Late<P, N>: Nat = if N == 0 { P::K } else { Late(P, N - 1) * 2 + 1 } where P: Set, N: Nat;
    type Outer<N: Nat>: Nat = OnlyCalledLast(N);
    type OnlyCalledLast<N: Nat>: Nat = N;
    type Unused<N: Nat>: Nat = N;
}

const FLAG: bool = true;

static_assert!(Halved(13) && Scaled(13) && Sides(13, 0) == 1 && Mixed(13, 0) == 1);
static_assert!(Next(1) == 2 && Late(u8, 2) == 15 && Outer(4) == 4);
static_assert!(u32::MAX > 5 && nat!(usize::BITS) >= 16 && int!(<i8>::MIN) == -128);
static_assert!({ FLAG } && !{ !FLAG } && nat!(if { FLAG } { 1 } else { 2 }) == 1);
static_assert!(1 < 2, concat!("a message ", "in parts"));

macro_rules! widths {
    ($($integer:ty),+) => { $(static_assert!(2 ** <$integer>::BITS - 1 == <$integer>::MAX);)+ };
}
widths!(u8, u64);

/// Rust 1.85 does not count a use inside `static_assert!`.
#[test]
fn a_generic_caller_needs_the_bounds_of_the_where_clause() {
    fn late<P: Set>() -> usize {
        <nat!(if { FLAG } { Late(P, 1) } else { 0 })>::USIZE
    }
    assert_eq!(late::<u8>(), 7);
}
