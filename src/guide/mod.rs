//! The manual. These modules exist only in the documentation.

macro_rules! pages {
    ($($(#[$condition:meta])* $name:ident: $file:literal,)+) => {$(
        $(#[$condition])*
        #[doc = concat!(include_str!("links.md"), "\n", include_str!(concat!("../../docs/", $file)))]
        pub mod $name {}
    )+};
}

pages! {
    #[cfg(any(not(doctest), feature = "prove"))]
    getting_started: "getting-started.md",
    #[cfg(any(not(doctest), feature = "const-exprs"))]
    const_exprs: "const-exprs.md",
    expressions: "expressions.md",
    lengths: "lengths.md",
    #[cfg(any(not(doctest), feature = "prove"))]
    proofs: "proofs.md",
    functions: "functions.md",
    errors: "errors.md",
    // Its examples need both bridges.
    #[cfg(any(not(doctest), all(feature = "generic-array", feature = "typenum")))]
    from_typenum: "from-typenum.md",
    performance: "performance.md",
    architecture: "architecture.md",
}
