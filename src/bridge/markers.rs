//! A derive asks each type parameter for its trait, so every number and list needs it too.

/// Calls the macro `$implement` with each type that a number or a list is made of.
macro_rules! each_marker {
    ($implement:ident) => {
        const _: () = {
            use $crate::Undefined;
            use $crate::kinds::complex::kind::Cx;
            use $crate::kinds::ratio::kind::Frac;
            use $crate::repr::{Cons, Decimal, Dig, ListEnd, Measured, Negated, Nil};

    $implement!(Nil<>, Dig<X, Y>, Negated<X>, Decimal<X, Y>, Frac<X, Y>, Cx<X, Y>,
                Measured<X, Y>, Undefined<X>, Cons<X, Y>, ListEnd<>);
        };
    };
}
pub(super) use each_marker;
