//! Numbers with `W` places, held as whole counts of the *unit* `10^-W`.
//!
//! No operation writes out a value of twice the length. Each takes its operands as the parameters of
//! a step, since an alias would put their work several levels deeper.

pub mod constants;
pub mod series;

use core::marker::PhantomData;

use super::digits::add::{Add, Next};
use super::digits::cmp::{IsEqual, IsLess};
use super::digits::div::{Division, Split};
use super::digits::length::Len;
use super::digits::long::{High2, High3, High4, Scaled};
use super::digits::long_division::{Divisor, Guessing};
use super::digits::mul::Double;
use super::digits::shift::Pad;
use super::digits::sub::{Excess, Previous, Sub};
use super::digits::{Append, Digit, Digits, High, IsZero, Low, One};
use super::lazy::digits::{If, Pick, Run};
use super::lazy::{Ready, division, int, steps};
use super::repeat::{First, Second};
use crate::consts::{U2, U3, U4};
use crate::engine::digits::Walks;
use crate::repr::{D0, D1, Nil};

// These run the step `S` once `W` is known. The compiler would unroll a chain of `Run`s while it
// checks this crate.
pub type DigitsAt<W, S> = If<IsZero<W>, S, S>;
pub type PairAt<W, S> = division::If<IsZero<W>, S, S>;
pub type IntAt<W, S> = int::If<IsZero<W>, S, S>;

/// `W`, or an overflow at once if numbers of `W` places are too long for the recursion limit. The
/// solver would find that out only after all the work.
pub type InReach<W> = Pick<<Whole<W> as Walks>::Descend<W>, W, W>;

/// The number 1.
pub type Whole<W> = Pad<One, W>;
/// `A` with `K` places fewer.
pub type Cut<A, K> = <K as Walks>::Cut<A>;

/// `A × B` for `A < 100`, within 1.5 units. It is quickest if `B` has been used before.
///
/// Each digit of `A` gives a row, of which only the part above the last place is added, with enough
/// more places that the `W + 2` rows lose under half a unit.
pub type Product<A, B, W> = Run<Multiply<A, B, W, Len<Add<Double<W>, U4>>>>;
/// `A / B` for `A < B`, within one unit.
pub type Quotient<A, B, W> = Run<Divide<A, B, W>>;
/// `A` over a whole number `K` of a few digits, within one unit.
pub type Share<A, K> = If<IsEqual<K, One>, Ready<A>, DivideBySmall<A, K>>;

type Row<A, B, K, Sum> =
    <Cut<<Low<A> as Digit>::TimesLong<B>, K> as Walks>::Walk<Scaled<D1>, Sum, D0>;
type Rows<A, B, K, Sum> = If<IsZero<A>, Ready<Sum>, FourRows<A, B, K, Sum>>;
type Zero<V, S> = <V as Divisor>::BringDown<S, D0>;
type Zeros<W, V, S> = If<IsLess<W, U4>, FewZeros<W, V, S>, FourZeros<W, V, S>>;

steps! {
    Multiply<A: Digits, B: Digits, W: Digits, More: Digits> -> digits =
        Cut<Rows<A, Pad<B, Next<More>>, Next<W>, Nil>, More>;
    FourRows<A: Digits, B: Digits, K: Digits, Sum: Digits> -> digits = Rows<
        High4<A>,
        B,
        Excess<K, U4>,
        Row<High3<A>, B, Excess<K, U3>, Row<High2<A>, B, Excess<K, U2>, Row<High<A>, B, Excess<K, One>, Row<A, B, K, Sum>>>>,
    >;

    Divide<A: Digits, B: Digits, W: Digits> -> digits =
        Zeros<W, Guessing<B, Cut<B, Len<High3<B>>>, Len<High3<B>>>, Split<Nil, A>>;
    FourZeros<W: Digits, V: Divisor, S: Division> -> digits =
        Zeros<Sub<W, U4>, V, Zero<V, Zero<V, Zero<V, Zero<V, S>>>>>;
    FewZeros<W: Digits, V: Divisor, S: Division> -> digits = If<IsZero<W>, Ready<First<S>>, OneZero<W, V, S>>;
    OneZero<W: Digits, V: Divisor, S: Division> -> digits = Run<FewZeros<Previous<W>, V, Zero<V, S>>>;

    DivideBySmall<A: Digits, K: Digits> -> digits = First<<High4<A> as Walks>::InFours<A, A, Small<K>>>;
}

/// A divisor that is short enough for the tables.
pub struct Small<K>(PhantomData<K>);

impl<K: Digits> Divisor for Small<K> {
    type BringDown<S: Division, X: Digit> = Split<
        Append<S::Quotient, Low<First<Column<S::Remainder, X, K>>>>,
        Second<Column<S::Remainder, X, K>>,
    >;
}

/// It leaves out the quotient so far, so the solver works out each case once.
type Column<R, X, K> = <Split<Nil, R> as Division>::BringDown<X, K>;
