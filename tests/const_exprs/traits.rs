//! Traits, and `#[type_const]`.

use core::array::from_fn;

use denary::const_exprs;

#[const_exprs]
fn join<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; A + B] {
    from_fn(|index| if index < A { a[index] } else { b[index - A] })
}

#[derive(Debug, PartialEq)]
pub struct Pair<const A: usize, const B: u8>;

#[const_exprs]
pub trait Wire {
    #[type_const]
    const SIZE: usize;

    fn encode(&self) -> [u8; Self::SIZE];

    fn checksum(&self) -> u8
    where
        [(); Self::SIZE]:,
    {
        self.encode().iter().sum()
    }

    fn framed(&self, (end, _): (u8, ())) -> [u8; Self::SIZE + 1]
    where
        [(); Self::SIZE]:,
    {
        join(self.encode(), [end])
    }

    fn after<const K: usize>(&self, head: [u8; K]) -> [u8; K + Self::SIZE]
    where
        [(); Self::SIZE]:,
    {
        join(head, self.encode())
    }

    fn shape() -> Pair<{ Self::SIZE * 8 }, { Self::SIZE as u8 }> {
        Pair
    }
}

#[const_exprs]
impl Wire for u16 {
    #[type_const]
    const SIZE: usize = size_of::<u16>();

    fn encode(&self) -> [u8; 2] {
        self.to_be_bytes()
    }

    fn after<const K: usize>(&self, head: [u8; K]) -> [u8; K + 2] {
        join(head, self.to_le_bytes())
    }

    fn shape() -> Pair<16, 2> {
        Pair
    }
}

#[const_exprs]
impl<T> Wire for Option<T> {
    #[type_const]
    const SIZE: usize = 1;

    fn encode(&self) -> [u8; Self::SIZE] {
        [self.is_some().into(); Self::SIZE]
    }
}

#[const_exprs]
impl<const N: usize> Wire for [u8; N] {
    #[type_const]
    const SIZE: usize = N;

    fn encode(&self) -> [u8; Self::SIZE] {
        *self
    }
}

#[const_exprs]
impl<A: Wire, B: Wire> Wire for (A, B)
where
    [(); A::SIZE]:,
    [(); B::SIZE]:,
{
    #[type_const]
    const SIZE: usize = A::SIZE + B::SIZE;

    fn encode(&self) -> [u8; Self::SIZE] {
        join(self.0.encode(), self.1.encode())
    }

    fn shape() -> Pair<{ Self::SIZE * 8 }, { Self::SIZE as u8 }> {
        Pair
    }
}

const HEADER: usize = 2;

pub struct Samples<const N: usize>;

#[const_exprs]
impl<const N: usize> Wire for Samples<N> {
    #[type_const]
    const SIZE: usize = HEADER + 2 * N;

    fn encode(&self) -> [u8; Self::SIZE] {
        [1; Self::SIZE]
    }
}

#[const_exprs]
fn twice<T: Wire>(value: &T) -> [u8; T::SIZE + <T as Wire>::SIZE]
where
    [(); T::SIZE]:,
    [(); <T as Wire>::SIZE]:,
{
    join(value.encode(), value.encode())
}

#[const_exprs]
trait Grow<const N: usize> {
    const BLANK: [u8; N * 2];

    fn grow(&self) -> [u8; N + 1];
}

#[const_exprs]
impl<const N: usize> Grow<N> for [u8; N] {
    const BLANK: [u8; N * 2] = [0; N * 2];

    fn grow(&self) -> [u8; N + 1] {
        join(*self, [0])
    }
}

#[const_exprs]
trait Format {
    #[type_const]
    const BITS: u8;
    #[type_const]
    const IS_SIGNED: bool;
}

#[const_exprs]
impl Format for i8 {
    #[type_const]
    const BITS: u8 = 7;
    #[type_const]
    const IS_SIGNED: bool = true;
}

/// The shift is cut at the width of `BITS`, which only the trait shows.
#[const_exprs]
fn cut<F: Format>(_: F) -> [u8; (F::BITS << 6) as usize + F::IS_SIGNED as usize] {
    from_fn(|_| 0)
}

#[test]
pub fn each_impl_has_its_length() {
    let packet = (0x0102_u16, ([3, 4, 5], Some(())));
    assert_eq!(packet.encode(), [1, 2, 3, 4, 5, 1]);
    assert_eq!((packet.checksum(), <(u16, u16)>::SIZE), (16, 4));
    assert_eq!(0x0102_u16.framed((9, ())), [1, 2, 9]);
    assert_eq!(
        (0x0102_u16.after([7]), [1, 2].after([7])),
        ([7, 2, 1], [7, 1, 2])
    );
    assert_eq!(
        (u16::shape(), <[u8; 3]>::shape(), <(u16, u16)>::shape()),
        (Pair::<16, 2>, Pair::<24, 3>, Pair::<32, 4>)
    );
    assert_eq!((Samples::<3>, 0_u16).checksum(), 8);
    assert_eq!(twice(&0x0102_u16), [1, 2, 1, 2]);
    assert_eq!(([1].grow(), <[u8; 1]>::BLANK), ([1, 0], [0, 0]));
    assert_eq!(cut(0_i8).len(), usize::from(7_u8 << 6) + 1);
}

#[const_exprs]
trait Fixed {
    type With<const B: u32, const S: i32>: Default;
    #[type_const]
    const BITS: u32;
    #[type_const]
    const SHIFT: i32;

    fn widened<const N: u32>(&self, _: Q<N, 0>) -> Self::With<{ Self::BITS + N }, { Self::SHIFT }> {
        Default::default()
    }
}

#[derive(Default)]
struct Q<const B: u32, const S: i32>;

#[const_exprs]
impl<const BITS: u32, const SHIFT: i32> Fixed for Q<BITS, SHIFT> {
    type With<const B: u32, const S: i32> = Q<B, S>;
    #[type_const]
    const BITS: u32 = BITS;
    #[type_const]
    const SHIFT: i32 = SHIFT;
}

#[const_exprs]
const fn wider(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

#[const_exprs]
fn summed<const A: u32, const B: u32>(_: Q<A, 0>, _: Q<B, 0>) -> Width<{ wider(A, B) + 1 }> {
    Width
}

struct Width<const W: u32>;

#[test]
pub fn a_const_argument_takes_its_type_from_a_declaration_or_a_call() {
    let widened = Q::<8, -2>.widened(Q::<3, 0>);
    assert!(std::any::type_name_of_val(&widened).ends_with("Q<11, -2>"));
    let Width::<6> = summed(Q::<2, 0>, Q::<5, 0>);
}

const TAG_LENGTH: usize = 2;

#[const_exprs]
struct Tagged<const N: usize>([u8; N + TAG_LENGTH]);

#[const_exprs]
trait Stored {
    #[type_const]
    const SIZE: usize;
    fn stored(&self) -> [u8; Self::SIZE];
}

#[const_exprs]
impl<const N: usize> Stored for Tagged<N>
where
    [(); N + TAG_LENGTH]:,
{
    #[type_const]
    const SIZE: usize = N + TAG_LENGTH;
    fn stored(&self) -> [u8; Self::SIZE] {
        self.0
    }
}

#[test]
pub fn a_struct_with_a_formula_has_a_type_const() {
    assert_eq!(Tagged::<1>([1, 2, 3]).stored(), [1, 2, 3]);
}
