use denary::prelude::*;

fn check<N: LessThan<Limit>, Limit>() {}

fn main() {
    check::<nat!(0), nat!(0)>();
    check::<nat!(100_005), nat!(10_000)>();
    check::<Const<1_048_576>, Const<1024>>();
    check::<nat!(1_234_567), nat!(7)>();
    check::<nat!(1), ratio!(1 / 2)>();
}
