//! The methods of traits: default bodies, trait objects, lifetimes, and bounds in any order.

use denary::const_exprs;

#[const_exprs]
trait Source<T, const N: usize>
where
    [(); N + 1]:,
{
    fn first(&self) -> &T;

    fn padded_len(&self) -> usize {
        struct Counter(usize);
        impl Counter {
            fn new() -> Self {
                Self(10)
            }
        }
        Counter::new().0 + [0u8; N + 1].len()
    }

    fn first_unless(&self, skip: &bool) -> Option<&T> {
        (!skip && self.padded_len() > 0).then(|| self.first())
    }

    fn boxed(self: Box<Self>) -> [u8; N + 1] {
        [0; N + 1]
    }
}

impl Source<u8, 2> for u8 {
    fn first(&self) -> &u8 {
        self
    }
}

#[test]
pub fn a_trait_with_default_methods_has_trait_objects() {
    let source: Box<dyn Source<u8, 2>> = Box::new(7);
    assert_eq!(
        (source.padded_len(), source.first_unless(&false)),
        (13, Some(&7))
    );
    assert_eq!(source.boxed(), [0; 3]);
}

struct Row<'a, T, const C: usize>(&'a [T; C]);

#[const_exprs]
trait Table {
    #[type_const]
    const COLUMNS: usize;

    fn first(row: Row<'_, u8, { Self::COLUMNS }>) -> u8;
    fn texts(row: Row<'_, &str, { Self::COLUMNS }>) -> usize;
    fn last<'a, T: Copy>(row: Row<'a, T, { Self::COLUMNS }>) -> T;
}

#[const_exprs]
impl Table for () {
    #[type_const]
    const COLUMNS: usize = 2;

    fn first(row: Row<'_, u8, 2>) -> u8 {
        row.0[0]
    }

    fn texts(row: Row<'_, &str, 2>) -> usize {
        row.0[1].len()
    }

    fn last<'a, T: Copy>(row: Row<'a, T, 2>) -> T {
        row.0[1]
    }
}

#[const_exprs]
fn zeros<const N: usize>(_: &[u8; N]) -> impl Iterator<Item = u8> + use<N> {
    [0; N + 1].into_iter()
}

#[test]
pub fn lifetimes_may_be_left_out() {
    assert_eq!(
        (<()>::first(Row(&[4, 5])), <()>::last(Row(&[4, 5]))),
        (4, 5)
    );
    assert_eq!(<()>::texts(Row(&["a", "bc"])), 2);
    assert_eq!(zeros(&[1]).count(), 2);
}

#[const_exprs]
trait Lengths {
    type Unit;

    fn lengths<'a, T: Copy + 'a, const N: usize>(
        &self,
        items: &'a [T; N],
        wide: [u8; N * 3],
    ) -> (Self::Unit, [usize; 3])
    where
        [(); N + 1]:,
        [(); N * 2]:;
}

struct Scaled<const K: usize>;

#[const_exprs]
impl<const K: usize> Lengths for Scaled<K> {
    type Unit = [u8; K + 1];

    fn lengths<'a, T: Copy + 'a, const N: usize>(
        &self,
        items: &'a [T; N],
        mut wide: [u8; N * 3],
    ) -> (Self::Unit, [usize; 3])
    where
        [(); N * 2]:,
        [(); N + 1]:,
    {
        wide.fill(0);
        (
            [0; K + 1],
            [[items[0]; N + 1].len(), [0u8; N * 2].len(), wide.len()],
        )
    }
}

#[test]
pub fn an_impl_may_reorder_its_bounds() {
    assert_eq!(
        Scaled::<1>.lengths(&['a'; 5], [0; 15]),
        ([0; 2], [6, 10, 15])
    );
}

trait Canvas {
    type Ink;

    fn paint<I>(&mut self, dots: I)
    where
        I: IntoIterator<Item = Self::Ink>;
    fn stamp(&mut self, dots: impl IntoIterator<Item = Self::Ink>);
}

const MARGIN: usize = 2;

#[const_exprs]
const fn cells(width: usize, height: usize) -> usize {
    width * height / 2
}

macro_rules! screen {
    ($name:ident<$w:ident, $h:ident>: $($length:expr),+) => {
        #[const_exprs]
        struct $name<const $w: usize, const $h: usize>($([u8; $length]),+);

        #[const_exprs]
        impl<const $w: usize, const $h: usize> Canvas for $name<$w, $h>
        where
            $([(); $length]:),+
        {
            type Ink = u8;

            fn paint<I>(&mut self, dots: I)
            where
                I: IntoIterator<Item = Self::Ink>,
            {
                self.stamp(dots)
            }

            fn stamp(&mut self, dots: impl IntoIterator<Item = u8>) {
                self.0[0] = dots.into_iter().sum();
            }
        }
    };
}
screen!(Called<W, H>: cells(W, H));
screen!(Named<W, H>: W * H + MARGIN);
screen!(Mixed<W, H>: if W > MARGIN { cells(2, H) } else { 1 });
screen!(Rivals<W, H>: W + MARGIN, W + 2);

#[test]
pub fn a_methods_bound_may_name_self() {
    let mut called = Called::<2, 2>([0; 2]);
    let mut named = Named::<1, 1>([0; 3]);
    let mut mixed = Mixed::<3, 1>([0]);
    let mut rivals = Rivals::<0, 0>([0; 2], [0; 2]);
    called.paint([1, 2]);
    named.paint([4]);
    mixed.paint([5]);
    rivals.paint([6]);
    assert_eq!((called.0, named.0, mixed.0), ([3, 0], [4, 0, 0], [5]));
    assert_eq!((rivals.0, rivals.1), ([6, 0], [0, 0]));
}
