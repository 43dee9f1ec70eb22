//! A library that has the attribute on each kind of item, under another name for denary.

#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs, unreachable_pub, unused)]

/// The bytes that hold this many bits. [`bytes`] is a function, whatever is hidden beside it.
#[numbers::const_exprs(crate = numbers)]
#[must_use]
pub const fn bytes(bits: usize) -> usize {
    bits.div_ceil(8)
}

/// Sets of bits.
#[numbers::const_exprs(crate = numbers)]
pub mod bits {
    use super::bytes;

    const HEADER: usize = 2;

    const fn framed(length: usize) -> usize {
        let length = length + HEADER;
        if length > 255 { length + 1 } else { length }
    }

    /// No formula could call it.
    #[must_use]
    pub const fn halved(mut count: usize) -> usize {
        while count > 9 {
            count /= 2;
        }
        count
    }

    /// A struct.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Set<const N: usize>(pub [u8; bytes(N)]);

    /// A type with a const parameter.
    #[derive(Clone, Copy, Debug)]
    pub struct Width<const BITS: usize>;

    /// An enum.
    #[derive(Clone, Copy, Debug)]
    pub enum Message<const N: usize>
    where
        [(); bytes(N)]:,
    {
        /// With an array.
        Framed([u8; framed(N)]),
        /// With a nested struct.
        Plain(Set<N>),
        /// With a const argument.
        Wider(Width<{ N + 1 }>),
        /// Under a condition.
        #[cfg(target_pointer_width = "16")]
        Short([u8; N / 2]),
    }

    /// An alias.
    pub type Doubled<const N: usize> = Width<{ N * 2 }>;

    /// A trait.
    pub trait Wire {
        /// A constant that formulas read.
        #[type_const]
        const SIZE: usize;

        /// A required method.
        fn encode(&self) -> [u8; Self::SIZE];

        /// A default method.
        #[must_use]
        fn width() -> Width<{ Self::SIZE * 8 }> {
            Width
        }
    }

    /// A trait that has trait objects.
    pub trait Padded<const N: usize> {
        /// A default method.
        fn padding(&self) -> [u8; N + 1] {
            [0; N + 1]
        }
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

    impl<const N: usize> Set<N>
    where
        [(); bytes(N)]:,
    {
        /// An associated constant.
        pub const EMPTY: Self = Self([0; bytes(N)]);

        /// An inherent method.
        #[must_use]
        pub const fn blank() -> [u8; N.max(1)] {
            [0; N.max(1)]
        }
    }

    /// A function.
    #[must_use]
    pub fn join<const A: usize, const B: usize>(a: [u8; A], b: [u8; B]) -> [u8; A + B] {
        core::array::from_fn(|index| if index < A { a[index] } else { b[index - A] })
    }

    /// A function of a trait's constant.
    ///
    /// # Panics
    ///
    /// If `byte` is zero.
    #[must_use]
    pub fn filled<W: Wire>(byte: u8) -> [u8; W::SIZE + HEADER] {
        assert!(byte > 0);
        [byte; W::SIZE + HEADER]
    }
}
