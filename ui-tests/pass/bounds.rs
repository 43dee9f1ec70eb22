use denary::prelude::*;

use static_assertions::{assert_impl_all, assert_not_impl_any, assert_type_eq_all, const_assert};

assert_impl_all!(nat!(8): LessThan<nat!(9)>, AtMost<nat!(8)>, GreaterThan<int!(-9)>, AtLeast<nat!(8)>);
assert_not_impl_any!(nat!(8): LessThan<nat!(8)>, AtMost<nat!(7)>, GreaterThan<nat!(8)>, AtLeast<nat!(9)>);
assert_impl_all!(nat!(1): Between<nat!(1), nat!(1)>, PowerOfTwo, NonZero, Defined);
assert_not_impl_any!(nat!(0): Between<nat!(1), nat!(2)>, PowerOfTwo, NonZero);
assert_impl_all!(nat!(0): MultipleOf<nat!(0)>, MultipleOf<nat!(7)>);
assert_impl_all!(int!(-8): MultipleOf<nat!(4)>, MultipleOf<ratio!(2 / 3)>);
assert_not_impl_any!(int!(-8): MultipleOf<nat!(0)>, MultipleOf<nat!(3)>, PowerOfTwo);

assert_impl_all!(dec!(0.5): EqualTo<ratio!(1 / 2)>, EqualTo<sci!(0.500)>, LessThan<sci!(1.0e300)>);
assert_impl_all!(sci!(0.333): LessThan<ratio!(1 / 3)>, GreaterThan<sci!(1.0e-300)>);
assert_impl_all!(complex!(i): EqualTo<complex!(-1 / i)>, NonZero, Defined);
assert_not_impl_any!(complex!(i): AtMost<complex!(i)>, EqualTo<nat!(0)>, PowerOfTwo);
assert_not_impl_any!(sci!(0.00): NonZero);

assert_impl_all!(Const<64>: Between<nat!(1), Const<64>>, PowerOfTwo, MultipleOf<Const<8>>, NonZero);
assert_not_impl_any!(Const<0>: NonZero, GreaterThan<Const<0>>);

type Nothing = nat!(1 / 0);
assert_not_impl_any!(Nothing: Defined, NonZero, PowerOfTwo, EqualTo<Nothing>, MultipleOf<nat!(1)>);
assert_not_impl_any!(nat!(0): AtMost<Nothing>, AtLeast<Nothing>, MultipleOf<Nothing>);

assert_type_eq_all!(cond!(2 ** 10 <= 4096), cond!(gcd(12, 18) == 6 && 1 << 4 == 16), True);
const_assert!(!<cond!(7 / 2 == 3)>::BOOL);
static_assert!(nat!(2 ** 10) <= 4096, "with a message and a comma",);

trait Alignment: Nat + PowerOfTwo + AtMost<nat!(4096)> {}

impl Alignment for nat!(64) {}

fn mask<N: PowerOfTwo + Nat>() -> usize {
    generic_assert!(N >= 1);
    <nat!(N - 1)>::USIZE
}

fn through_a_supertrait<A: Alignment>() -> usize {
    mask::<A>()
}

fn main() {
    assert_eq!(through_a_supertrait::<nat!(64)>(), 63);
}
