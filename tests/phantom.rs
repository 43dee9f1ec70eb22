//! `Phantom`. `ui-tests` has its errors.

use std::collections::HashSet;

use denary::Phantom;
use denary::prelude::*;

#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
struct Quantity<Power: Int, Unit: List>(u8, Phantom<int::Neg<Power>>, Phantom<Unit>);

type Speed = Quantity<int!(-3), list![1, -1 / 2]>;

#[test]
fn it_has_no_size_and_each_derive_works() {
    const TWO: Speed = Quantity(2, Phantom::new(), Phantom::new());
    assert_eq!(size_of::<Speed>(), 1);
    assert!(Speed::default() < TWO);
    assert_eq!(HashSet::from([TWO, TWO]).len(), 1);
    assert_eq!(format!("{TWO:?}"), "Quantity(2, Phantom, Phantom)");
}

#[test]
fn an_undefined_one_may_stand_in_an_arm_not_taken() {
    fn lower<N: Nat>() -> bool {
        let make = |()| Phantom::<nat!(N - 1)>::new() == Phantom::default();
        <cond!(N > 0)>::branch((), make, |()| false)
    }
    assert_eq!((lower::<nat!(1)>(), lower::<nat!(0)>()), (true, false));
}
