//! Calls of a `const fn`.

use denary::const_exprs;

#[const_exprs]
mod sizes {
    const BYTE: usize = 8;

    pub const fn larger(a: usize, b: usize) -> usize {
        if a > b { a } else { b }
    }

    pub const fn bytes<const BITS: usize>() -> usize {
        BITS.div_ceil(BYTE)
    }

    pub const fn gcd(a: usize, b: usize) -> usize {
        if b == 0 { a } else { gcd(b, a % b) }
    }

    pub const fn lcm(a: usize, b: usize) -> usize {
        let common = gcd(a, b);
        let a = a / common;
        a * b
    }

    pub const fn factorial(n: u32) -> u64 {
        if n == 0 {
            1
        } else {
            n as u64 * factorial(n - 1)
        }
    }

    pub const fn is_even(n: u8) -> bool {
        n == 0 || is_odd(n - 1)
    }

    const fn is_odd(n: u8) -> bool {
        n != 0 && is_even(n - 1)
    }

    pub const fn sum_to(n: usize, so_far: usize) -> usize {
        if n == 0 {
            so_far
        } else {
            sum_to(n - 1, so_far + 1)
        }
    }

    pub const fn decimal(a: usize, b: usize, c: usize, d: usize, e: usize) -> usize {
        (((a * 10 + b) * 10 + c) * 10 + d) * 10 + e
    }

    pub const fn three_digits(a: usize, b: usize, c: usize) -> usize {
        decimal(0, 0, a, b, c)
    }

    /// No formula calls these two, so neither is an error.
    pub const fn ones(mut n: usize) -> usize {
        let mut count = 0;
        while n > 0 {
            (n, count) = (n / 2, count + n % 2);
        }
        count
    }

    pub const fn more_ones(n: usize) -> usize {
        ones(n) + super::plain(n)
    }
}

const fn plain(n: usize) -> usize {
    n
}

use sizes::{bytes, larger};

#[const_exprs]
fn either<const A: usize, const B: usize>(_: [u8; A], _: [u8; B]) -> [u8; larger(A, B)] {
    [0; larger(A, B)]
}

#[const_exprs]
fn passed_on<const A: usize>(a: [u8; A]) -> [u8; larger(A, 4)] {
    either(a, [0; 4])
}

#[const_exprs]
#[derive(Debug, Default)]
struct Packed<const N: usize>([u8; bytes::<N>()], [u8; bytes::<{ N * 2 }>()]);

struct Flag<const ON: bool>;

#[const_exprs]
fn all<const N: usize>(_: [u8; N]) -> ([usize; 3], Flag<{ !sizes::is_even(N as u8) || N == 4 }>) {
    let lengths = [
        [(); sizes::lcm(N, 6)].len(),
        [(); (sizes::factorial(3 * N as u32) % 1000) as usize].len(),
        [(); sizes::sum_to(N * 100, 0)].len(),
    ];
    (lengths, Flag)
}

#[test]
pub fn a_call_has_the_functions_value() {
    assert_eq!(
        (either([0; 2], [0; 5]).len(), passed_on([0; 3]).len()),
        (5, 4)
    );
    let Packed(one, two) = Packed::<9>::default();
    assert_eq!((one, two), ([0; 2], [0; 3]));
    let (lengths, Flag::<true>) = all([0; 4]);
    assert_eq!(
        lengths,
        [
            sizes::lcm(4, 6),
            (sizes::factorial(12) % 1000) as usize,
            400
        ]
    );
    assert_eq!((larger(1, 2), bytes::<9>(), sizes::more_ones(3)), (2, 2, 5));
}

#[const_exprs]
fn in_order<const N: usize>(_: [u8; N]) -> [usize; 2] {
    [
        [(); sizes::decimal(0, 1, N, 3, N + 2)].len(),
        [(); sizes::three_digits(N, 0, 7)].len(),
    ]
}

#[test]
pub fn each_argument_reaches_its_parameter() {
    assert_eq!(in_order([0; 2]), [1234, 207]);
}
