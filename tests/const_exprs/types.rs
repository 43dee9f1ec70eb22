//! Structs, enums and aliases, in one module under the attribute.

#[denary::const_exprs]
mod items {
    use core::marker::PhantomData;

    #[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
    pub struct BitSet<const N: usize> {
        pub bytes: [u8; N.div_ceil(8)],
    }

    impl<const N: usize> BitSet<N>
    where
        [(); N.div_ceil(8)]:,
    {
        pub const fn new() -> Self {
            Self {
                bytes: [0; N.div_ceil(8)],
            }
        }

        pub fn with(mut self, bit: usize) -> Self {
            self.bytes[bit / 8] |= 1 << (bit % 8);
            self
        }
    }

    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub struct Bits<const N: u8>(pub u64);
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Private<const N: usize>;

    #[derive(Clone, Debug, Default, PartialEq)]
    pub struct Carry<T: Copy, const N: u8, const K: usize>(
        pub Bits<{ N + 1 }>,
        pub [[T; K + 1]; K * 2],
        Option<Private<{ K + 1 }>>,
    );

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Sets<'a, const N: usize>
    where
        [(); N.div_ceil(8)]:,
        [(); (2 * N).div_ceil(8)]:,
    {
        pub name: &'a str,
        pub narrow: BitSet<N>,
        pub wide: [BitSet<{ 2 * N }>; N / 8],
    }

    /// It is still covariant in what its formulas do not touch.
    pub fn shortened<'a>(sets: Sets<'static, 8>) -> Sets<'a, 8> {
        sets
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Message<const N: usize> {
        Empty,
        Short([u8; N]),
        Long { body: Box<[u8; N * 2]> },
    }

    pub struct Node<T, const N: usize> {
        pub keys: [T; N],
        pub children: [Option<Box<Node<T, N>>>; N + 1],
    }

    pub struct Assert<const HOLDS: bool>;
    pub trait IsTrue {}
    impl IsTrue for Assert<true> {}

    #[derive(Debug, Default)]
    pub struct Even<const N: usize>
    where
        Assert<{ N % 2 == 0 }>: IsTrue;

    pub trait Panel {
        #[type_const]
        const WIDTH: usize;
    }

    #[derive(Clone, Debug)]
    pub struct Small;

    impl Panel for Small {
        #[type_const]
        const WIDTH: usize = 3;
    }

    #[derive(Clone, Debug)]
    pub struct Line<P: Panel> {
        pub pixels: [u8; P::WIDTH * 2],
        pub panel: PhantomData<P>,
    }

    pub struct Slots<const N: usize>(pub [u8; N]);

    impl<const N: usize> Drop for Slots<N> {
        fn drop(&mut self) {
            self.0.fill(0);
        }
    }

    pub struct Ring<const N: usize>(pub Slots<{ N + 1 }>);

    pub type Frame<const N: usize> = [u8; N + 4];
    pub type Wider<const N: u8> = Option<Bits<{ N * 2 }>>;
    pub type Row<P: Panel> = [u8; P::WIDTH];

    pub fn blank<const N: usize>(_: [u8; N]) -> Frame<N>
    where
        [(); N + 4]:,
    {
        [0; N + 4]
    }

    #[cfg(any())]
    pub struct Absent<const N: usize>(Missing<{ missing(N) }>);
}

use items::*;

static EMPTY: BitSet<12> = BitSet::new();

#[test]
pub fn a_field_is_a_real_array() {
    let copy = EMPTY;
    assert_eq!(format!("{EMPTY:?}"), "BitSet { bytes: [0, 0] }");
    assert!(copy < copy.with(9) && size_of::<BitSet<17>>() == 3);
    let mut carry = Carry::<u8, 7, 1>::default();
    (carry.0, carry.1) = (Bits::<8>(1), [[2; 2]; 2]);
    assert_eq!(carry.clone(), carry);
    let sets = Sets {
        name: "a",
        narrow: BitSet::<8>::new(),
        wide: [BitSet::<16>::new()],
    };
    assert_eq!(shortened(sets), sets);
    assert_ne!(
        Message::Short([1]),
        Message::Long {
            body: Box::new([1, 2])
        }
    );
    assert_eq!(
        format!(
            "{:?} {:?}",
            Message::<3>::Empty,
            <Even<4> as Default>::default()
        ),
        "Empty Even"
    );
    let leaf = Node {
        keys: [1],
        children: [None, None],
    };
    let root = Node {
        keys: [2],
        children: [Some(Box::new(leaf)), None],
    };
    assert_eq!(
        root.children[0]
            .as_ref()
            .map(|leaf| leaf.keys[0] + root.keys[0]),
        Some(3)
    );
    let line = Line::<Small> {
        pixels: [1; 6],
        panel: Default::default(),
    };
    assert_eq!(line.clone().pixels, line.pixels);
    assert_eq!(Ring::<2>(Slots([1; 3])).0.0, [1; 3]);
}

#[test]
pub fn an_alias_is_its_type() {
    let frame: Frame<1> = blank([0]);
    let (wider, row): (Wider<4>, Row<Small>) = (Some(Bits::<8>(1)), [0; 3]);
    assert_eq!((frame, wider, row), ([0; 5], Some(Bits(1)), [0; 3]));
}
