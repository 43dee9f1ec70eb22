//! The one type for each decimal.

use crate::engine::digits::length::MaxDigits;
use crate::engine::digits::{Digits, Positive, Unround};
use crate::engine::lazy::dec::{After, ElseIf, If, Pick, Run};
use crate::engine::lazy::{Fail, Ready, steps};
use crate::kinds::int::cmp::{IsBelow, IsNegative, IsZero};
use crate::kinds::int::kind::{DigitsOf, Known};
use crate::kinds::int::scale::{Len, Shifted, Trimmed};
use crate::kinds::int::wide::Limited;
use crate::kinds::real::Top;
use crate::repr::{Decimal, Negated, Nil};
use crate::undefined::causes::TooLarge;
use crate::{Int, int};

/// The one type for `M × 10^E`.
pub type Normal<M, E> = Run<Normalize<M, E>>;

/// `X`, unless it is undefined or zero; and then the result of the step `S`.
pub type Prefer<X, S> = If<IsZero<Known<Top<X>>>, S, Ready<X>>;

steps! {
    Normalize<M: Int, E: Int> -> dec =
        If<IsZero<E>, Ready<Limited<M>>, ElseIf<IsZero<M>, Ready<Nil>, MoveZeros<M, Limited<Trimmed<M>>, E>>>;
    MoveZeros<M: Int, Rest: Int, E: Int> -> dec = After<M, Place<Rest, int!(E + Len<M> - Len<Rest>)>>;
    Place<M: Int, E: Int> -> dec = If<
        IsNegative<E>,
        ElseIf<
            IsBelow<MaxDigits, int!(-E)>,
            Fail<TooLarge>,
            Point<M, <DigitsOf<M> as Digits>::Trimmed, <DigitsOf<E> as Digits>::AsPositive>,
        >,
        Pad<M, E>,
    >;
    Point<M: Int, Size: Unround, P: Positive> -> dec =
        Pick<IsNegative<M>, Decimal<Negated<Size>, P>, Decimal<Size, P>>;
    Pad<M: Int, E: Int> -> dec = Shifted<M, E>;
}
