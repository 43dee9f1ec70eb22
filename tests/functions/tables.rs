//! `const_table!`, at the ends of each integer type and under each bound.

use denary::prelude::*;
use denary::{IntOf, NatOf, ToInt, const_table};

macro_rules! ends {
    ($($name:ident: $integer:ident, $read:ident;)+) => {$(
        const_table! { $name: $integer = $integer::MIN, 1, $integer::MAX; }
        const _: () = assert!(<IntOf<$name<{ $integer::MIN }>>>::$read == $integer::MIN);
        const _: () = assert!(<NatOf<$name<{ $integer::MAX }>>>::$read == $integer::MAX);
    )+};
}

ends! {
    A: u8, U8; B: u16, U16; C: u32, U32; D: u64, U64; E: u128, U128;
    F: i8, I8; G: i16, I16; H: i32, I32; I: i64, I64; J: i128, I128;
}

macro_rules! from_fragments {
    ($visibility:vis $integer:ty, $low:literal, $high:expr, $range:expr) => {
        const_table! { $visibility Made: $integer = $low..=$high, $range; }
    };
}

from_fragments!(pub i16, -300, -298, 5..7);

const_table! {
    /// Entries overlap, and come in any order.
    pub Width: u32 = 48_000, 0..=64, 60..70, 0x5DC, 64u32,;
    Shift: i8 = -8..=8;
    Size: usize = 0, 18446744073709551615;
    Offset: isize = -9223372036854775808..=-9223372036854775807;
    #[cfg(any())]
    Width: u8 = 1;
}

const fn sum<const W: u32, const S: i8>() -> i64
where
    Width<W>: ToNat + AtMost<nat!(1500)>,
    Shift<S>: ToInt,
{
    <int!(NatOf<Width<W>> + IntOf<Shift<S>>)>::I64
}

const fn passed_on<const W: u32>() -> i64
where
    Width<W>: ToNat + AtMost<nat!(1500)>,
{
    sum::<W, -8>() + <IntOf<Width<W>>>::I64
}

const _: () = assert!(sum::<69, 8>() == 77 && passed_on::<1500>() == 2992);
const _: () = assert!(<int!(IntOf<Made<-299>> + NatOf<Made<6>> + NatOf<Const<3>>)>::I64 == -290);
#[cfg(target_pointer_width = "64")]
const _: () = assert!(
    <NatOf<Size<{ usize::MAX }>>>::USIZE == usize::MAX
        && <IntOf<Offset<{ isize::MIN }>>>::ISIZE == isize::MIN
);

#[expect(
    clippy::extra_unused_type_parameters,
    reason = "the bounds are the test"
)]
const fn meets_all<X>() -> bool
where
    X: LessThan<Width<9>> + AtMost<Const<8>> + GreaterThan<Shift<-1>> + AtLeast<ratio!(15 / 2)>,
    X: EqualTo<Shift<8>>
        + Between<Width<0>, Width<64>>
        + Between<Shift<-3>, Const<8>>
        + MultipleOf<Width<4>>,
    X: NonZero + PowerOfTwo + Defined,
{
    true
}

const _: () = assert!(
    meets_all::<Width<8>>()
        && meets_all::<Const<8>>()
        && meets_all::<nat!(8)>()
        && meets_all::<sci!(8.0)>()
);
