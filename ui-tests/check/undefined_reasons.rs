use denary::prelude::*;

static_assert!(nat!(3 - 5) == 0);
static_assert!(int!(0 ** -1) != 0);
static_assert!(dec!(1 / 3) > 0);
static_assert!(nat!(9 ** 999999999) > 0);
static_assert!(nat!(ilog2(0)) == 0);
static_assert!(int!(ilog2(-8)) == 0);
static_assert!(nat!(ilog(8, 1)) == 0);
static_assert!(int!(isqrt(-4)) == 0);
static_assert!(nat!(iroot(8, 0)) == 0);
static_assert!(ratio!(4 ** (1 / 2)) == 2);
static_assert!(1 + i < 2);
static_assert!(sci!(sig(1.5, 0)) == 0);
static_assert!(sci!(figures(12)) == 2);
static_assert!(list::At::<list![1], nat!(1)> == 0);
static_assert!(list::Total::<list::Sum<list![1], list![1, 2]>> == 0);
static_assert!(list![1] == nat!(1));

fn main() {}
