//! A generic codec in the manner of ML-KEM, with hybrid-array at its border. `planted` breaks it.

use denary::prelude::*;
use denary::{ExactInto, IntoArraySize, ToArraySize};

pub trait Set {
    type K: Nat;
    type Du: Nat;
    type Dv: Nat;
}

pub type Theirs<N> = hybrid_array::Array<u8, ToArraySize<N>>;
pub type Packed<D> = Array<u8, nat!(32 * D)>;
type USize<P> = nat!(<P as Set>::K * (32 * <P as Set>::Du));
type VSize<P> = nat!(32 * <P as Set>::Dv);
pub type CiphertextSize<P> = nat!(USize<P> + VSize<P>);
pub type KeySize<P> = nat!(32 * <P as Set>::K + 32);

pub struct Ciphertext<P: Set> {
    pub u: Array<Packed<P::Du>, P::K>,
    pub v: Packed<P::Dv>,
}

impl<P: Set> Ciphertext<P>
where
    CiphertextSize<P>: IntoArraySize,
{
    pub fn encode(self) -> Theirs<CiphertextSize<P>> {
        let (u, v) = (self.u.flatten(), self.v);
        u.concat(v).exact_into()
    }

    pub fn decode(bytes: &Theirs<CiphertextSize<P>>) -> Self {
        let whole: &Array<u8, CiphertextSize<P>> = bytes.exact_into();
        let (u, v) = whole.parts_ref::<USize<P>, VSize<P>>();
        let u = u.rows_ref::<nat!(32 * P::Du), P::K>().clone();
        Self { u, v: v.clone() }
    }
}

pub fn key<P: Set>(vector: Packed<P::K>, seed: [u8; 32]) -> Theirs<KeySize<P>>
where
    nat!(32 * P::K + 32): IntoArraySize,
{
    let seed: Array<u8, nat!(32)> = seed.exact_into();
    vector.concat(seed).exact_into()
}

#[inline]
pub fn seed<P: Set>(key: Theirs<KeySize<P>>) -> [u8; 32]
where
    KeySize<P>: IntoArraySize,
{
    let key: Array<u8, KeySize<P>> = key.exact_into();
    let (_, seed): (Packed<P::K>, Array<u8, nat!(32)>) = key.parts();
    seed.exact_into()
}
