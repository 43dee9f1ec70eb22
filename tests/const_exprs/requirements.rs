//! `require!`, on each kind of item.

use core::array::from_fn;

use denary::const_exprs;

#[const_exprs]
fn join<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; A + B] {
    from_fn(|index| if index < A { a[index] } else { b[index - A] })
}

#[const_exprs]
fn pop<const N: usize>(a: [u8; N]) -> [u8; N - 1] {
    from_fn(|index| a[index])
}

#[const_exprs]
fn swap<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; A + B]
where
    require!(B + A == A + B):,
{
    let swapped: [u8; B + A] = join(b, a);
    swapped
}

#[const_exprs]
fn swap_back<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; A + B]
where
    require!(B + A == A + B):,
{
    assert_eq!(swap([1], [2]), [2, 1]);
    swap(b, a)
}

#[const_exprs]
fn same<const N: usize>(a: [u8; N]) -> [u8; N]
where
    [(); N + 1]:,
    require!(N + 1 - 1 == N):,
{
    pop(join(a, [0]))
}

#[const_exprs]
fn ended<const N: usize>(a: [u8; N]) -> [u8; N + 2]
where
    [(); N + 1]:,
    require!(1 + N == N + 1):,
    require!(N + 1 + 1 == N + 2):,
{
    join(join([9], a), [0])
}

const BLOCK: usize = 4;

#[const_exprs]
fn block<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; BLOCK]
where
    require!(A + B == BLOCK):,
{
    let both: [u8; A + B] = join(a, b);
    both
}

#[const_exprs]
const fn half(n: usize) -> usize {
    n / 2
}

#[const_exprs]
fn halves<const N: usize, const H: usize>(_: [u8; N], a: [u8; H]) -> [u8; half(N)]
where
    require!(half(N) == H):,
{
    a
}

#[test]
pub fn the_left_side_stands_for_the_right() {
    assert_eq!(
        (swap([1], [2, 3]), swap_back([1], [2, 3])),
        ([2, 3, 1], [1, 2, 3])
    );
    assert_eq!((same([1, 2]), ended([1])), ([1, 2], [9, 1, 0]));
    assert_eq!(
        (block([1], [2, 3, 4]), halves([0; 5], [1, 2])),
        ([1, 2, 3, 4], [1, 2])
    );
}

#[const_exprs]
mod items {
    #[derive(Clone, Debug, PartialEq)]
    pub struct Pairs<const N: usize>(pub [u8; N / 2])
    where
        require!(N > 0 && N % 2 == 0):;

    impl<const N: usize> Pairs<N>
    where
        [(); N / 2]:,
        require!(N > 0 && N % 2 == 0):,
    {
        pub fn at<const I: usize>(&self) -> u8
        where
            require!(I < N / 2):,
        {
            self.0[I]
        }
    }

    pub trait Wire {
        #[type_const]
        const SIZE: usize;

        fn encode(&self) -> [u8; Self::SIZE];

        fn byte<const I: usize>(&self) -> u8
        where
            [(); Self::SIZE]:,
            require!(I < Self::SIZE):,
        {
            self.encode()[I]
        }
    }

    impl Wire for u16 {
        #[type_const]
        const SIZE: usize = 2;

        fn encode(&self) -> [u8; 2] {
            self.to_be_bytes()
        }
    }

    pub fn word<W: Wire>(wire: W) -> [u8; 2]
    where
        require!(W::SIZE == 2):,
    {
        wire.encode()
    }

    pub fn even<const N: usize>() -> usize
    where
        require!(N % 2 == 0):,
    {
        N
    }

    pub fn passed_on<const N: usize>() -> usize
    where
        require!(N % 2 == 0):,
    {
        even::<N>() + even::<0>()
    }
}

#[test]
pub fn a_requirement_adds_no_parameter() {
    use items::*;

    assert_eq!(Pairs::<4>([7, 8]).clone().at::<1>(), 8);
    assert_eq!((0x0102.byte::<1>(), word(0x0102)), (2, [1, 2]));
    assert_eq!(passed_on::<6>(), 6);
}

#[const_exprs]
mod equations {
    const TAG: usize = 2;

    #[derive(Clone, Default)]
    pub struct Even<const N: usize>(pub [u8; N / 2])
    where
        require!(N % 2 == 0):;

    pub struct Outer<const N: usize>(pub Even<N>)
    where
        [(); N / 2]:,
        require!(N % 2 == 0):;

    pub trait Tagged {
        type Out;

        fn tagged<const M: usize>(&self, bytes: [u8; M]) -> [u8; M + TAG]
        where
            require!(TAG + M == M + TAG):,
            require!(M < 9):;
    }

    impl<const N: usize> Tagged for Even<N>
    where
        [(); N / 2]:,
        require!(N % 2 == 0):,
    {
        type Out = [u8; N / 2];

        fn tagged<const M: usize>(&self, bytes: [u8; M]) -> [u8; M + TAG]
        where
            require!(TAG + M == M + TAG):,
            require!(M < 9):,
        {
            let both: [u8; TAG + M] = super::join([N as u8; TAG], bytes);
            both
        }
    }

    pub fn untagged<const N: usize>(bytes: [u8; N]) -> [u8; N]
    where
        [(); N + TAG]:,
        require!(TAG > 0):,
        require!(N + TAG - TAG == N):,
    {
        skip(super::join(bytes, [0; TAG]))
    }

    fn skip<const N: usize>(bytes: [u8; N]) -> [u8; N - TAG] {
        core::array::from_fn(|index| bytes[index])
    }
}

#[test]
pub fn an_equation_works_on_structs_and_traits() {
    use equations::*;

    let outer = Outer::<4>(Even::default());
    let out: <Even<4> as Tagged>::Out = outer.0.clone().0;
    assert_eq!((out, outer.0.tagged([1])), ([0; 2], [4, 4, 1]));
    assert_eq!(untagged([1, 2]), [1, 2]);
}
