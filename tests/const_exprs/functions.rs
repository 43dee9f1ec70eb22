//! Functions, and each place and operand.

use core::array::from_fn;

use denary::{Array, ExactInto, Nat, arr, const_exprs, nat};

const TAG: usize = 2;
const HEAD: usize = 4;
const TAIL: usize = 4;
const NARROW: u8 = 0x81;

#[const_exprs]
pub fn join<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; A + B] {
    let mut both = [0; A + B];
    both[..A].copy_from_slice(&a);
    both[A..].copy_from_slice(&b);
    both
}

#[const_exprs]
fn three<const A: usize, const B: usize, const C: usize>(
    a: [u8; A],
    b: [u8; B],
    c: [u8; C],
) -> [u8; A + B + C]
where
    [(); A + B]:,
{
    join(join(a, b), c)
}

#[const_exprs]
fn ended<const N: usize>(a: [u8; N]) -> [u8; N + 1] {
    join(a, [0])
}

#[const_exprs]
fn ended_twice<const N: usize>(a: [u8; N]) -> [u8; (N + 1) + 0x1]
where
    [u8; N + 1]: Sized,
{
    assert_eq!(ended([7]), [7, 0]);
    ended(ended(a))
}

struct Assert<const HOLDS: bool>;
trait IsTrue {}
impl IsTrue for Assert<true> {}

#[const_exprs]
fn first<const N: usize>(a: [u8; N]) -> u8
where
    Assert<{ N > 0 && N % 2 == 0 }>: IsTrue,
{
    // Its own bound on `N` must not be taken for the callee's.
    ended([a[0]])[0]
}

#[const_exprs]
fn sealed<const N: usize>(_: [u8; N]) -> [u8; N + TAG + size_of::<u32>()] {
    [1; N + TAG + size_of::<u32>()]
}

#[const_exprs]
fn reframed<const N: usize>(_: [(); N], a: [u8; N + HEAD]) -> [u8; N + TAIL] {
    from_fn(|index| a[index])
}

#[const_exprs]
const fn pop<T: Copy, const N: usize>(a: [T; N]) -> [T; if N > 0 { N - 1 } else { 0 }] {
    [a[0]; if N > 0 { N - 1 } else { 0 }]
}

const fn value<const V: u32>() -> u32 {
    V
}

#[const_exprs]
fn in_a_body<const N: usize, const WIDE: bool>(_: [u8; N]) -> (usize, u32, usize, usize) {
    fn nested<const K: usize>(_: [u8; K]) -> [u8; K * K] {
        [0; K * K]
    }
    let rows: Vec<[u8; N * 2]> = vec![[0; N * 2]; N + 1];
    assert_eq!(rows[0], [0; N * 2]);
    let closure = || [(); (NARROW << N) as usize + if WIDE { 8 } else { 4 }].len();
    (
        rows.len(),
        value::<{ N as u32 + 1 }>(),
        closure(),
        nested([0; 3]).len(),
    )
}

#[const_exprs]
fn built_in<N: Nat>(array: Array<u8, N>) -> ([u8; N::USIZE], [u8; N::USIZE * 2]) {
    (array.exact_into(), [0; N::USIZE * 2])
}

#[const_exprs]
fn aligned<'a, const N: usize>(
    bytes: &'a [u8; N],
    fill: impl Fn() -> &'a u8,
) -> [&'a u8; (N + 7) & !7] {
    from_fn(|index| bytes.get(index).unwrap_or_else(&fill))
}

/// The copy of a formula that confirms it must add no warning.
#[rustfmt::skip]
#[const_exprs]
fn wordy<const N: usize>(_: [u8; N]) -> usize {
    [0u8; if (N >= 0) { ((N + 1)) } else { 0 }].len()
}

struct Flag<const ON: bool>;

macro_rules! scaled {
    ($name:ident, $length:ident, $formula:expr, $condition:expr, $factor:expr) => {
        #[const_exprs]
        fn $name<const $length: usize>(
            _: [u8; $length],
        ) -> ([u8; $formula * 2], Flag<{ $condition }>, u8) {
            ([0; $formula * 2], Flag, $factor * 2)
        }
    };
}
scaled!(scaled, N, N + 1, N > 1, 1 + 1);

mod renamed {
    pub use denary as numbers;

    #[numbers::const_exprs(crate = self::numbers)]
    pub fn doubled<const N: usize>(_: [u8; N]) -> [u8; usize::max(2 * N, 3)] {
        core::array::from_fn(|_| 0)
    }
}

#[test]
pub fn each_has_the_length_that_rust_gives() {
    assert_eq!(three([1], [2, 3], [4]), [1, 2, 3, 4]);
    assert_eq!(ended_twice([9]), [9, 0, 0]);
    assert_eq!(first([5, 6]), 5);
    assert_eq!(sealed([0; 3]), [1; 9]);
    assert_eq!(reframed([(); 1], [1, 2, 3, 4, 5]), [1, 2, 3, 4, 5]);
    assert_eq!(pop([1, 2, 3]), [1, 1]);
    assert_eq!(built_in::<nat!(2), 2, 4>(arr![1, 2]), ([1, 2], [0; 4]));
    assert_eq!(aligned(&[1; 9], || &0).len(), 16);
    assert_eq!(in_a_body::<1, true, 2, 10, 2>([0]), (2, 2, 10, 9));
    let (bytes, Flag::<true>, four) = scaled([0; 2]);
    assert_eq!((bytes.len(), four), (6, 4));
    assert_eq!(wordy([0; 2]), 3);
    assert_eq!(renamed::doubled([0; 1]).len(), 3);
    assert_eq!(join([0; 4000], [0; 96]).len(), 4096);
}
