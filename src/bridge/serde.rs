//! An array as a tuple of its elements, which is serde's model for `[T; N]`.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error, IgnoredAny, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeTuple, Serializer};

use crate::repr::{Dig, Nil};
use crate::{Array, Nat};

impl<T: Serialize, N: Nat> Serialize for Array<T, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(N::USIZE)?;
        self.iter()
            .try_for_each(|element| tuple.serialize_element(element))?;
        tuple.end()
    }
}

impl<'de, T: Deserialize<'de>, N: Nat> Deserialize<'de> for Array<T, N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(N::USIZE, Elements(PhantomData))
    }
}

struct Elements<T, N>(PhantomData<(T, N)>);

impl<'de, T: Deserialize<'de>, N: Nat> Visitor<'de> for Elements<T, N> {
    type Value = Array<T, N>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "an array of length {}", N::USIZE)
    }

    fn visit_seq<S: SeqAccess<'de>>(self, mut elements: S) -> Result<Self::Value, S::Error> {
        let array = Array::try_from_fn(|index| {
            elements
                .next_element()?
                .ok_or_else(|| Error::invalid_length(index, &self))
        })?;
        // Left to itself, a format would report the surplus without the length expected.
        if elements.size_hint() != Some(0) && elements.next_element::<IgnoredAny>()?.is_some() {
            let length = N::USIZE;
            return Err(Error::custom(format_args!(
                "too many elements, expected an array of length {length}"
            )));
        }
        Ok(array)
    }
}

/// A derive asks each type parameter for the trait, so a length has it too, as a unit.
macro_rules! lengths {
    ($($length:ident<$($parameter:ident),*>),+) => {$(
        impl<$($parameter),*> Serialize for $length<$($parameter),*> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_unit()
            }
        }

        impl<'de, $($parameter),*> Deserialize<'de> for $length<$($parameter),*> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <()>::deserialize(deserializer).map(|()| Self::default())
            }
        }
    )+};
}

lengths!(Nil<>, Dig<High, Low>);
