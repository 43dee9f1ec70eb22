//! The arithmetic of conditions, on numbers of any kind. Integers stay integers, a tiny decimal keeps
//! its exponent, and all else goes through fractions.

#![allow(missing_docs, reason = "only the macros name these items")]

use crate::engine::boolean::Or;
use crate::engine::digits::one_digit::Difference;
use crate::engine::digits::{Append, Digit, Digits, Whole};
use crate::engine::lazy::complex::{If, Run};
use crate::engine::lazy::{Ready, steps};
use crate::kinds::complex::kind::AsRatio;
use crate::kinds::int::cmp::IsZero;
use crate::kinds::int::kind::Known;
use crate::kinds::nat::kind::SumOf;
use crate::kinds::number::{Op, Sealed};
use crate::kinds::real::Bottom;
use crate::repr::Nil;
use crate::{Complex, Dec, Int, Ratio, complex, dec, int, nat, ratio};

pub type Apply<O, A, B = Nil> = <A as Sealed>::NumberLeft<O, B>;

pub type Sum<A, B> = Apply<op::Sum, A, B>;
pub type Diff<A, B> = Apply<op::Diff, A, B>;
pub type Prod<A, B> = Apply<op::Prod, A, B>;
pub type Quot<A, B> = Apply<op::Quot, A, B>;
pub type Pow<A, B> = Apply<op::Pow, A, B>;
pub type Neg<X> = Apply<op::Neg, X>;
pub type Rem<A, B> = AsRatio<Apply<op::Rem, A, B>>;
pub type Min<A, B> = AsRatio<Apply<op::Min, A, B>>;
pub type Max<A, B> = AsRatio<Apply<op::Max, A, B>>;
pub type Abs<X> = AsRatio<Apply<op::Abs, X>>;

/// The two ways to work on operands that are not both integers.
pub trait Ways {
    type OnDecs<A: Dec, B: Dec>: Dec;
    type OnFractions<A: Complex, B: Complex>: Complex;
}

type AsDec<X> = <AsRatio<X> as Ratio>::RatioAsDec;

steps! {
    Others<O: Ways, A: Complex, B: Complex> -> complex =
        If<Or<A::NumberIsTiny, B::NumberIsTiny>, TryDecimals<O, A, B>, Fractions<O, A, B>>;
    /// An undefined result, such as that of a third, may yet be a fraction.
    TryDecimals<O: Ways, A: Complex, B: Complex> -> complex = If<
        IsZero<Known<Bottom<O::OnDecs<AsDec<A>, AsDec<B>>>>>,
        Fractions<O, A, B>,
        Ready<O::OnDecs<AsDec<A>, AsDec<B>>>,
    >;
    Fractions<O: Ways, A: Complex, B: Complex> -> complex = O::OnFractions<A, B>;
}

macro_rules! operations {
    ($($name:ident: $nats:ty, $ints:ty, $decs:ty, $fractions:ty;)+) => {
        /// A type for each operation.
        pub mod op {
            $(pub enum $name {})+
        }

        $(impl Op for op::$name {
            type OnNats<A: Digits, X: Digit, B: Digits, Y: Digit> = $nats;
            type OnInts<A: Int, B: Int> = $ints;
            type OnOthers<A: Complex, B: Complex> = Run<Others<Self, A, B>>;
        }

        impl Ways for op::$name {
            type OnDecs<A: Dec, B: Dec> = $decs;
            type OnFractions<A: Complex, B: Complex> = $fractions;
        })+
    };
}

operations! {
    Sum: SumOf<A, X, B, Y, Y::Column<X>>, int::Sum<A, B>, dec::Sum<A, B>, complex::Sum<A, B>;
    Diff: Difference<Append<A, X>, Append<B, Y>>, int::Diff<A, B>, dec::Diff<A, B>, complex::Diff<A, B>;
    Prod: nat::Prod<Whole<A, X>, Whole<B, Y>>, int::Prod<A, B>, dec::Prod<A, B>, complex::Prod<A, B>;
    Quot: ratio::Quot<Whole<A, X>, Whole<B, Y>>, ratio::Quot<A, B>, dec::Quot<A, B>, complex::Quot<A, B>;
    Pow: nat::Pow<Whole<A, X>, Whole<B, Y>>, ratio::Pow<A, B>, dec::Pow<A, B>, complex::Pow<A, B>;
    Neg: int::Neg<Whole<A, X>>, int::Neg<A>, dec::Neg<A>, complex::Neg<A>;
    Rem: nat::Rem<Whole<A, X>, Whole<B, Y>>, int::Rem<A, B>, dec::Rem<A, B>, ratio::Rem<AsRatio<A>, AsRatio<B>>;
    Min: nat::Min<Whole<A, X>, Whole<B, Y>>, int::Min<A, B>, dec::Min<A, B>, ratio::Min<AsRatio<A>, AsRatio<B>>;
    Max: nat::Max<Whole<A, X>, Whole<B, Y>>, int::Max<A, B>, dec::Max<A, B>, ratio::Max<AsRatio<A>, AsRatio<B>>;
    Abs: Whole<A, X>, int::Abs<A>, dec::Abs<A>, ratio::Abs<AsRatio<A>>;
}
