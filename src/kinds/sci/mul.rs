//! Products.

use super::figures::{Fewest, IsExactZero, ToFigures};
use super::kind::{Apply, BothExact, Op, Value};
use super::place::{AtPlace, Order};
use crate::engine::boolean::Or;
use crate::engine::digits::One;
use crate::engine::lazy::Ready;
use crate::engine::lazy::sci::{ElseIf, If};
use crate::engine::lazy::steps;
use crate::kinds::int::cmp::IsZero;
use crate::kinds::int::wide;
use crate::kinds::real::{Scale, Top};
use crate::repr::Nil;
use crate::{Sci, dec, int};

/// `X * Y`.
#[doc = example!(sci::Prod(1.0e300, 2.0e-290) = "2.0e10")]
pub type Prod<X, Y> = Apply<Multiply, X, Y>;

pub enum Multiply {}

impl Op for Multiply {
    type Out<X: Sci, Y: Sci> = If<
        Or<IsExactZero<X>, IsExactZero<Y>>,
        Ready<Nil>,
        ElseIf<
            BothExact<X, Y>,
            ExactProduct<X, Y>,
            ElseIf<Or<IsZero<Top<X>>, IsZero<Top<Y>>>, ZeroProduct<X, Y>, Product<X, Y>>,
        >,
    >;
}

steps! {
    ExactProduct<X: Sci, Y: Sci> -> sci = dec!(Value<X> * Value<Y>);
    ZeroProduct<X: Sci, Y: Sci> -> sci = AtPlace<Nil, int!(Order<X> + Order<Y>)>;
    Product<X: Sci, Y: Sci> -> sci =
        ToFigures<wide::Prod<Top<X>, Top<Y>>, One, int!(Scale<X> + Scale<Y>), Fewest<X, Y>>;
}
