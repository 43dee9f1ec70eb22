//! zeroize, subtle and ctutils.

use denary::prelude::*;
use denary::{CopyLength, arr};
use static_assertions::{assert_impl_all, assert_not_impl_any};
use zeroize::{Zeroize, ZeroizeOnDrop, Zeroizing};

assert_impl_all!(Array<Zeroizing<u8>, nat!(2)>: ZeroizeOnDrop);
assert_not_impl_any!(Array<u8, nat!(2)>: ZeroizeOnDrop);

#[test]
fn a_generic_array_is_wiped() {
    fn wiped<N: Nat>(rows: Array<Array<u8, N>, N>) -> Vec<u8> {
        let mut secret = Zeroizing::new(rows);
        secret.zeroize();
        secret.flatten_ref().to_vec()
    }
    assert_eq!(wiped(arr![arr![1, 2], arr![3, 4]]), [0; 4]);
}

#[test]
fn subtle_compares_and_selects() {
    use subtle::{ConditionallySelectable, ConstantTimeEq};

    fn check<N: CopyLength<u8>>(mut a: Array<u8, N>, mut b: Array<u8, N>) {
        assert!(bool::from(ConstantTimeEq::ct_eq(&a, &a) & a.ct_ne(&b)));
        assert_eq!(
            [0, 1].map(|bit| Array::conditional_select(&a, &b, bit.into())),
            [a, b]
        );
        let before = (a, b);
        Array::conditional_swap(&mut a, &mut b, 1.into());
        assert_eq!((b, a), before);
    }
    check(arr![1, 2, 3], arr![1, 2, 4]);
}

#[test]
fn ctutils_compares_selects_and_looks_up() {
    use ctutils::{Choice, CtEq, CtFind, CtLookup, CtSelect};

    fn check<N: Nat>(a: Array<Array<u8, N>, N>, b: Array<Array<u8, N>, N>) {
        assert!(a.ct_eq(&a).to_bool() && !a.ct_eq(&b).to_bool());
        assert_eq!(a.ct_select(&b, Choice::FALSE), a);
        assert_eq!(a.ct_select(&b, Choice::TRUE), b);
        assert_eq!(
            CtLookup::ct_lookup(&a, 1_u32).into_option().as_ref(),
            a.get(1)
        );
        assert!(
            CtFind::ct_find(&a, |row| row.ct_eq(&b[1]))
                .into_option()
                .is_none()
        );
    }
    check(arr![arr![1, 2], arr![3, 4]], arr![arr![1, 2], arr![3, 5]]);
}
