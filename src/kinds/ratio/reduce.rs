//! Lowest terms. A denominator of one never pays for a gcd or a division.

use super::kind::Frac;
use crate::engine::boolean::{And, Or};
use crate::engine::digits::One;
use crate::engine::lazy::int::If;
use crate::engine::lazy::ratio::{After, Pick, Run};
use crate::engine::lazy::{Ready, steps};
use crate::kinds::int::cmp::{IsDefined, IsSame};
use crate::kinds::int::wide::Limited;
use crate::{Int, int};

pub type IsOne<X> = IsSame<X, One>;

/// The one type for `N / D`, given in lowest terms with a positive `D`.
pub type Join<N, D> = Run<Joined<N, D>>;
/// The one type for `N / D`, given a positive `D`.
pub type Reduced<N, D> = After<D, Reduce<N, D>>;

pub type Common<A, B> = If<Or<IsOne<B>, IsOne<A>>, Ready<One>, Gcd<A, B>>;
/// `A / G`, for a `G` that divides it.
pub type Over<A, G> = If<IsOne<G>, Ready<A>, Quotient<A, G>>;

steps! {
    Joined<N: Int, D: Int> -> ratio = Pick<And<IsDefined<N>, IsOne<D>>, N, Frac<N, D>>;
    Reduce<N: Int, D: Int> -> ratio = After<N, Cancel<N, D, Common<N, D>>>;
    Cancel<N: Int, D: Int, G: Int> -> ratio = Join<Limited<Over<N, G>>, Limited<Over<D, G>>>;
    Gcd<A: Int, B: Int> -> int = int!(gcd(A, B));
    Quotient<A: Int, G: Int> -> int = int!(A / G);
}
