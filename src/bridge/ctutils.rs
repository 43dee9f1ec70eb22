//! ctutils' constant-time traits, each by way of the slice.

use ctutils::{
    Choice, CtAssign, CtAssignSlice, CtEq, CtEqSlice, CtFind, CtLookup, CtOption, CtSelect,
};

use crate::{Array, Nat};

impl<T: CtEqSlice, N: Nat> CtEq for Array<T, N> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.as_slice().ct_eq(other.as_slice())
    }
}

impl<T: CtEqSlice, N: Nat> CtEqSlice for Array<T, N> {}

impl<T: CtAssignSlice, N: Nat> CtAssign for Array<T, N> {
    fn ct_assign(&mut self, other: &Self, choice: Choice) {
        self.as_mut_slice().ct_assign(other.as_slice(), choice);
    }
}

impl<T: CtAssignSlice, N: Nat> CtAssignSlice for Array<T, N> {}

impl<T: Clone + CtAssignSlice, N: Nat> CtSelect for Array<T, N> {
    fn ct_select(&self, other: &Self, choice: Choice) -> Self {
        let mut chosen = self.clone();
        chosen.ct_assign(other, choice);
        chosen
    }
}

impl<T: CtAssign + Default, N: Nat> CtFind<T> for Array<T, N> {
    fn ct_find<P: Fn(&T) -> Choice>(&self, predicate: P) -> CtOption<T> {
        self.as_slice().ct_find(predicate)
    }
}

impl<T: CtAssign, N: Nat, Index> CtLookup<Index> for Array<T, N>
where
    [T]: CtLookup<Index, Output = T>,
{
    type Output = T;

    fn ct_lookup(&self, index: Index) -> CtOption<T> {
        self.as_slice().ct_lookup(index)
    }
}
