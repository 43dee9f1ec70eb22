//! The part of a `const_table!` that does not depend on its entries.

/// Its conversions, and its bounds, with each lower limit that `Between` can have.
#[doc(hidden)]
#[macro_export]
macro_rules! __table_impls {
    ($table:ident, $integer:ty) => {
        // One impl for every `Row` would be a second match for `Const`, and would hide its errors.
        impl<const __V: $integer> $crate::__private::SealedConstant for $table<__V> {}

        impl<const __V: $integer> $crate::ToInt for $table<__V>
        where
            Self: $crate::__private::Row<Value: $crate::Int>,
        {
            type ConstValue = <Self as $crate::__private::Row>::Value;
            type ConstAsInt = <Self as $crate::__private::Row>::Value;
        }

        impl<const __V: $integer> $crate::ToNat for $table<__V>
        where
            Self: $crate::__private::Row<Value: $crate::Nat>,
        {
            type ConstAsNat = <Self as $crate::__private::Row>::Value;
        }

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
