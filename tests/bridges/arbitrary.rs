//! arbitrary, beside `[T; N]`.

use std::fmt::Debug;

use arbitrary::{Arbitrary, Unstructured};
use denary::prelude::*;

fn check<T: for<'a> Arbitrary<'a> + Debug + PartialEq, N: Nat, const M: usize>() {
    let mut rng = fastrand::Rng::with_seed(27);
    for length in 0..60 {
        let bytes = Vec::from_iter((0..length).map(|_| rng.u8(..)));
        let [mut ours, mut theirs] = [(); 2].map(|()| Unstructured::new(&bytes));
        assert_eq!(
            Array::<T, N>::arbitrary(&mut ours).unwrap(),
            <[T; M]>::arbitrary(&mut theirs).unwrap()
        );
        assert_eq!(ours.len(), theirs.len());
        assert_eq!(
            Array::<T, N>::arbitrary_take_rest(ours).unwrap(),
            <[T; M]>::arbitrary_take_rest(theirs).unwrap()
        );
    }
    assert_eq!(Array::<T, N>::size_hint(0), <[T; M]>::size_hint(0));
}

#[test]
fn an_array_reads_the_bytes_that_a_built_in_one_does() {
    check::<u16, nat!(0), 0>();
    check::<u16, nat!(13), 13>();
    check::<Vec<u8>, nat!(0), 0>();
    check::<Vec<u8>, nat!(3), 3>();
    check::<Option<String>, nat!(2), 2>();
}
