//! What the macros expand to. None of it is part of the public interface.

pub use denary_macros::translate;

pub use crate::checks::assertion::{assert, value, words};
pub use crate::constant::braced::{Bits, Constant, Inferred, part};
pub use crate::engine::boolean::{And, Not, Or};
pub use crate::kinds::ratio::kind::Frac;
pub use crate::kinds::relation::{IsAtLeast, IsAtMost, IsEqual, IsGreater, IsLess, IsUnequal};
pub use crate::shorthand::*;

use crate::kinds::ratio::kind::AsFraction;
use crate::repr::{Cons, ListEnd, Nil};
use crate::{Dec, Int, Nat, Sci};

pub type Imaginary<X> = crate::kinds::complex::join::Join<Nil, AsFraction<X>>;

/// Stands for bad input, with `compile_error!` as its argument. The compiler reports nothing more
/// about a type that holds an error, whereas a bare `compile_error!` would go on as `()`.
pub type Invalid<const ERROR: usize> = crate::FromConst<ERROR>;

pub type Cons1<A, T = ListEnd> = Cons<A, T>;
pub type Cons2<A, B, T = ListEnd> = Cons<A, Cons1<B, T>>;
pub type Cons3<A, B, C, T = ListEnd> = Cons<A, Cons2<B, C, T>>;
pub type Cons4<A, B, C, D, T = ListEnd> = Cons<A, Cons3<B, C, D, T>>;
pub type Cons5<A, B, C, D, E, T = ListEnd> = Cons<A, Cons4<B, C, D, E, T>>;
pub type Cons6<A, B, C, D, E, F, T = ListEnd> = Cons<A, Cons5<B, C, D, E, F, T>>;
pub type Cons7<A, B, C, D, E, F, G, T = ListEnd> = Cons<A, Cons6<B, C, D, E, F, G, T>>;

/// Checks a number's kind, and leaves it as it is even in generic code.
pub trait Operand {
    type Nat<X: Nat>: Nat;
    type Int<X: Int>: Int;
    type Dec<X: Dec>: Dec;
    type Sci<X: Sci>: Sci;
}

impl Operand for () {
    type Nat<X: Nat> = X;
    type Int<X: Int> = X;
    type Dec<X: Dec> = X;
    type Sci<X: Sci> = X;
}

// Each kind has `Pick` for `if`, `Lone` for an operand that no operation touches, and `Convert`
// if assertions borrow its operations.

pub mod nat {
    pub use crate::engine::lazy::nat::Pick;

    pub type Lone<X> = <() as super::Operand>::Nat<X>;
    pub type Convert<X> = crate::kinds::int::ToNat<super::int::Convert<X>>;
}

pub mod int {
    pub use crate::engine::lazy::int::Pick;
    pub use crate::kinds::number::AsInt as Convert;

    pub type Lone<X> = <() as super::Operand>::Int<X>;
}

pub mod dec {
    pub use crate::engine::lazy::dec::Pick;

    pub type Lone<X> = <() as super::Operand>::Dec<X>;
}

pub mod ratio {
    pub use crate::engine::lazy::ratio::Pick;
    pub use crate::kinds::ratio::kind::AsFraction as Lone;

    pub type Convert<X> = crate::kinds::complex::kind::AsRatio<super::complex::Convert<X>>;
}

pub mod complex {
    pub use crate::engine::lazy::complex::Pick;
    pub use crate::kinds::number::AsComplex as Convert;

    pub type Lone<X> = crate::kinds::complex::Sum<X, super::Nil>;
}

pub mod sci {
    pub use crate::engine::lazy::sci::Pick;

    pub type Lone<X> = <() as super::Operand>::Sci<X>;
}
