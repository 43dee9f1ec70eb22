//! Sums, differences, products and comparison for long numbers.
//!
//! A table nests two look-ups for each digit. Here one look-up takes four digits, and the rest of
//! their work is in its arguments. Going further would gain nothing: to prove that a list is
//! `Digits` is as deep as this. With `xᵢ` and `yᵢ` as the digits of `x` and `y`:
//!
//! ```text
//! walk(10⁴a + x, 10⁴b + y, c₀) = 10⁴ walk(a, b, c₄) + Σ 10ⁱ digit(xᵢ, yᵢ, cᵢ)
//!     where cᵢ₊₁ = carry(xᵢ, yᵢ, cᵢ)
//! ```

use core::marker::PhantomData;

use super::add::Adding;
use super::cmp::{Comparing, Ordering};
use super::sub::Subtracting;
use super::{Append, Digit, Digits, High, Lone, Low, One, Tenfold};
use crate::engine::lazy::digits::{If, Run};
use crate::engine::lazy::{Ready, steps};
use crate::repr::{D0, D1, Dig, Nil};

/// What one column gives. It depends on digits alone, so the solver works out each case once.
pub trait Rule {
    type Digit<X: Digit, Y: Digit, C: Digit>: Digit;
    type Carry<X: Digit, Y: Digit, C: Digit>: Digit;
}

type Plus<A, D> = <A as Adding>::Add<Lone<D>>;
type Total<M, X, Y, C> = Plus<Plus<<M as Digit>::Times<Lone<X>>, Y>, C>;
type TenPlusDifference<X, Y, C> = <Plus<Lone<Y>, C> as Subtracting>::TakeFrom<Append<One, X>>;

/// `Mx + y + c`.
pub struct Scaled<M>(PhantomData<M>);

impl<M: Digit> Rule for Scaled<M> {
    type Digit<X: Digit, Y: Digit, C: Digit> = Low<Total<M, X, Y, C>>;
    type Carry<X: Digit, Y: Digit, C: Digit> = Low<High<Total<M, X, Y, C>>>;
}

/// `x − y − c`.
pub enum Minus {}

impl Rule for Minus {
    type Digit<X: Digit, Y: Digit, C: Digit> = Low<TenPlusDifference<X, Y, C>>;
    type Carry<X: Digit, Y: Digit, C: Digit> =
        Low<<High<TenPlusDifference<X, Y, C>> as Subtracting>::TakeFrom<One>>;
}

pub trait Walking {
    /// Applies `R` to each column of `Self` and `B`, with `C` carried into the lowest.
    type Walk<R: Rule, B: Digits, C: Digit>: Digits;
    /// `Self + C`.
    type Absorb<C: Digit>: Digits;
    /// How `Self` compares with `B`, or `Tie` if they are equal.
    type Rank<B: Digits, Tie: Ordering>: Ordering;
    /// `Self × B`.
    type Rows<B: Digits>: Digits;
}

impl Walking for Nil {
    type Walk<R: Rule, B: Digits, C: Digit> = B::Absorb<C>;
    type Absorb<C: Digit> = Lone<C>;
    type Rank<B: Digits, Tie: Ordering> = B::VersusZero<Tie>;
    type Rows<B: Digits> = Nil;
}

type Verdict<X, Y, Tie> = <Lone<X> as Comparing>::Compare<Lone<Y>, Tie>;
/// `D × B + 10 × Above`.
type Row<D, B, Above> =
    <<D as Digit>::TimesLong<B> as Walking>::Walk<Scaled<D1>, Tenfold<Above>, D0>;

pub type High2<A> = High<High<A>>;
pub type High3<A> = High<High2<A>>;
pub type High4<A> = High<High3<A>>;

// The carries out of the lowest one to three columns of `Dig<H, D>` and `B`.
type Carry1<R, D, B, C> = <R as Rule>::Carry<D, Low<B>, C>;
type Carry2<R, H, D, B, C> = <R as Rule>::Carry<Low<H>, Low<High<B>>, Carry1<R, D, B, C>>;
type Carry3<R, H, D, B, C> = <R as Rule>::Carry<Low<High<H>>, Low<High2<B>>, Carry2<R, H, D, B, C>>;

impl<H: Digits, D: Digit> Walking for Dig<H, D> {
    type Walk<R: Rule, B: Digits, C: Digit> = Run<
        AppendFour<
            <High3<H> as Walking>::Walk<
                R,
                High4<B>,
                R::Carry<Low<High2<H>>, Low<High3<B>>, Carry3<R, H, D, B, C>>,
            >,
            R::Digit<Low<High2<H>>, Low<High3<B>>, Carry3<R, H, D, B, C>>,
            R::Digit<Low<H::High>, Low<High2<B>>, Carry2<R, H, D, B, C>>,
            R::Digit<H::Low, Low<B::High>, Carry1<R, D, B, C>>,
            R::Digit<D, B::Low, C>,
        >,
    >;
    type Absorb<C: Digit> = If<C::IsZero, Ready<Append<H, D>>, Carry<H, D, C>>;
    type Rank<B: Digits, Tie: Ordering> = <H::High as Walking>::Rank<
        High<B::High>,
        Verdict<H::Low, Low<B::High>, Verdict<D, B::Low, Tie>>,
    >;
    type Rows<B: Digits> = Run<FourRows<<High3<H> as Walking>::Rows<B>, H, D, B>>;
}

steps! {
    AppendFour<Above: Digits, W: Digit, X: Digit, Y: Digit, Z: Digit> -> digits =
        Append<Append<Append<Append<Above, W>, X>, Y>, Z>;
    FourRows<Above: Digits, H: Digits, D: Digit, B: Digits> -> digits =
        Row<D, B, Row<H::Low, B, Row<Low<H::High>, B, Row<Low<High2<H>>, B, Above>>>>;
    Carry<H: Digits, D: Digit, C: Digit> -> digits = <Append<H, D> as Walking>::Walk<Scaled<D1>, Nil, C>;
}
