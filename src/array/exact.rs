//! Conversions with other arrays: `exact_into`, whose lengths `cargo check` compares, and `From`.

use super::Array;
use super::tie::{BuiltInLength, SameLength};
use crate::Nat;

/// `.into()` with the two lengths tied, so that a wrong one is an error under `cargo check`.
///
/// It converts between an [`Array`] and `[T; M]`, a `GenericArray` or hybrid-array's `Array`: both
/// ways, by value, by reference, and as slices of arrays. In generic code the lengths must be
/// spelled alike. Where they agree only in the concrete, use `.into()`, unless `--cfg denary_strict`
/// has given that the same bounds.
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

/// `ExactInto` and `From` in one direction, in each form. The parameters include `T` and `N`. `From` has
/// the bounds only under `denary_strict`.
macro_rules! conversions {
    ($parameters:tt $from:ty, $from_len:expr => $to:ty, $to_len:expr, where $($tie:tt)+) => {
        conversions!(@exact recast $parameters $from => $to, [$($tie)+]);
        conversions!(@exact recast_ref $parameters &'a $from => &'a $to, [$($tie)+], 'a);
        conversions!(@exact recast_mut $parameters &'a mut $from => &'a mut $to, [$($tie)+], 'a);
        conversions!(@exact recast_slice $parameters &'a [$from] => &'a [$to], [$($tie)+], 'a);
        conversions!(@exact recast_slice_mut $parameters &'a mut [$from] => &'a mut [$to], [$($tie)+], 'a);
        #[cfg(denary_strict)]
        conversions!(@late $parameters $from => $to, ($from_len, $to_len), [$($tie)+]);
        #[cfg(not(denary_strict))]
        conversions!(@late $parameters $from => $to, ($from_len, $to_len), []);
    };
    (@late $parameters:tt $from:ty => $to:ty, $lengths:tt, $tie:tt) => {
        conversions!(@from recast $parameters $from => $to, $lengths, $tie);
        conversions!(@from recast_ref $parameters &'a $from => &'a $to, $lengths, $tie, 'a);
        conversions!(@from recast_mut $parameters &'a mut $from => &'a mut $to, $lengths, $tie, 'a);
    };
    (@exact $recast:ident [$($parameter:tt)+] $from:ty => $to:ty, [$($tie:tt)+] $(, $life:lifetime)?) => {
        impl<$($life,)? $($parameter)+> $crate::array::exact::ExactFrom<$from> for $to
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
    (@from $recast:ident [$($parameter:tt)+] $from:ty => $to:ty, $lengths:tt, [$($tie:tt)*] $(, $life:lifetime)?) => {
        impl<$($life,)? $($parameter)+> From<$from> for $to
        where
            $($tie)*
        {
            #[inline]
            fn from(array: $from) -> Self {
                const { $crate::array::length::assert_converts $lengths };
                $crate::array::raw::$recast::<T, _, _>(array)
            }
        }
    };
}

#[cfg(any(feature = "generic-array", feature = "hybrid-array"))]
pub(crate) use conversions;

type Length<const M: usize> = <() as BuiltInLength<M>>::Length;

conversions!([T, N: Nat, const M: usize] Array<T, N>, N::USIZE => [T; M], M,
    where (): BuiltInLength<M>, N: SameLength<Length<M>>);
conversions!([T, N: Nat, const M: usize] [T; M], M => Array<T, N>, N::USIZE,
    where (): BuiltInLength<M, Length: SameLength<N>>);
