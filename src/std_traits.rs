//! The standard traits of the number types. Deriving them would ask the same of every digit.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use crate::repr::{Dig, Minus, Nil};
use crate::{Number, Undefined, read};

macro_rules! zero_sized {
    ($($name:ident<$($parameter:ident),+>),+) => {$(
        impl<$($parameter),+> Clone for $name<$($parameter),+> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),+> Copy for $name<$($parameter),+> {}

        impl<$($parameter),+> Default for $name<$($parameter),+> {
            fn default() -> Self {
                Self(PhantomData)
            }
        }

        impl<$($parameter),+> PartialEq for $name<$($parameter),+> {
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }

        impl<$($parameter),+> Eq for $name<$($parameter),+> {}

        impl<$($parameter),+> Hash for $name<$($parameter),+> {
            fn hash<State: Hasher>(&self, _: &mut State) {}
        }

        printed!(Debug for $name<$($parameter),+>);
        printed!(Display for $name<$($parameter),+>);
    )+};
}

macro_rules! printed {
    ($style:ident for $name:ident<$($parameter:ident),*>) => {
        impl<$($parameter),*> fmt::$style for $name<$($parameter),*>
        where
            Self: Number,
        {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                read::print::<Self>(formatter)
            }
        }
    };
}

printed!(Debug for Nil<>);
printed!(Display for Nil<>);
zero_sized!(Dig<H, D>, Minus<P>, Undefined<R>);
