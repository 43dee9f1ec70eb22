//! The standard traits of the number types. Deriving them would ask the same of every digit.

use core::fmt;
use core::marker::PhantomData;

use super::spelling;
use crate::kinds::complex::kind::Cx;
use crate::kinds::ratio::kind::Frac;
use crate::repr::{Cons, Decimal, Dig, ListEnd, Measured, Negated, Nil};
use crate::{List, Number, Undefined, list};

macro_rules! zero_sized {
    ($($name:ident<$($parameter:ident),+>),+) => {$(
        impl<$($parameter),+> Clone for $name<$($parameter),+> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),+> Copy for $name<$($parameter),+> {}

        impl<$($parameter),+> PartialEq for $name<$($parameter),+> {
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }

        impl<$($parameter),+> Eq for $name<$($parameter),+> {}

        impl<$($parameter),+> PartialOrd for $name<$($parameter),+> {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$($parameter),+> Ord for $name<$($parameter),+> {
            fn cmp(&self, _: &Self) -> core::cmp::Ordering {
                core::cmp::Ordering::Equal
            }
        }

        impl<$($parameter),+> core::hash::Hash for $name<$($parameter),+> {
            fn hash<State: core::hash::Hasher>(&self, _: &mut State) {}
        }
    )+};
}
pub(crate) use zero_sized;

macro_rules! defaults {
    ($($name:ident<$($parameter:ident),+>),+) => {$(
        impl<$($parameter),+> Default for $name<$($parameter),+> {
            fn default() -> Self {
                Self { marker: PhantomData }
            }
        }
    )+};
}

macro_rules! printed {
    ($style:ident as $kind:ident, $print:expr; $($name:ident<$($parameter:ident),*>),+) => {$(
        impl<$($parameter),*> fmt::$style for $name<$($parameter),*>
        where
            Self: $kind,
        {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                $print(formatter)
            }
        }
    )+};
}

macro_rules! numbers {
    ($($types:tt)+) => {
        zero_sized!($($types)+);
        defaults!($($types)+);
        printed!(Debug as Number, spelling::plain::<Self>; Nil<>, $($types)+);
        printed!(Display as Number, spelling::plain::<Self>; Nil<>, $($types)+);
        printed!(LowerExp as Number, spelling::exponent::<Self, 'e'>; Nil<>, $($types)+);
        printed!(UpperExp as Number, spelling::exponent::<Self, 'E'>; Nil<>, $($types)+);
    };
}

numbers!(Dig<H, D>, Negated<P>, Decimal<M, P>, Frac<N, D>, Cx<A, B>, Measured<M, E>, Undefined<R>);

zero_sized!(Cons<H, T>);
defaults!(Cons<H, T>);
printed!(Debug as List, list::kind::print::<Self>; ListEnd<>, Cons<H, T>);
printed!(Display as List, list::kind::print::<Self>; ListEnd<>, Cons<H, T>);
