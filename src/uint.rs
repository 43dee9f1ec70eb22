//! The primitive for a count of bits.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::num::TryFromIntError;
use core::{fmt, ops};

use crate::consts::{U9, U17, U33, U65, U129};
use crate::engine::boolean::Flag;
use crate::engine::digits::cmp::IsAtMost;
use crate::engine::digits::{Digits, IsZero, One};
use crate::engine::primitive::Primitive;
use crate::kinds::int::kind::DigitsOf;
use crate::kinds::std_traits::zero_sized;
use crate::read::{Form, Text, refuse};
use crate::{Nat, nat};

/// The narrowest of `u8`, `u16`, `u32`, `u64` and `u128` that holds `Bits` bits.
///
/// Under `Bits: Nat` alone, generic code has its operators, `Copy`, `Default`, `Ord`, `Hash`, `Debug`,
/// `Display` and the other ways to print, `Send`, `Sync`, `From<u8>`, `TryFrom<u128>` and `Into<u128>`.
/// The feature `num-traits` adds `PrimInt`, `Unsigned`, `ConstZero`, `ConstOne` and the `Wrapping…` traits.
/// It is the primitive itself, so it overflows at its own width and not at `Bits`.
///
/// It shifts by itself, a `u32`, a `usize` or an `i32`. To call a method on the result in generic code,
/// give a literal its type, as in `(x << 1_u32).into()`.
///
/// ```
/// use denary::Uint;
/// use denary::prelude::*;
///
/// fn bit<Bits: Nat>(index: usize) -> Option<Uint<Bits>> {
///     (index < Bits::USIZE).then(|| Uint::<Bits>::from(1) << index)
/// }
/// assert_eq!(bit::<nat!(12)>(11), Some(0x800_u16));
/// ```
///
/// Using one of over 128 bits is a compile error.
///
/// ```compile_fail,E0080
/// # use denary::{Uint, nat};
/// let _ = Uint::<nat!(129)>::default(); // no primitive integer has 129 bits
/// ```
pub type Uint<Bits> = <() as Choice<Bits>>::Narrowest<DigitsOf<nat::Sum<Bits, One>>>;

pub trait Choice<Bits> {
    /// `Next` is one more than `Bits`, or zero if that is undefined.
    type Narrowest<Next: Digits>: Primitive;
}

type Pick<C, T, E> = <C as Flag>::PickPrimitive<T, E>;
type Within<Next, Limit, T, E> = Pick<IsAtMost<Next, Limit>, T, E>;
type Wide<Next, None> =
    Within<Next, U33, u32, Within<Next, U65, u64, Within<Next, U129, u128, None>>>;

impl<Bits: Nat> Choice<Bits> for () {
    type Narrowest<Next: Digits> = Pick<
        IsZero<Next>,
        NoPrimitiveHasBits<Bits>,
        Within<Next, U9, u8, Within<Next, U17, u16, Wide<Next, NoPrimitiveHasBits<Bits>>>>,
    >;
}

/// Has every trait that generic code is promised, and fails the build where one of them is used. It is
/// too large to lay out, so that `size_of` fails too.
pub struct NoPrimitiveHasBits<Bits>([(Reason<Bits>, u8); usize::MAX]);

/// The error about the layout shows this name.
type Reason<Bits> = PhantomData<(TooWideForAnyPrimitive, Bits)>;
enum TooWideForAnyPrimitive {}

#[track_caller]
pub const fn too_wide<Bits: Nat>() -> Infallible {
    match Bits::NUMBER_AS_FORM {
        Form::Undefined(reason) => refuse(reason),
        bits => Text::new()
            .words("no primitive integer has ")
            .form(bits)
            .words(" bits")
            .fail(),
    }
}

macro_rules! refused {
    ($([$($operand:ident)?] $name:path { $(type $item:ident = $type:ty;)? fn $method:ident $signature:tt $(-> $result:ty)? })+) => {$(
        impl<Bits: Nat, $($operand)?> $name for NoPrimitiveHasBits<Bits> {
            $(type $item = $type;)?

            fn $method $signature $(-> $result)? {
                match const { too_wide::<Bits>() } {}
            }
        }
    )+};
    ($($operator:ident $method:ident $assign:ident $assign_method:ident,)+) => {
        refused! {$(
            [R] ops::$operator<R> { type Output = Self; fn $method(self, _: R) -> Self }
            [R] ops::$assign<R> { fn $assign_method(&mut self, _: R) }
        )+}
    };
    ($($style:ident)+) => {
        refused! { $([] fmt::$style { fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result })+ }
    };
}

refused! {
    [] Default { fn default() -> Self }
    [] From<u8> { fn from(_: u8) -> Self }
    [] TryFrom<u128> { type Error = TryFromIntError; fn try_from(_: u128) -> Result<Self, TryFromIntError> }
    [] ops::Not { type Output = Self; fn not(self) -> Self }
}

refused! {
    Add add AddAssign add_assign,
    Sub sub SubAssign sub_assign,
    Mul mul MulAssign mul_assign,
    Div div DivAssign div_assign,
    Rem rem RemAssign rem_assign,
    BitAnd bitand BitAndAssign bitand_assign,
    BitOr bitor BitOrAssign bitor_assign,
    BitXor bitxor BitXorAssign bitxor_assign,
    Shl shl ShlAssign shl_assign,
    Shr shr ShrAssign shr_assign,
}

refused!(Debug Display Binary Octal LowerHex UpperHex);
zero_sized!(NoPrimitiveHasBits<Bits>);

impl<Bits: Nat> From<NoPrimitiveHasBits<Bits>> for u128 {
    fn from(_: NoPrimitiveHasBits<Bits>) -> Self {
        match const { too_wide::<Bits>() } {}
    }
}

impl<Bits: Nat> Primitive for NoPrimitiveHasBits<Bits> {}
