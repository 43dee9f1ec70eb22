//! Lets rustc confirm what the attribute assumed. A macro cannot resolve names, so it may take one for
//! another item than rustc does.

use super::faults::Misread;
use super::operand::low_bits;
use super::primitive::Primitive;
use crate::constant::braced::BoolConstant;
use crate::engine::lazy::int::Pick;
use crate::{Int, Undefined};

/// Stops the build unless a formula has the value of the expression that it was read from.
#[track_caller]
pub const fn confirm(is_equal: bool) {
    assert!(
        is_equal,
        "`#[const_exprs]` took a name in this formula for another item than Rust does; write the name's full path, or rename one of the two"
    );
}

/// Whether the number `X` is `bits`. An undefined number is an error by itself, where it is used.
pub const fn agrees<X: Int>(bits: i128) -> bool {
    match low_bits::<X>() {
        Some(ours) => ours == bits,
        None => true,
    }
}

/// `X`, or undefined unless the assumptions behind a `const fn`'s translation hold. The function itself
/// must compile either way.
pub type Trusted<const HOLD: bool, X> = Pick<BoolConstant<HOLD>, X, Undefined<Misread<()>>>;

/// Tells whether two values have one type. Method lookup tries `self` before `&self`, and infers the
/// last parameter from the method that it finds.
pub struct TypesOf<A, B, const ARE_SAME: bool>(pub A, pub B);

impl<T: Copy> TypesOf<T, T, true> {
    pub const fn are_same(self) -> bool {
        true
    }
}

impl<A, B> TypesOf<A, B, false> {
    pub const fn are_same(&self) -> bool {
        false
    }
}

/// Asks about a type that may not be a primitive, in the same way. Any other type acts as a `u8`.
pub struct Probe<T, const IS_PRIMITIVE: bool>(pub Option<T>);

impl<T: Primitive> Probe<T, true> {
    pub const fn is_primitive(self) -> bool {
        true
    }

    pub const fn code(self) -> u8 {
        T::CODE
    }

    pub const fn value(self) -> T {
        match self.0 {
            Some(value) => value,
            None => T::ZERO,
        }
    }
}

impl<T> Probe<T, false> {
    pub const fn is_primitive(&self) -> bool {
        false
    }

    pub const fn code(&self) -> u8 {
        u8::CODE
    }

    pub const fn value(&self) -> u8 {
        0
    }
}

/// A const argument for a parameter of any type.
pub const fn zero<T: Primitive>() -> T {
    T::ZERO
}
