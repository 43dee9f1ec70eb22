//! A natural in typenum's bits, which three bridges need: `UInt<U, B>` is `2U + B`.

use typenum::{B0, B1, Bit, UInt, UTerm, Unsigned};

use crate::engine::boolean::{False, True};
use crate::engine::digits::mul::Half;
use crate::engine::digits::{Digits, IsOdd};
use crate::repr::{Dig, Nil};

pub trait IntoBits {
    type Bits: Unsigned;
}

impl IntoBits for Nil {
    type Bits = UTerm;
}

impl<H, D> IntoBits for Dig<H, D>
where
    Self: Digits,
    Half<Self>: IntoBits,
    IsOdd<Self>: IntoBit,
{
    type Bits = UInt<<Half<Self> as IntoBits>::Bits, <IsOdd<Self> as IntoBit>::Bit>;
}

pub trait IntoBit {
    type Bit: Bit;
}

impl IntoBit for False {
    type Bit = B0;
}

impl IntoBit for True {
    type Bit = B1;
}
