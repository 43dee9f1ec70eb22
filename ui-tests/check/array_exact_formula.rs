use denary::ExactInto;
use denary::prelude::*;

fn swapped<A: Nat, B: Nat, C: Nat, const M: usize>(a: Array<u8, A>, b: Array<u8, B>, c: Array<u8, C>) -> [u8; M]
where
    Const<M>: ToNat<ConstAsNat = nat!(A + B + C)>,
{
    a.concat(c).concat(b).exact_into()
}

fn main() {}
