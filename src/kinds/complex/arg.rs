//! The angle of a complex number.

use super::{Im, Re};
use crate::kinds::int::wide::Prod;
use crate::{
    dec,
    ratio::{Denom, Numer},
};

/// The angle in radians, correctly rounded to `Places` places: a `Dec`. Before it is rounded, it is
/// above −π and at most π. The angle of zero is 0.
#[doc = example!(complex::Arg(-1 + i, 6) = "2.356194")]
pub type Arg<Z, Places> =
    dec::Atan2<Prod<Numer<Im<Z>>, Denom<Re<Z>>>, Prod<Numer<Re<Z>>, Denom<Im<Z>>>, Places>;
