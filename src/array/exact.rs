//! Conversions whose lengths `cargo check` compares.

use super::Array;
use super::tie::{BuiltInLength, SameLength};
use crate::Nat;

/// `.into()` with the two lengths tied, so that a wrong one is an error under `cargo check`.
///
/// It converts between an [`Array`] and `[T; M]`, a `GenericArray` or hybrid-array's `Array`: both
/// ways, by value, by reference, and as slices of arrays. In generic code the lengths must be
/// spelled alike. Where they agree only in the concrete, use `.into()`.
///
/// | The other array | Bound in generic code |
/// |---|---|
/// | `[T; M]` | `Const<M>: ToNat`. A concrete `M` must be in that [table](crate::ToNat). |
/// | `hybrid_array::Array<T, ToArraySize<N>>` | `N: IntoArraySize` |
/// | `GenericArray<T, ToArrayLength<N>>` | `N: IntoArrayLength` |
/// | Either of those at a length `U`, beside `Array<T, FromTypenum<U>>` | `U: IntoNat` |
///
/// ```
/// use denary::prelude::*;
/// use denary::{ExactInto, arr};
///
/// let word: [u8; 4] = arr![0, 0].concat(arr![1, 2]).exact_into();
/// assert_eq!(u32::from_be_bytes(word), 258);
///
/// let pairs: &[Array<u8, nat!(2)>] = [[1, 2], [3, 4]].as_slice().exact_into();
/// assert_eq!(pairs[1], [3, 4]);
/// ```
///
/// ```compile_fail,E0277
/// use denary::ExactInto;
/// use denary::prelude::*;
///
/// fn key(bytes: Array<u8, nat!(32)>) -> [u8; 31] {
///     bytes.exact_into()
/// }
/// ```
pub trait ExactInto<Target> {
    /// The same elements, as the other array. See [`ExactInto`] for an example.
    fn exact_into(self) -> Target;
}

// The conditions wait on the target. Were they on `Self`, a failure would read as a missing method.
impl<Source, Target: ExactFrom<Source>> ExactInto<Target> for Source {
    #[inline]
    fn exact_into(self) -> Target {
        Target::exact_from(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "`exact_into` does not convert `{Source}` to `{Self}`",
    label = "expected denary's `Array` on one side, and another kind of array on the other",
    note = "both must have the same elements, and be both values, both references or both slices of arrays"
)]
pub trait ExactFrom<Source> {
    fn exact_from(source: Source) -> Self;
}

/// `ExactInto` in one direction and in each form. The parameters include `T` and `N`.
macro_rules! exact_conversions {
    ([$($parameter:tt)+] $from:ty => $to:ty where $($tie:tt)+) => {
        exact_conversions!(recast [$($parameter)+] $from => $to where $($tie)+);
        exact_conversions!(recast_ref ['a, $($parameter)+] &'a $from => &'a $to where $($tie)+);
        exact_conversions!(recast_mut ['a, $($parameter)+] &'a mut $from => &'a mut $to where $($tie)+);
        exact_conversions!(recast_slice ['a, $($parameter)+] &'a [$from] => &'a [$to] where $($tie)+);
        exact_conversions!(recast_slice_mut ['a, $($parameter)+] &'a mut [$from] => &'a mut [$to] where $($tie)+);
    };
    ($recast:ident [$($parameter:tt)+] $from:ty => $to:ty where $($tie:tt)+) => {
        impl<$($parameter)+> $crate::array::exact::ExactFrom<$from> for $to
        where
            $($tie)+
        {
            #[inline]
            fn exact_from(source: $from) -> Self {
                let _ = N::USIZE;
                $crate::array::raw::$recast::<T, _, _>(source)
            }
        }
    };
}

#[cfg(any(feature = "generic-array", feature = "hybrid-array"))]
pub(crate) use exact_conversions;

type Length<const M: usize> = <() as BuiltInLength<M>>::Length;

exact_conversions!([T, N: Nat, const M: usize] Array<T, N> => [T; M]
    where (): BuiltInLength<M>, N: SameLength<Length<M>>);
exact_conversions!([T, N: Nat, const M: usize] [T; M] => Array<T, N>
    where (): BuiltInLength<M, Length: SameLength<N>>);
