//! The impls of `Nat` for digit lists.

use super::RADIX;

pub fn table() -> String {
    each_digit!("Nat", |digit| {
        format!(
            "type NatLeft<O: Op, B: Nat> = B::NatRight<O, Self>;
             type NatRight<O: Op, A: Digits> = O::Out<A, Self>;
             type NatAdd<B: Nat> = B::NatAddTo<H, D{digit}>;
             type NatAddTo<A: Digits, X: Digit> = SumOf<A, X, H, D{digit}, X::Column{digit}>;
             type NatMul<B: Nat> = B::NatMulBy<H, D{digit}>;
             type NatMulBy<A: Digits, X: Digit> = ProductOf<A, X, H, Self>;
             type NatNegated = Negated<Self>;
             type NatStorage<T> = Pair<[<AsNat<H> as Nat>::NatStorage<T>; {RADIX}], [T; {digit}]>;"
        )
    })
}
