//! Lets a constant such as `Const<8>` take a bound, and be the limit of one.
//!
//! Each impl looks the constant up in its table, and asks the same of the number that it finds:
//! `Const<8>: AtMost<B>` holds if 8 is at most `B`, and `A: AtMost<Const<8>>` if `A` is at most 8.

/// Writes those impls for `$table`. Its input starts with the bounds, from `with_bounds!`.
/// `$finder` has the impl of `InTable` for it.
///
/// It ends with each type that the lower limit of `Between` may have. One impl for any `Lo` would
/// do, but the orphan rule forbids that in the crate of a user's `const_table!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __pass_bounds_on {
    (
        [$($unary:ident)+] [$($binary:ident)+] [$between:ident]
        $table:ident, $finder:ty, $integer:ty $(, [$($header:tt)*] $lower:ty)+
    ) => {
        impl<const __V: $integer> $crate::__private::BoundOperand for $table<__V>
        where
            $finder: $crate::__private::InTable<Self>,
        {
            type BoundValue = <$finder as $crate::__private::InTable<Self>>::TabledNumber;
        }

        impl<const __V: $integer> $crate::__private::Spell for $table<__V>
        where
            Self: $crate::ToInt<ConstValue: $crate::__private::Spell>,
        {
            type Text = <<Self as $crate::ToInt>::ConstValue as $crate::__private::Spell>::Text;
        }

        $crate::__pass_bounds_on!(@bounded $table, $finder, $integer: $($unary<>)+ $($binary<__B>)+ $between<__Lo, __Hi>);
        $crate::__pass_bounds_on!(@limit $table, $finder, $integer: $($binary[];)+ $($between[$($header)*] $lower;)+);
    };
    (@bounded $table:ident, $finder:ty, $integer:ty: $($name:ident<$($limit:ident),*>)+) => {$(
        #[doc(hidden)]
        impl<const __V: $integer, $($limit),*> $crate::$name<$($limit),*> for $table<__V>
        where
            $finder: $crate::__private::InTable<Self, Value: $crate::$name<$($limit),*>>,
        {
        }
    )+};
    (@limit $table:ident, $finder:ty, $integer:ty: $($name:ident[$($header:tt)*] $($lower:ty)?;)+) => {$(
        $crate::__pass_bounds_on!(@on $table, $finder, $integer: $name[$($header)*] $($lower)?; $crate::repr::Nil);
        $crate::__pass_bounds_on!(@on $table, $finder, $integer: $name[$($header)* __H, __D,] $($lower)?; $crate::repr::Dig<__H, __D>);
        $crate::__pass_bounds_on!(@on $table, $finder, $integer: $name[$($header)* __P,] $($lower)?; $crate::repr::Negated<__P>);
    )+};
    (@on $table:ident, $finder:ty, $integer:ty: $name:ident[$($header:tt)*] $($lower:ty)?; $number:ty) => {
        #[doc(hidden)]
        impl<$($header)* const __V: $integer> $crate::$name<$($lower,)? $table<__V>> for $number
        where
            $finder: $crate::__private::InTable<$table<__V>>,
            Self: $crate::$name<$($lower,)? <$finder as $crate::__private::InTable<$table<__V>>>::Value>,
        {
        }
    };
}
