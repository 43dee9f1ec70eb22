//! An array as a tuple of its elements, which is serde's model for `[T; N]`.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeTuple, Serializer};

use super::markers::each_marker;
use crate::kinds::list::kind::Equatable;
use crate::{Array, Nat, Phantom};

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
        // A surplus is the format's to report. In one without nesting, what follows is the next field.
        Array::try_from_fn(|index| {
            elements
                .next_element()?
                .ok_or_else(|| Error::invalid_length(index, &self))
        })
    }
}

macro_rules! units {
    ($($marker:ident<$($parameter:ident),*> $(,)? $(;)?)+) => {$(
        impl<$($parameter),*> Serialize for $marker<$($parameter),*> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_unit()
            }
        }

        impl<'de, $($parameter),*> Deserialize<'de> for $marker<$($parameter),*> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <()>::deserialize(deserializer).map(|()| Self::default())
            }
        }
    )+};
}

each_marker!(units);

/// Stored as a `PhantomData` is, so that one can take the other's place.
impl<X> Serialize for Phantom<X> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        PhantomData::<X>.serialize(serializer)
    }
}

impl<'de, X: Equatable> Deserialize<'de> for Phantom<X> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        PhantomData::<X>::deserialize(deserializer).map(|_| Self::new())
    }
}
