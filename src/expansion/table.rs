//! The part of a `const_table!` that does not depend on its entries.

/// Its bounds, with each lower limit that `Between` can have.
#[doc(hidden)]
#[macro_export]
macro_rules! __table_impls {
    ($table:ident, $integer:ty) => {
        $crate::__private::with_bounds!($crate::__pass_bounds_on! { $table, (), $integer,
            [] $crate::repr::Nil,
            [__X, __Y,] $crate::repr::Dig<__X, __Y>,
            [__X,] $crate::repr::Negated<__X>,
            [__X, __Y,] $crate::repr::Decimal<__X, __Y>,
            [__X, __Y,] $crate::__private::Fraction<__X, __Y>,
            [__X, __Y,] $crate::repr::Measured<__X, __Y>,
            [const __N: ::core::primitive::usize,] $crate::Const<__N>,
            [const __N: $integer,] $table<__N>
        });
    };
}
