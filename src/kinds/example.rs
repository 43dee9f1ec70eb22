//! Writes the doc example of an alias.

/// `example!(nat::Sum(2, 3) = "5")` is a doctest that checks the `STR` of
/// `nat::Sum<nat!(2), nat!(3)>`.
macro_rules! example {
    ($kind:ident::$alias:ident($first:expr $(, $rest:expr)*) = $expected:literal) => {
        concat!(
            "\n```\n# use denary::prelude::*;\nassert_eq!(<",
            stringify!($kind), "::", stringify!($alias), "<",
            stringify!($kind), "!(", stringify!($first), ")",
            $(", ", stringify!($kind), "!(", stringify!($rest), ")",)*
            ">>::STR, ", stringify!($expected), ");\n```"
        )
    };
}
