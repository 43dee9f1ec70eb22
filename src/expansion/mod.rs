//! What the macros expand to. None of it is part of the public interface.

mod constant;

pub use constant::{Bits, Constant, part};
pub use denary_macros::translate;
pub use groups::*;

pub use crate::boolean::{And, Not, Or};
pub use crate::relation::*;

pub mod groups {
    use crate::repr::*;

    denary_macros::table!(groups);
}

// Each kind has `Pick` for `if`, `Lone` for an operand that no operation touches, and `Convert`
// if assertions borrow its operations.

pub mod nat {
    pub use crate::lazy::nat::Pick;

    pub type Lone<X> = Pick<crate::True, X, crate::repr::Nil>;
}

pub mod int {
    pub use crate::lazy::int::Pick;

    pub type Lone<X> = Pick<crate::True, X, crate::repr::Nil>;
}
