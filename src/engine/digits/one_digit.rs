//! Sums of two integers of one digit each, which a unit's exponents mostly are. They come from a table.

use super::Digits;
use super::cmp::{Compare, Ordering};
use super::width::{OfBoth, Width};
use crate::repr::*;
use crate::{Int, Nat};

/// `A + B`.
pub type Total<A, B> = <OfBoth<A, B> as Width>::Sum<A, B>;
/// `A − B`. The comparison chooses which way to subtract.
pub type Difference<A, B> = <Compare<A, B> as Ordering>::Difference<A, B>;

/// A size that is not zero: a digit, or `Several`. The left one names an entry, and the right one holds it.
pub trait Size {
    type Whole: Digits;
    type Plus<B: Size>: Nat;
    type Minus<B: Size>: Int;
    denary_macros::table!(one_digit_entries);
}

pub struct Several<N>(N);

impl<N: Digits> Size for Several<N> {
    type Whole = N;
    type Plus<B: Size> = Total<N, B::Whole>;
    type Minus<B: Size> = Difference<N, B::Whole>;
    denary_macros::table!(one_digit_of_several);
}

denary_macros::table!(one_digit);

/// `Total` and `Difference`, for operands that are not zero, by the table where it has them.
pub type Plus<A, B> = <<A as Digits>::Size as Size>::Plus<<B as Digits>::Size>;
pub type Minus<A, B> = <<A as Digits>::Size as Size>::Minus<<B as Digits>::Size>;
