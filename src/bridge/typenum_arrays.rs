//! What the two bridges to arrays of typenum's lengths share.

/// `From` and `ExactInto` both ways, for the array `$other` whose length `U` is a `$length`.
macro_rules! bridge_to {
    ($other:ty, $length:ident) => {
        const _: () = {
            use $crate::array::convert::conversions;
            use $crate::array::exact::exact_conversions;
            use $crate::array::tie::SameLength;
            use $crate::{Array, FromTypenum};

    conversions!([U: $length] $other, U::USIZE);
    exact_conversions!([T, N: Nat, U: $length] Array<T, N> => $other
                where U: IntoInt, N: SameLength<FromTypenum<U>>);
    exact_conversions!([T, N: Nat, U: $length] $other => Array<T, N>
                where U: IntoInt<Denary: SameLength<N>>);
        };
    };
}
pub(super) use bridge_to;
