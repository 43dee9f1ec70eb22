//! Functions on types, against ordinary Rust functions.

use core::marker::PhantomData;

use denary::prelude::*;
use denary::{If, NotAList, type_fn};

macro_rules! same {
    ($($found:ty => $expected:ty;)+) => {
        $(const _: PhantomData<$expected> = PhantomData::<$found>;)+
    };
}

/// Checks `Function(arguments)` against `function(arguments)`.
macro_rules! agree {
    ($function:ident, $reference:ident: $(($($argument:literal),+))+) => {
        $(const _: () = assert!(<nat!($function($($argument),+))>::U128 == $reference($($argument),+));)+
    };
}

mod recursion {
    use super::*;

    type_fn! {
        pub type Fib<N: Nat>: Nat = if N < 2 { N } else { Fib(N - 1) + Fib(N - 2) };
        type PowMod<B: Nat, E: Nat, M: Nat>: Nat = if E == 0 {
            1 % M
        } else if E % 2 == 0 {
            PowMod(B * B % M, E / 2, M)
        } else {
            B * PowMod(B, E - 1, M) % M
        };
        type Nodes<Arity: Nat, Depth: Nat>: Nat =
            1 + if Depth == 0 { 0 } else { Arity * Nodes(Arity, Depth - 1) };
        type Ackermann<M: Nat, N: Nat>: Nat = if M == 0 {
            N + 1
        } else if N == 0 {
            Ackermann(M - 1, 1)
        } else {
            Ackermann(M - 1, Ackermann(M, N - 1))
        };
        type Hash<N: Nat>: Nat = if N == 0 { 7 } else { ((Hash(N - 1) * 31 + N) * 3 + 1) % 1009 };
        type Peak<N: Nat>: Nat = if N == 0 {
            0
        } else if Peak(N - 1) > N * N % 17 {
            Peak(N - 1)
        } else {
            N * N % 17
        };
    }

    const fn fib(n: u128) -> u128 {
        let (mut pair, mut left) = ((0, 1), n);
        while left > 0 {
            (pair, left) = ((pair.1, pair.0 + pair.1), left - 1);
        }
        pair.0
    }

    const fn pow_mod(base: u128, exponent: u128, modulus: u128) -> u128 {
        let (mut power, mut left) = (1 % modulus, exponent);
        while left > 0 {
            (power, left) = (power * base % modulus, left - 1);
        }
        power
    }

    const fn nodes(arity: u128, depth: u32) -> u128 {
        (arity.pow(depth + 1) - 1) / (arity - 1)
    }

    const fn ackermann(m: u128, n: u128) -> u128 {
        match (m, n) {
            (0, _) => n + 1,
            (_, 0) => ackermann(m - 1, 1),
            _ => ackermann(m - 1, ackermann(m, n - 1)),
        }
    }

    const fn hash(n: u128) -> u128 {
        if n == 0 {
            7
        } else {
            ((hash(n - 1) * 31 + n) * 3 + 1) % 1009
        }
    }

    const fn peak(n: u128) -> u128 {
        let below = if n == 0 { 0 } else { peak(n - 1) };
        if below > n * n % 17 {
            below
        } else {
            n * n % 17
        }
    }

    agree!(Fib, fib: (0)(1)(2)(10)(25));
    agree!(PowMod, pow_mod: (3, 0, 1)(2, 10, 1000)(17, 3328, 3329)(7, 65_535, 65_537));
    agree!(Nodes, nodes: (2, 0)(2, 20)(3, 7));
    agree!(Ackermann, ackermann: (0, 0)(1, 20)(2, 3));
    agree!(Hash, hash: (1)(20));
    agree!(Peak, peak: (3)(20));

    const fn doubled<N: Nat>() -> usize {
        <nat!(Fib(N + 1) * 2 + PowMod(N, N, 7))>::USIZE
    }
    const _: () = assert!(doubled::<nat!(9)>() as u128 == fib(10) * 2 + pow_mod(9, 9, 7));
}

mod loops {
    use super::*;

    type_fn! {
        type Total<N: Nat, SoFar: Nat = nat!(0)>: Nat = if N == 0 { SoFar } else { Total(N - 1, SoFar + N) };
        type IsEven<N: Nat>: Bool = N == 0 || IsOdd(N - 1);
        type IsOdd<N: Nat>: Bool = if N == 0 { false } else { IsEven<nat!(N - 1)> };
        type HasNoFactor<N: Nat, From: Nat>: Bool =
            From * From > N || N % From != 0 && HasNoFactor(N, From + 1);
        type IsPrime<N: Nat>: Bool = N >= 2 && HasNoFactor(N, 2);
        type NextPrime<N: Nat>: Nat = if IsPrime(N) { N } else { NextPrime(N + 1) };
        type Swapped<A, B, N: Nat> = if N == 0 { (A, B) } else { Swapped<B, A, nat!(N - 1)> };
    }

    const fn total(n: u128) -> u128 {
        n * (n + 1) / 2
    }

    const fn next_prime(mut n: u128) -> u128 {
        let mut factor = 2;
        while n < 2 || factor < n {
            (n, factor) = if n < 2 || n % factor == 0 {
                (n + 1, 2)
            } else {
                (n, factor + 1)
            };
        }
        n
    }

    agree!(Total, total: (0)(3)(1000));
    agree!(NextPrime, next_prime: (0)(2)(9)(114)(7908));
    same! {
        cond!(IsEven(1001)) => False;
        Swapped<u8, &'static str, nat!(1001)> => (&'static str, u8);
    }

    const fn in_generic_code<N: Nat>() -> usize {
        <nat!(Total(N) + NextPrime(N))>::USIZE
    }
    const _: () = assert!(in_generic_code::<nat!(8)>() == 47);
}

mod kinds {
    use super::*;

    type_fn! {
        type Harmonic<N: Nat>: Ratio = if N == 0 { 0 } else { 1 / N + Harmonic(N - 1) };
        type Alternating<N: Nat>: Int = if N == 0 { 0 } else { N - Alternating(N - 1) * 2 };
        type Grown<Sum: Dec, Years: Nat>: Dec =
            if Years == 0 { Sum } else { Grown(round(Sum * 1.05, 2), Years - 1) };
        type Orbit<C: Complex, N: Nat>: Complex = if N == 0 { 0 } else { Orbit(C, N - 1) ** 2 + C };
        type Halved<X: Sci, N: Nat>: Sci = if N == 0 { X } else { Halved(X / 2, N - 1) };
        type Halvings<X: Ratio>: Nat = if X * 2 <= 1 { 0 } else { 1 + Halvings(X / 2) };
        type Doubled<L: List, N: Nat>: List = if N == 0 { L } else { Doubled(list::Sum(L, L), N - 1) };
        type Either<Upper: Bool, X: Dec>: Ratio = if Upper { X } else { -X };
        type Whole<N: Nat>: Ratio = if N < 2 { N } else { Whole(N / 2) };
        type Answer: Nat = 6 * 7;
    }

    /// Over the common denominator `n!`.
    const fn harmonic(n: u128) -> (u128, u128) {
        if n == 0 {
            return (0, 1);
        }
        let (numer, denom) = harmonic(n - 1);
        (numer * n + denom, denom * n)
    }

    type Twenty = Harmonic<nat!(20)>;
    const _: () = assert!(
        <ratio!(numer(Twenty))>::U128 * harmonic(20).1
            == <ratio!(denom(Twenty))>::U128 * harmonic(20).0
    );
    same! {
        int!(Alternating(4)) => int!(-2);
        dec!(Grown(100, 3)) => dec!(115.76);
        complex!(Orbit(i, 3)) => complex!(-i);
        sci!(Halved(8.00, 2)) => sci!(2.00);
        nat!(Halvings(3.5)) => nat!(3);
        Doubled<list![1, 1 / 2], nat!(3)> => list![8, 4];
        ratio!(Either(1 > 2, dec!(0.5))) => ratio!(-1 / 2);
        Either<True, dec!(0.5)> => ratio!(1 / 2);
        ratio!(Whole(8)) => nat!(1);
        ratio!(Whole(6)) => Undefined<NotAnInteger>;
        nat!(Answer() + Answer) => nat!(84);
        nat!(recursion::Fib(3 - 5)) => Undefined<BelowZero>;
        list![recursion::Fib(6), nat::Sum(1, 2), self::Answer()] => list![8, 3, 42];
    }
    static_assert!(Harmonic(3) == 11 / 6 && super::recursion::Fib(5 + 1) < 9);
}

mod types {
    use super::*;

    trait Width {
        type Bits: Nat;
    }

    impl Width for [u8] {
        type Bits = nat!(8);
    }

    struct Private;

    type_fn! {
        type Tree<T, Depth: Nat> = if Depth == 0 { T } else { [Tree<T, nat!(Depth - 1)>; 2] };
        type Chain<T, N: Nat> = if N == 0 { T } else { Chain((T,), N - 1) };
        pub(crate) type Smallest<N: Nat> =
            if N < 1 << 8 { u8 } else if N < 1 << 16 { u16 } else { u32 };
        type Bits<T: Width + ?Sized, Count: Nat + NonZero>: Nat = <T as Width>::Bits * Count;
        type Hidden<N: Nat> = if N == 0 { Private } else { fn(u8) -> Option<u8> };
        #[cfg(any())]
        type Absent<N: Nat>: Nat = Nowhere(N);
        pub type Größe<N: Nat>: Nat = Helper(N) + 1;
        type Helper<N: Nat>: Nat = 2 * N;
    }

    macro_rules! declare {
        ($(#[$attribute:meta])* $visibility:vis $name:ident, $kind:path, $step:expr, $other:path) => {
            type_fn! { $(#[$attribute])* $visibility type $name<N: $kind>: $kind = $other(N) * $step; }
        };
    }
    declare!(
        #[doc = "From fragments."]
        Made,
        denary::Nat,
        1 + 2,
        self::Helper
    );

    const _: () = assert!(size_of::<Tree<u8, nat!(20)>>() == 1 << 20);
    same! {
        Tree<u8, nat!(2)> => [[u8; 2]; 2];
        Tree<u8, nat!(1 / 0)> => Undefined<DivisionByZero>;
        Chain<u8, nat!(2)> => ((u8,),);
        (Smallest<nat!(255)>, Smallest<nat!(256)>, Smallest<nat!(65_536)>) => (u8, u16, u32);
        nat!(Bits([u8], 3)) => nat!(24);
        Hidden<nat!(0)> => Private;
        nat!(Größe(3) + Made(5)) => nat!(37);
    }
}

mod conditions {
    use super::*;

    const fn only_first<A: Bool, B: Bool>() -> bool {
        <cond!(A && !B)>::BOOL
    }

    const fn are_equal<A: List, B: List>() -> bool {
        <cond!(A == B)>::BOOL && !<cond!(A != B)>::BOOL
    }

    const _: () = assert!(only_first::<True, False>() && !only_first::<True, True>());
    const _: () = assert!(are_equal::<list![1, 0.5], list![1, 1 / 2]>());
    const _: () = assert!(!are_equal::<list![1, 2], list![1, 3]>());
    const _: () =
        assert!(!are_equal::<list![1], list![1, 0]>() && !are_equal::<list![1], list![]>());
    type Ragged = list::Sum<list![1], list![]>;
    same! {
        If<cond!(1 < 2), u8, u16> => u8;
        If<False, u8, u16> => u16;
        If<cond!(1 / 0 < 2), u8, u16> => Undefined<DivisionByZero>;
        nat!(if True { 1 } else { 2 }) => nat!(1);
        cond!(list![] == list![]) => True;
        cond!(Ragged == list![1]) => Undefined<LengthMismatch>;
        cond!(list![1] != Ragged) => Undefined<LengthMismatch>;
        cond!(list![1] == nat!(1)) => Undefined<NotAList>;
    }
    static_assert!(True && list![1, 2] != list![2, 1]);
}
