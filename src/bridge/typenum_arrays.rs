//! What the two bridges to arrays of typenum's lengths share.

/// `From` and `ExactInto` both ways, for the array `$other` whose length `U` is a `$length`.
macro_rules! bridge_to {
    ($other:ty, $length:ident) => {
        const _: () = {
            use $crate::array::exact::conversions;
            use $crate::array::tie::SameLength;
            use $crate::{Array, FromTypenum};

    conversions!([T, N: Nat, U: $length] Array<T, N>, N::USIZE => $other, U::USIZE,
                where U: IntoInt, N: SameLength<FromTypenum<U>>);
    conversions!([T, N: Nat, U: $length] $other, U::USIZE => Array<T, N>, N::USIZE,
                where U: IntoInt<Denary: SameLength<N>>);
        };
    };
}
pub(super) use bridge_to;
