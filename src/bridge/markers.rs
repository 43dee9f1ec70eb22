//! A derive asks each type parameter for its trait, so every number and list needs it too.

/// Calls the macro `$implement` with each type that a number or a list is made of. After the
/// `;` come those that may be undefined.
macro_rules! each_marker {
    ($implement:ident) => {
        const _: () = {
            use $crate::kinds::complex::kind::Cx;
            use $crate::kinds::ratio::kind::Frac;
            use $crate::repr::{Decimal, Dig, ListEnd, Measured, Negated, Nil};
            #[allow(unused_imports, reason = "a caller may leave out the last two")]
            use $crate::{Undefined, repr::Cons};

    $implement!(Nil<>, Dig<X, Y>, Negated<X>, Decimal<X, Y>, Frac<X, Y>, Cx<X, Y>,
                Measured<X, Y>, ListEnd<>; Undefined<X>, Cons<X, Y>);
        };
    };
}
pub(super) use each_marker;
