//! Quotients.

use super::figures::{Fewest, IsExactZero, ToFigures};
use super::kind::{Apply, BothExact, Op, Value};
use super::place::{AtPlace, Order};
use crate::engine::digits::One;
use crate::engine::lazy::sci::{ElseIf, If, Pick};
use crate::engine::lazy::{Fail, steps};
use crate::kinds::int::cmp::IsZero;
use crate::kinds::real::{Scale, Top};
use crate::repr::Nil;
use crate::undefined::causes::DivisionByZero;
use crate::{Sci, dec, int};

/// `X / Y`.
#[doc = example!(sci::Quot(2.00, 3) = "6.67e-1")]
pub type Quot<X, Y> = Apply<Divide, X, Y>;

/// `1 / X`.
#[doc = example!(sci::Recip(4.0) = "2.5e-1")]
pub type Recip<X> = Quot<One, X>;

pub enum Divide {}

impl Op for Divide {
    type Out<X: Sci, Y: Sci> = If<
        IsZero<Top<Y>>,
        Fail<DivisionByZero>,
        ElseIf<
            BothExact<X, Y>,
            ExactQuotient<X, Y>,
            ElseIf<IsZero<Top<X>>, ZeroQuotient<X, Y>, Quotient<X, Y>>,
        >,
    >;
}

steps! {
    ExactQuotient<X: Sci, Y: Sci> -> sci = dec!(Value<X> / Value<Y>);
    ZeroQuotient<X: Sci, Y: Sci> -> sci =
        Pick<IsExactZero<X>, Nil, AtPlace<Nil, int!(Order<X> - Order<Y>)>>;
    Quotient<X: Sci, Y: Sci> -> sci =
        ToFigures<Top<X>, Top<Y>, int!(Scale<X> - Scale<Y>), Fewest<X, Y>>;
}
