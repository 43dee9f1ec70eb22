//! num-traits on a `Uint` of generic width, beside the primitive.

use denary::Uint;
use denary::prelude::*;
use num_traits::{
    ConstOne, ConstZero, PrimInt, Unsigned, WrappingAdd, WrappingMul, WrappingNeg, WrappingShl,
    WrappingShr, WrappingSub,
};

fn ones<T: PrimInt + Unsigned>(value: T) -> u32 {
    value.count_ones()
}

fn results<Bits: Nat>(a: Uint<Bits>) -> ([Uint<Bits>; 8], u32) {
    let (zero, one) = (Uint::<Bits>::ZERO, Uint::<Bits>::ONE);
    let wrapped = [
        zero.wrapping_sub(&one),
        a.wrapping_add(&a),
        a.wrapping_mul(&a),
        a.wrapping_neg(),
        a.wrapping_shl(131),
        a.wrapping_shr(131),
        a.rotate_left(3),
        (a >> 1) + Uint::<Bits>::from(1),
    ];
    (wrapped, ones(a))
}

#[test]
fn generic_code_gets_the_results_of_the_primitive() {
    macro_rules! check {
        ($($bits:literal $primitive:ty),+) => {$({
            let a = <$primitive>::MAX - 77;
            let expected = [<$primitive>::MAX, a.wrapping_add(a), a.wrapping_mul(a), a.wrapping_neg(), a << 3, a >> 3, a.rotate_left(3), a / 2 + 1];
            assert_eq!(results::<nat!($bits)>(a), (expected, a.count_ones()));
        })+};
    }
    check!(3 u8, 12 u16, 32 u32, 33 u64, 128 u128);
}
