//! What the macros expand to. None of it is part of the public interface.

mod division;
mod literal_first;
mod table;

pub use core::marker::{PhantomData, Sized};

pub use core::prelude::v1::{
    Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd, derive,
};

pub use denary_macros::{translate, with_bounds};

pub use crate::array::raw::constant::{IsConstant, repeat_constant};
#[allow(deprecated, reason = "it is to warn where a macro names it")]
pub use division::ExactDivision;
pub use division::{Division, Undoubted};

pub use crate::checks::assertion::assert;
pub use crate::checks::claim;
pub use crate::checks::verdict::{Operand as BoundOperand, Spell};
pub use crate::constant::braced::{Bits, BoolConstant, Inferred, IntConstant, NatConstant, part};
pub use crate::constant::{InTable, Row, Sealed as SealedConstant};
pub use crate::engine::boolean::{And, Not, Or};
pub use crate::engine::function::{Call, Choose, Later, Resumed, Stage};
pub use crate::engine::lazy::Ready;
#[cfg(feature = "const-exprs")]
pub mod formula {
    pub use crate::formula::*;
}
pub use crate::kinds::exact;
pub use crate::kinds::list::equal::{AreEqual, AreUnequal};
pub use crate::kinds::number::AsInt;
pub use crate::kinds::ratio::kind::Fraction;
pub use crate::kinds::relation::{IsAtLeast, IsAtMost, IsEqual, IsGreater, IsLess, IsUnequal};
#[cfg(feature = "prove")]
pub use crate::proof::facts as proof;
pub use crate::shorthand::*;

use crate::engine::digits::Walks;
use crate::kinds::int::kind::DigitsOf;
use crate::kinds::ratio::kind::AsFraction;
use crate::kinds::real::{Bottom, Top};
use crate::repr::Nil;
use crate::{Bool, Dec, Int, Nat, Sci};

pub type Imaginary<X> = crate::kinds::complex::join::Join<Nil, AsFraction<X>>;

/// Stands for bad input, with `compile_error!` as its argument. The compiler reports nothing more
/// about a type that holds an error, whereas a bare `compile_error!` would go on as `()`.
pub type Invalid<const ERROR: usize> = crate::FromConst<ERROR>;
/// The same, for a function with the parameters `P`.
pub type InvalidFunction<P, const ERROR: usize> = crate::If<crate::True, Invalid<ERROR>, P>;

/// The stage `F`, or an overflow if `X` is too long to read. That stops an endless loop whose
/// numbers grow, which would otherwise get slower with each call.
pub type Weigh<X, F> =
    <<DigitsOf<X> as Walks>::Descend<X> as Bool>::BoolStage<F, nat::Return<Ready<Nil>>>;
pub type WeighParts<X, F> = Weigh<Top<X>, Weigh<Bottom<X>, F>>;

/// Numbers the parts of a function. The caller may have an item of their own named `u32`.
pub type Part = u32;

/// Checks a number's kind, and leaves it as it is even in generic code.
pub trait Operand {
    type LoneNat<X: Nat>: Nat;
    type LoneInt<X: Int>: Int;
    type LoneDec<X: Dec>: Dec;
    type LoneSci<X: Sci>: Sci;
    type LoneBool<X: Bool>: Bool;
}

impl Operand for () {
    type LoneNat<X: Nat> = X;
    type LoneInt<X: Int> = X;
    type LoneDec<X: Dec> = X;
    type LoneSci<X: Sci> = X;
    type LoneBool<X: Bool> = X;
}

/// Each kind has `Pick` for `if`, `Lone` for an operand that no operation touches, `Convert` for a
/// number of any kind, and the items that `type_fn!` needs.
macro_rules! kinds {
    ($($kind:ident { $($items:item)* })+) => {$(
        pub mod $kind {
            pub use crate::engine::function::$kind::*;
            pub use crate::engine::lazy::$kind::*;

            $($items)*
        }
    )+};
}

kinds! {
    nat {
        pub use super::literal_first::*;
        pub type Lone<X> = <() as super::Operand>::LoneNat<X>;
        pub type Convert<X> = crate::kinds::int::ToNat<super::int::Convert<X>>;
    }
    int {
        pub type Lone<X> = <() as super::Operand>::LoneInt<X>;
        pub use crate::kinds::number::AsInt as Convert;
    }
    dec {
        pub type Lone<X> = <() as super::Operand>::LoneDec<X>;
        pub type Convert<X> = <super::ratio::Convert<X> as crate::Ratio>::RatioAsDec;
    }
    ratio {
        pub use crate::kinds::ratio::kind::AsFraction as Lone;
        pub type Convert<X> = crate::kinds::complex::kind::AsRatio<super::complex::Convert<X>>;
    }
    complex {
        pub type Lone<X> = crate::kinds::complex::Sum<X, super::Nil>;
        pub use crate::kinds::number::AsComplex as Convert;
    }
    sci {
        pub type Lone<X> = <() as super::Operand>::LoneSci<X>;
        pub use super::dec::Convert;
    }
    boolean {
        pub type Lone<X> = <() as super::Operand>::LoneBool<X>;
        /// Hides an operand that is no `Bool` from the operation around it, which spares an error.
        pub type Operand<X> = <X as crate::Bool>::BoolItself;
    }
    list {}
    any {}
}
