use denary::prelude::*;
use denary::prove;

const K: usize = 4;
const OFFSET: i32 = -3;
type Frame<N> = nat!(N + 2);

mod mine {
    pub type FromConst<const N: usize> = denary::nat!(999);
    pub type Const<const N: usize> = denary::nat!(1);
}

fn unseen<A: Nat, B: Nat>() {
    prove!(nat::Sum<A, B> >= A);
    prove!({ K } > 0);
    prove!(usize::MAX > 0);
    prove!(Frame<A> > 1);
}

fn lying<const N: usize>()
where
    Const<N>: ToNat,
{
    prove!({ OFFSET } + 5 >= 5);
    prove!(mine::FromConst<N> <= FromConst<N>);
    prove!(1 > 0 where mine::Const<N>: NonZero);
}

fn main() {}
