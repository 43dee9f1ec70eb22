//! Names that mean something else in a body than in a bound: local items, hygiene, `cfg` and `Self`.

use denary::const_exprs;

const PAD: usize = 1;
const NONE: usize = 0;

mod wide {
    pub const PAD: usize = 40;
    pub const N_PLUS_2: usize = 77;
}

#[const_exprs]
fn local_items<const N: usize>(_: [u8; N]) -> [usize; 5] {
    let outer = [0u8; N + PAD].len();
    let constant = {
        const HALF: usize = 4;
        const PAD: usize = HALF * 2;
        [0u8; N + PAD + 10].len()
    };
    let imported = {
        use wide::PAD;
        [0u8; N * PAD].len()
    };
    let globbed = {
        use wide::*;
        [0u8; N + 2].len() + N_PLUS_2
    };
    let hidden = {
        const N: usize = 9;
        [0u8; N + 3].len()
    };
    [outer, constant, imported, globbed, hidden]
}

#[const_exprs]
fn imported_again<const N: usize>(_: [u8; N]) -> [u8; N + PAD] {
    use self::PAD;
    [0; N + PAD]
}

const N_TIMES_2: usize = 5;

macro_rules! five {
    () => {
        N_TIMES_2
    };
}

#[const_exprs]
fn unseen_names<const N: usize>(_: [u8; N]) -> (usize, usize) {
    ([0u8; N * 2].len(), five!())
}

#[const_exprs]
fn captured<const N: usize>(_: [u8; N]) -> String {
    format!("{N_TIMES_2} {}", [0u8; N * 2].len())
}

#[test]
pub fn an_item_in_a_body_has_its_own_value() {
    assert_eq!(local_items([0; 2]), [3, 20, 80, 81, 12]);
    assert_eq!(imported_again([0; 2]).len(), 3);
    assert_eq!(unseen_names([0; 4]), (8, 5));
    assert_eq!(captured([0; 4]), "5 8");
}

macro_rules! with_offset {
    ($name:ident($size:ident) = $value:expr) => {
        #[const_exprs]
        const fn $name($size: usize) -> usize {
            let size = 3;
            let size = size + 1;
            size + $value
        }
    };
}
with_offset!(padded(size) = size * 2);

#[const_exprs]
const fn guarded(n: usize) -> usize {
    let low = if NONE != 0 { n + (NONE - 1) } else { n };
    if n > 100 {
        low + NONE.ilog2() as usize
    } else {
        low
    }
}

#[const_exprs]
const fn configured(#[cfg(any())] unused: u8, n: usize) -> usize {
    #[cfg(any())]
    let n = n + 100;
    #[cfg(not(any()))]
    let n = n + 1;
    n
}

/// An argument with the name of the function must not hide it from the signature.
#[const_exprs]
fn calls<const N: usize>(
    padded: [u8; N],
) -> ([u8; padded(N)], [u8; guarded(N)], [u8; configured(N)]) {
    let same = core::array::from_fn(|index| padded[index % N]);
    (same, [0; guarded(N)], [0; configured(N)])
}

#[test]
pub fn a_function_is_read_as_rust_reads_it() {
    let (first, second, third) = calls([0; 10]);
    assert_eq!([first.len(), second.len(), third.len()], [24, 10, 11]);
}

#[const_exprs]
struct Traced<const N: usize> {
    kept: [u8; N + 1],
    #[cfg(any())]
    trace: [u8; N * MISSING],
    #[cfg_attr(not(any()), cfg(any()))]
    more: Missing<N>,
}

#[const_exprs]
fn partly_disabled<const N: usize>(_: [u8; N]) -> usize {
    #[cfg(any())]
    let _ = [0u8; N - 1];
    #[cfg(any())]
    let _ = [0u8; N + MISSING];
    match N {
        #[cfg(any())]
        0 => [0u8; N + 5].len() + 1,
        _ => [0u8; N + 5].len(),
    }
}

#[const_exprs]
trait Wire<V> {
    const HEAD: usize;
    #[type_const]
    const SIZE: usize;
}

struct Packet<const N: usize>;

#[const_exprs]
impl<const N: usize> Wire<u8> for Packet<N> {
    #[cfg(any())]
    const HEAD: usize = 4;
    #[cfg(not(any()))]
    const HEAD: usize = 8;
    #[cfg_attr(not(any()), type_const)]
    const SIZE: usize = N * <Self as Wire<u8>>::HEAD;
}

#[const_exprs]
impl<const N: usize> Wire<u16> for Packet<N> {
    const HEAD: usize = 0;
    #[type_const]
    const SIZE: usize = <Self as Wire<u8>>::SIZE + N;
}

#[const_exprs]
fn size<V, T: Wire<V>>(_: V, _: T) -> usize
where
    [(); T::SIZE]:,
{
    [0u8; T::SIZE].len() + T::HEAD * 1000
}

#[test]
pub fn disabled_code_is_not_computed() {
    assert_eq!(
        size_of_val(&Traced::<1> { kept: [0; 2] }.kept),
        size_of::<Traced<1>>()
    );
    assert_eq!(partly_disabled([]), 5);
    // Each formula keeps its parameter, disabled or not.
    assert_eq!(partly_disabled::<1, 0, 0, 6>([0]), 6);
    assert_eq!(
        (size(0u8, Packet::<3>), size(0u16, Packet::<3>)),
        (8024, 27)
    );
}

struct Cipher<'a>(&'a u8);

#[const_exprs]
impl Cipher<'_> {
    const TAG: usize = 16;

    fn sealed<const N: usize>(&self, _: [u8; N]) -> [u8; N + Self::TAG] {
        [*self.0; N + Self::TAG]
    }
}

#[const_exprs]
trait Sample {
    #[type_const]
    const WIDTH: usize;
}

#[const_exprs]
impl Sample for u8 {
    #[type_const]
    const WIDTH: usize = 3;
}

trait Blank {
    fn blank() -> Vec<u8>;
}

#[const_exprs]
impl<S: Sample> Blank for S {
    fn blank() -> Vec<u8> {
        [0; Self::WIDTH + 1].to_vec()
    }
}

#[const_exprs]
fn stereo<I: Iterator<Item: Copy + Sample>>(_: I) -> [u8; I::Item::WIDTH * 2] {
    [0; I::Item::WIDTH * 2]
}

#[test]
pub fn self_and_associated_types_have_constants() {
    assert_eq!(Cipher(&1).sealed([0]), [1; 17]);
    assert_eq!((u8::blank().len(), stereo([1u8].into_iter()).len()), (4, 6));
}

struct If<const HOLDS: bool>;
trait Yes {}
impl Yes for If<true> {}
struct Bits<const N: u32>;

#[const_exprs]
const fn is_small(n: usize) -> bool {
    n <= 2
}

#[const_exprs]
const fn bits(bytes: usize) -> u32 {
    bytes as u32 * 8
}

#[const_exprs]
fn key<const N: usize>(_: [u8; N]) -> (Bits<{ bits(N) }>, If<{ !is_small(N) }>)
where
    If<{ is_small(N) }>: Yes,
{
    (Bits, If)
}

mod inner {
    use super::*;

    /// The glob import has a `key` too, with hidden items of its own.
    #[const_exprs]
    pub fn key<const N: usize>(_: [u8; N]) -> [u8; bits(N) as usize + 1] {
        [0; bits(N) as usize + 1]
    }
}

#[test]
pub fn a_call_has_the_type_that_its_function_returns() {
    let (Bits::<16>, If::<false>) = key([0; 2]);
    assert_eq!(inner::key([0; 2]).len(), 17);

    #[const_exprs]
    const fn in_a_block(n: usize) -> usize {
        n + 1
    }
    #[const_exprs]
    struct Local<const N: usize>([u8; in_a_block(N)]);
    assert_eq!(Local::<2>([0; 3]).0.len(), in_a_block(2));
}

#[const_exprs]
mod shadowed {
    pub struct Framed<const N: usize>;

    impl<const N: usize> Framed<N> {
        const HEAD: usize = 16;
    }

    impl<const N: usize> super::Wire<u8> for Framed<N> {
        const HEAD: usize = 2;
        #[type_const]
        const SIZE: usize = N + Self::HEAD;
    }
}

#[test]
pub fn an_inherent_constant_hides_a_traits() {
    assert_eq!(size(0, shadowed::Framed::<3>), 2019);
}
