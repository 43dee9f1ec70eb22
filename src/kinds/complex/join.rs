//! The one type for each complex number.

use super::kind::Cx;
use crate::Ratio;
use crate::engine::boolean::And;
use crate::engine::lazy::complex::{Pick, Run};
use crate::engine::lazy::steps;
use crate::kinds::int::cmp::IsZero;
use crate::kinds::real::Top;

/// The one type for `A + Bi`.
pub type Join<A, B> = Run<Joined<A, B>>;
pub type IsNought<X> = IsZero<Top<X>>;

steps! {
    Joined<A: Ratio, B: Ratio> -> complex = Pick<And<A::NumberIsDefined, IsNought<B>>, A, Cx<A, B>>;
}
