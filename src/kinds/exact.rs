//! The arithmetic of conditions, on numbers of any kind.

use crate::kinds::complex::kind::AsRatio;
use crate::kinds::number::AsComplex;
use crate::{complex, ratio};

type Real<X> = AsRatio<AsComplex<X>>;

pub type Sum<A, B> = complex::Sum<AsComplex<A>, AsComplex<B>>;
pub type Diff<A, B> = complex::Diff<AsComplex<A>, AsComplex<B>>;
pub type Prod<A, B> = complex::Prod<AsComplex<A>, AsComplex<B>>;
pub type Quot<A, B> = complex::Quot<AsComplex<A>, AsComplex<B>>;
pub type Pow<A, B> = complex::Pow<AsComplex<A>, AsComplex<B>>;
pub type Neg<X> = complex::Neg<AsComplex<X>>;
pub type Rem<A, B> = ratio::Rem<Real<A>, Real<B>>;
pub type Min<A, B> = ratio::Min<Real<A>, Real<B>>;
pub type Max<A, B> = ratio::Max<Real<A>, Real<B>>;
pub type Abs<X> = ratio::Abs<Real<X>>;
