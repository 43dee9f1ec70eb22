//! Uses every macro under another crate name, with no prelude, beside names that might clash.

#![no_implicit_prelude]

use ::std::marker::PhantomData;

use ::numbers::{
    Array, Bool, Int, IntOf, Nat, Number, Ratio, complex, cond, const_table, dec, generic_assert, int, list, nat, ratio, sci,
    static_assert, type_fn,
};

#[allow(dead_code, non_camel_case_types)]
mod clashes {
    pub struct Z;
    pub struct Dig;
    pub struct Nil;
    pub struct u128;
    pub struct u32;
    pub struct Sized;
    pub mod core {}
    pub mod denary {}
}

#[allow(unused_imports, clippy::wildcard_imports)]
use clashes::*;

type N = nat!(12345678901234567890);

#[allow(non_upper_case_globals)]
const value: u8 = 3;

static_assert!(N > 1 && !(7 / 2 == 3), "a message");

const fn padded<A: Nat, B: Nat>(bytes: Array<u8, nat!(A * B + 1234)>) -> Array<u8, nat!(1234 + B * A)> {
    generic_assert!(A <= B);
    bytes.cast()
}

type_fn! {
    /// The sum of the first `K` unit fractions.
    pub type Harmonic<K: Nat>: Ratio = if K == 0 { 0 } else { 1 / K + Harmonic(K - 1) };
    type Total<K: Nat, SoFar: Nat>: Nat = if K == 0 { SoFar } else { Total(K - 1, SoFar + K) };
    type Tree<T, Depth: Nat> = if Depth == 0 { T } else { [Tree<T, nat!(Depth - 1)>; 2] };
}

const_table! {
    /// A few constants.
    pub Shift: i64 = -8..=8, 1234567890123;
}

/// Clippy weighs the types here by how deeply they nest. A longer one needs a type alias.
#[allow(dead_code)]
struct Fields<A: Nat, B: Nat> {
    bare: nat!(div_ceil(A * B + 7, 8) + gcd(A, B) ** 2),
    formula: Array<u8, nat!(2 * A + B)>,
    literal: PhantomData<nat!(4294967296)>,
    constant: Array<u8, nat!({ value } + 1)>,
    unit: PhantomData<list![1, 1, -3, -1, 0, 0, 0]>,
}

fn main() {
    let bytes = padded::<nat!(2), nat!(3)>(Array::from_fn(|_| 0));
    ::std::assert_eq!(bytes.len(), 1240);
    ::std::assert_eq!(N::STR, "12345678901234567890");
    ::std::assert_eq!(<int!(if N > 1 { -{ value + 1 } } else { 0 })>::I8, -4);
    ::std::assert_eq!(<dec!(0.1 + 0.2)>::STR, "0.3");
    ::std::assert_eq!(<ratio!(0.5)>::STR, "1/2");
    ::std::assert_eq!(<sci!(1.20e3 * 2.0)>::STR, "2.4e3");
    ::std::assert_eq!(<complex!(2i * i)>::STR, "-2");
    ::std::assert_eq!(<list::Total<list![1, 1 / 2]>>::STR, "3/2");
    ::std::assert_eq!(<nat!({ value })>::U8, 3);
    ::std::assert_eq!(<ratio!(Harmonic(3) + Total(4, 0) + IntOf<Shift<-8>>)>::STR, "23/6");
    ::std::assert_eq!(::std::mem::size_of::<Tree<u8, nat!(3)>>(), 8);
    let holds = <cond!(N != 0)>::BOOL;
    ::std::assert!(holds);
}
