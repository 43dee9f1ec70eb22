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

use super::cmp::Verdict;
use super::{Append, Digit, Digits, High, Lone, Low, One, Tables, Tenfold, Walks};
use crate::engine::lazy::digits::{If, Run};
use crate::engine::lazy::{Ready, steps};
use crate::repr::{D0, D1, Nil};

/// What one column gives. It depends on digits alone, so the solver works out each case once.
pub trait Rule {
    type Digit<X: Digit, Y: Digit, C: Digit>: Digit;
    type Carry<X: Digit, Y: Digit, C: Digit>: Digit;
}

type Plus<A, D> = <A as Tables>::Add<Lone<D>>;
type Total<M, X, Y, C> = Plus<Plus<<M as Digit>::Times<Lone<X>>, Y>, C>;
type TenPlusDifference<X, Y, C> = <Plus<Lone<Y>, C> as Tables>::TakeFrom<Append<One, X>>;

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
        Low<<High<TenPlusDifference<X, Y, C>> as Tables>::TakeFrom<One>>;
}

/// `D × B + 10 × Above`.
type Row<D, B, Above> = <<D as Digit>::TimesLong<B> as Walks>::Walk<Scaled<D1>, Tenfold<Above>, D0>;

pub type High2<A> = High<High<A>>;
pub type High3<A> = High<High2<A>>;
pub type High4<A> = High<High3<A>>;

// The carries out of the lowest one to three columns of `Dig<H, D>` and `B`.
type Carry1<R, D, B, C> = <R as Rule>::Carry<D, Low<B>, C>;
type Carry2<R, H, D, B, C> = <R as Rule>::Carry<Low<H>, Low<High<B>>, Carry1<R, D, B, C>>;
type Carry3<R, H, D, B, C> = <R as Rule>::Carry<Low<High<H>>, Low<High2<B>>, Carry2<R, H, D, B, C>>;

type Column<R, X, Y, C> = <R as Rule>::Digit<X, Low<Y>, C>;

// The steps of `Walks` for `10H + D`.
pub type FourColumns<R, H, D, B, C> = Run<
    AppendFour<
        <High3<H> as Walks>::Walk<
            R,
            High4<B>,
            <R as Rule>::Carry<Low<High2<H>>, Low<High3<B>>, Carry3<R, H, D, B, C>>,
        >,
        Column<R, Low<High2<H>>, High3<B>, Carry3<R, H, D, B, C>>,
        Column<R, Low<High<H>>, High2<B>, Carry2<R, H, D, B, C>>,
        Column<R, Low<H>, High<B>, Carry1<R, D, B, C>>,
        Column<R, D, B, C>,
    >,
>;
pub type Absorbed<H, D, C> = If<<C as Digit>::IsZero, Ready<Append<H, D>>, Carry<H, D, C>>;
pub type TwoRanks<H, D, B, Tie> =
    <High<H> as Walks>::Rank<High2<B>, Verdict<Low<H>, Low<High<B>>, Verdict<D, Low<B>, Tie>>>;
pub type FourProducts<H, D, B> = Run<FourRows<<High3<H> as Walks>::Rows<B>, H, D, B>>;

steps! {
    AppendFour<Above: Digits, W: Digit, X: Digit, Y: Digit, Z: Digit> -> digits =
        Append<Append<Append<Append<Above, W>, X>, Y>, Z>;
    FourRows<Above: Digits, H: Digits, D: Digit, B: Digits> -> digits =
        Row<D, B, Row<H::Low, B, Row<Low<H::High>, B, Row<Low<High2<H>>, B, Above>>>>;
    Carry<H: Digits, D: Digit, C: Digit> -> digits = <Append<H, D> as Walks>::Walk<Scaled<D1>, Nil, C>;
}
