//! An array from a fuzzer's bytes. It reads the same ones as `[T; N]` does.

use arbitrary::{Arbitrary, MaxRecursionReached, Result, Unstructured, size_hint};

use crate::{Array, Nat};

impl<'a, T: Arbitrary<'a>, N: Nat> Arbitrary<'a> for Array<T, N> {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        Self::try_from_fn(|_| T::arbitrary(bytes))
    }

    /// The last element is read twice, the second time from all that is left.
    fn arbitrary_take_rest(mut bytes: Unstructured<'a>) -> Result<Self> {
        let mut whole = Self::arbitrary(&mut bytes)?;
        if let [.., last] = whole.as_mut_slice() {
            *last = T::arbitrary_take_rest(bytes)?;
        }
        Ok(whole)
    }

    fn size_hint(depth: usize) -> (usize, Option<usize>) {
        Self::try_size_hint(depth).unwrap_or((0, None))
    }

    fn try_size_hint(depth: usize) -> Result<(usize, Option<usize>), MaxRecursionReached> {
        let each = T::try_size_hint(depth)?;
        Ok((0..N::USIZE).fold((0, Some(0)), |total, _| size_hint::and(total, each)))
    }
}
