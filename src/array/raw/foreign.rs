//! Other crates' arrays. Each length is checked here, and `recast` checks size and alignment.

use super::Elements;

// SAFETY: its source makes it a `repr(C)` tree of `T`s.
#[cfg(feature = "generic-array")]
unsafe impl<T, U: generic_array::ArrayLength> Elements<T> for generic_array::GenericArray<T, U> {
    const ELEMENT_COUNT: Option<usize> = confirmed::<generic_array::GenericArray<u8, U>>(U::USIZE);
}

// SAFETY: its source makes it `repr(transparent)` over a built-in array of `T`s.
#[cfg(feature = "hybrid-array")]
unsafe impl<T, U: hybrid_array::ArraySize> Elements<T> for hybrid_array::Array<T, U> {
    const ELEMENT_COUNT: Option<usize> = confirmed::<hybrid_array::Array<u8, U>>(U::USIZE);
}

/// The length that another crate claims, if its array of that many bytes bears it out. Size alone
/// cannot tell for zero-sized elements, and typenum's `USIZE` wraps.
const fn confirmed<Bytes>(claimed: usize) -> Option<usize> {
    // No target lays out more. A length that wrapped to less than this fails in `size_of`.
    let is_measurable = claimed as u128 >> 60 == 0 && claimed <= isize::MAX as usize;
    if is_measurable && size_of::<Bytes>() != claimed {
        return None;
    }
    Some(claimed)
}
