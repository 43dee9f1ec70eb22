use denary::prelude::*;

fn check<N: AtMost<Limit>, Limit>() {}

fn limit<N: Nat>() {
    check::<nat!(2), N>();
}

fn constant<const N: usize>()
where
    Const<N>: ToNat,
{
    check::<Const<N>, nat!(8)>();
}

fn main() {
    check::<Const<3000>, nat!(4096)>();
}
