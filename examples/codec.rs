//! A key codec with three parameter sets, in the manner of ML-KEM. Every buffer's size is a formula
//! of the parameters, and the only bound beyond theirs is the one that hybrid-array needs.

use denary::prelude::*;
use denary::{ExactInto, IntoArraySize, ToArraySize};
use zeroize::Zeroizing;

trait Parameters {
    /// How many polynomials a key has.
    type Rank: Nat;
    /// How many bits a coefficient keeps.
    type Bits: Nat + Between<nat!(1), nat!(16)>;
}

macro_rules! parameter_sets {
    ($($name:ident: $rank:literal, $bits:literal;)+) => {$(
        struct $name;

        impl Parameters for $name {
            type Rank = nat!($rank);
            type Bits = nat!($bits);
        }
    )+};
}

parameter_sets! {
    Small: 2, 10;
    Medium: 3, 11;
    Large: 4, 12;
}

type Degree = nat!(256);
type Polynomial = Array<u16, Degree>;
type Seed = Array<u8, nat!(32)>;

type PackedSize<Bits> = nat!(Bits * Degree / 8);
type VectorSize<P> = nat!(<P as Parameters>::Rank * PackedSize<<P as Parameters>::Bits>);
type KeySize<P> = nat!(VectorSize<P> + 32);

/// The low `Bits` bits of each coefficient, lowest first.
fn pack<Bits: Nat>(polynomial: &Polynomial) -> Array<u8, PackedSize<Bits>> {
    let bit = |index: usize| (polynomial[index / Bits::USIZE] >> (index % Bits::USIZE)) as u8 & 1;
    Array::from_fn(|byte| (0..8).map(|place| bit(8 * byte + place) << place).sum())
}

fn unpack<Bits: Nat>(bytes: &Array<u8, PackedSize<Bits>>) -> Polynomial {
    let bit = |index: usize| u16::from(bytes[index / 8] >> (index % 8) & 1);
    let coefficient = |start: usize| {
        (0..Bits::USIZE)
            .map(|place| bit(start + place) << place)
            .sum()
    };
    (0..)
        .step_by(Bits::USIZE)
        .map(coefficient)
        .take(Degree::USIZE)
        .collect()
}

/// Both parts are wiped when it is dropped.
struct SecretKey<P: Parameters> {
    vector: Zeroizing<Array<Polynomial, P::Rank>>,
    seed: Zeroizing<Seed>,
}

impl<P: Parameters> SecretKey<P> {
    fn encode(&self) -> Zeroizing<Array<u8, KeySize<P>>> {
        let mut encoded = Zeroizing::new(Array::<u8, KeySize<P>>::repeat(0));
        let (vector, seed) = encoded.parts_mut::<VectorSize<P>, _>();
        let rows = vector.rows_mut::<_, P::Rank>();
        for (row, polynomial) in rows.iter_mut().zip(self.vector.iter()) {
            *row = pack::<P::Bits>(polynomial);
        }
        *seed = *self.seed;
        encoded
    }

    fn decode(encoded: &Array<u8, KeySize<P>>) -> Self {
        let (vector, seed) = encoded.parts_ref::<VectorSize<P>, _>();
        Self {
            vector: Zeroizing::new(vector.rows_ref().each_ref().map(unpack::<P::Bits>)),
            seed: Zeroizing::new(*seed),
        }
    }
}

/// Stands for a crate whose interface is written with hybrid-array.
fn checksum<U: hybrid_array::ArraySize>(block: &hybrid_array::Array<u8, U>) -> u32 {
    block
        .iter()
        .fold(0, |sum, &byte| sum.rotate_left(5) ^ u32::from(byte))
}

fn round_trip<P: Parameters>(name: &str)
where
    PackedSize<P::Bits>: IntoArraySize,
{
    let mask = u16::MAX >> (16 - P::Bits::U32);
    let polynomial = |row: usize| Array::from_fn(|index| (index * 97 + row) as u16 & mask);
    let key = SecretKey::<P> {
        vector: Zeroizing::new(Array::from_fn(polynomial)),
        seed: Zeroizing::new((0..32).collect()),
    };
    let encoded = key.encode();
    let decoded = SecretKey::<P>::decode(&encoded);
    assert!(decoded.vector == key.vector && decoded.seed == key.seed);

    let (vector, _) = encoded.parts_ref::<VectorSize<P>, nat!(32)>();
    let first_row = &vector.rows_ref::<PackedSize<P::Bits>, P::Rank>()[0];
    let sum = checksum::<ToArraySize<PackedSize<P::Bits>>>(first_row.exact_into());
    println!("{name}: {} bytes, first row {sum:08x}", encoded.len());
}

static_assert!(KeySize<Small> == 672 && KeySize<Medium> == 1088 && KeySize<Large> == 1568);

fn main() {
    round_trip::<Small>("small");
    round_trip::<Medium>("medium");
    round_trip::<Large>("large");
}
