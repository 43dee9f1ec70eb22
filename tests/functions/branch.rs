//! `Bool::branch`, with arms that would not compile at the other length.

use denary::arr;
use denary::prelude::*;

fn last<N: Nat>(bytes: Array<u8, N>) -> Option<u8> {
    <cond!(N > 0)>::branch(bytes, |bytes| Some(bytes.pop().1), |_| None)
}

/// A run-time `if` would instantiate this without end.
fn triangle<N: Nat>() -> usize {
    <cond!(N == 0)>::branch((), |()| 0, |()| N::USIZE + triangle::<nat!(N - 1)>())
}

#[test]
fn one_arm_runs() {
    assert_eq!((last(arr![4, 5]), last(arr![])), (Some(5), None));
    assert_eq!(triangle::<nat!(10)>(), 55);
}
