//! Where the figures of an inexact number stand.

use crate::engine::boolean::And;
use crate::engine::lazy::sci::{Pick, Run};
use crate::engine::lazy::steps;
use crate::kinds::int::cmp::IsDefined;
use crate::kinds::int::kind::Known;
use crate::kinds::int::scale::Len;
use crate::kinds::real::{Scale, Top};
use crate::repr::{Measured, Nil};
use crate::{Int, int};

/// The digits in `M`, where zero counts as one.
pub type Width<M> = int!(max(Len<M>, 1));
/// The exponent of the first figure.
pub type Order<X> = int!(Scale<X> + Width<Top<X>> - 1);

/// The inexact number `M × 10^Place`, every digit of which is significant.
pub type AtPlace<M, Place> = Run<Measure<M, int!(Place + Width<M> - 1)>>;

steps! {
    Measure<M: Int, E: Int> -> sci =
        Pick<And<IsDefined<M>, IsDefined<E>>, Measured<Known<M>, Known<E>>, Nil>;
}
