//! What generic code knows of an unsigned primitive that a condition chose.

use core::error::Error;
use core::fmt::{Binary, Debug, Display, LowerHex, Octal, UpperHex};
use core::hash::Hash;
use core::ops::*;

#[cfg(feature = "num-traits")]
use num_traits::{
    ConstOne, ConstZero, PrimInt, Unsigned, WrappingAdd, WrappingMul, WrappingNeg, WrappingShl,
    WrappingShr, WrappingSub,
};

macro_rules! primitive {
    ($($feature:ident)*) => {
        // An untyped literal is an `i32` where several types would do.
        primitive! {
            Add AddAssign, Sub SubAssign, Mul MulAssign, Div DivAssign, Rem RemAssign,
            BitAnd BitAndAssign, BitOr BitOrAssign, BitXor BitXorAssign;
            Self, u32, usize, i32;
            $($feature)*
        }
    };
    ($($operator:ident $assign:ident),+; $($shift:ty),+; $($feature:ident)*) => {
        pub trait Primitive:
            Copy + Default + Ord + Hash + Debug + Display + Binary + Octal + LowerHex + UpperHex
            + Send + Sync + Unpin + 'static
            + From<u8> + TryFrom<u128, Error: Error + Send + Sync + 'static> + Into<u128>
            + Not<Output = Self>
            $(+ $feature)*
            $(+ $operator<Output = Self> + $assign)+
            $(+ Shl<$shift, Output = Self> + ShlAssign<$shift> + Shr<$shift, Output = Self> + ShrAssign<$shift>)+
        {
        }
    };
}

#[cfg(not(feature = "num-traits"))]
primitive!();
#[cfg(feature = "num-traits")]
primitive!(ConstOne ConstZero PrimInt Unsigned WrappingAdd WrappingMul WrappingNeg WrappingShl WrappingShr WrappingSub);

impl Primitive for u8 {}
impl Primitive for u16 {}
impl Primitive for u32 {}
impl Primitive for u64 {}
impl Primitive for u128 {}
