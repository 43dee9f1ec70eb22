//! A library that uses the attribute, under another name for denary.

#![no_std]
#![forbid(unsafe_code)]

#[numbers::const_exprs(crate = numbers)]
pub mod bits {
    #[must_use]
    pub const fn bytes(bits: usize) -> usize {
        bits.div_ceil(8)
    }

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Set<const N: usize>(pub [u8; bytes(N)]);

    pub trait Wire {
        #[type_const]
        const SIZE: usize;
        fn encode(&self) -> [u8; Self::SIZE];
    }

    impl<const N: usize> Wire for Set<N>
    where
        [(); bytes(N)]:,
    {
        #[type_const]
        const SIZE: usize = bytes(N);
        fn encode(&self) -> [u8; Self::SIZE] {
            self.0
        }
    }

    #[must_use]
    pub fn join<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; A + B] {
        core::array::from_fn(|index| if index < A { a[index] } else { b[index - A] })
    }
}
