//! The impls of `Nat` for digit lists.

use super::{RADIX, each_digit};

pub fn table() -> String {
    each_digit("Nat", &|digit| {
        format!(
            "type NatLeft<O: Op, B: Nat> = B::NatRight<O, Self>;
             type NatRight<O: Op, A: Digits> = O::Out<A, Self>;
             type NatAdd<B: Nat> = B::NatAddTo<Self>;
             type NatAddTo<A: Digits> = <Both<A::Within18, H::Within17> as Width>::Sum<A, Self>;
             type NatNegated = Negated<Self>;
             type NatStorage<T> = Pair<[<AsNat<H> as Nat>::NatStorage<T>; {RADIX}], [T; {digit}]>;"
        )
    })
}
