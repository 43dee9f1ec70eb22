//! What generic code knows of an unsigned primitive that a condition chose.

use core::error::Error;
use core::fmt::{Binary, Debug, Display, LowerHex, Octal, UpperHex};
use core::hash::Hash;
use core::ops::*;

macro_rules! primitive {
    ($($operator:ident $assign:ident),+; $($shift:ty),+) => {
        pub trait Primitive:
            Copy + Default + Ord + Hash + Debug + Display + Binary + Octal + LowerHex + UpperHex
            + Send + Sync + Unpin + 'static
            + From<u8> + TryFrom<u128, Error: Error + Send + Sync + 'static> + Into<u128>
            + Not<Output = Self>
            $(+ $operator<Output = Self> + $assign)+
            $(+ Shl<$shift, Output = Self> + ShlAssign<$shift> + Shr<$shift, Output = Self> + ShrAssign<$shift>)+
        {
        }
    };
}

// An untyped literal is an `i32` where several types would do.
primitive! {
    Add AddAssign, Sub SubAssign, Mul MulAssign, Div DivAssign, Rem RemAssign,
    BitAnd BitAndAssign, BitOr BitOrAssign, BitXor BitXorAssign;
    Self, u32, usize, i32
}

impl Primitive for u8 {}
impl Primitive for u16 {}
impl Primitive for u32 {}
impl Primitive for u64 {}
impl Primitive for u128 {}
