//! Bounds on constants, and constants as limits. Each is passed on to the constant's value.

/// The impls for the table `$table`. After its type come the lower limits that `Between` may have
/// when the table is the upper one: a user's crate may not write one impl for them all.
#[doc(hidden)]
#[macro_export]
macro_rules! __pass_bounds_on {
    ($table:ident, $integer:ty $(, [$($header:tt)*] $lower:ty)+) => {
        impl<const __V: $integer> $crate::__private::BoundOperand for $table<__V>
        where
            (): $crate::__private::InTable<Self>,
        {
            type BoundValue = <() as $crate::__private::InTable<Self>>::TabledNumber;
        }

        impl<const __V: $integer> $crate::__private::Spell for $table<__V>
        where
            Self: $crate::ToInt<ConstValue: $crate::__private::Spell>,
        {
            type Text = <<Self as $crate::ToInt>::ConstValue as $crate::__private::Spell>::Text;
        }

        $crate::__pass_bounds_on!(@bounded $table, $integer: NonZero<> PowerOfTwo<> Defined<>
            LessThan<__B> AtMost<__B> GreaterThan<__B> AtLeast<__B> EqualTo<__B> MultipleOf<__B>
            Between<__Lo, __Hi>);
        $crate::__pass_bounds_on!(@limit $table, $integer: LessThan[]; AtMost[]; GreaterThan[];
            AtLeast[]; EqualTo[]; MultipleOf[]; $(Between[$($header)*] $lower;)+);
    };
    (@bounded $table:ident, $integer:ty: $($name:ident<$($limit:ident),*>)+) => {$(
        #[doc(hidden)]
        impl<const __V: $integer, $($limit),*> $crate::$name<$($limit),*> for $table<__V>
        where
            (): $crate::__private::InTable<Self, Value: $crate::$name<$($limit),*>>,
        {
        }
    )+};
    (@limit $table:ident, $integer:ty: $($name:ident[$($header:tt)*] $($lower:ty)?;)+) => {$(
        $crate::__pass_bounds_on!(@on $table, $integer: $name[$($header)*] $($lower)?; $crate::repr::Nil);
        $crate::__pass_bounds_on!(@on $table, $integer: $name[$($header)* __H, __D,] $($lower)?; $crate::repr::Dig<__H, __D>);
        $crate::__pass_bounds_on!(@on $table, $integer: $name[$($header)* __P,] $($lower)?; $crate::repr::Negated<__P>);
    )+};
    (@on $table:ident, $integer:ty: $name:ident[$($header:tt)*] $($lower:ty)?; $number:ty) => {
        #[doc(hidden)]
        impl<$($header)* const __V: $integer> $crate::$name<$($lower,)? $table<__V>> for $number
        where
            (): $crate::__private::InTable<$table<__V>>,
            Self: $crate::$name<$($lower,)? <() as $crate::__private::InTable<$table<__V>>>::Value>,
        {
        }
    };
}
