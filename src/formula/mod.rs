//! What `#[const_exprs]` expands to: Rust's own integer arithmetic, on `Int`s.
//!
//! A `bool` is 0 or 1. Each operation knows the primitive type that it works in, and its result is
//! undefined wherever Rust's would not compile.

mod call;
mod confirm;
mod faults;
mod operand;
mod operations;
mod primitive;
mod recipe;
mod requirement;
mod tables;

pub use call::{Arguments, Body, Calling, Function, NoMore, Once, Parameters, Passing, With};
pub use confirm::{Probe, Trusted, TypesOf, agrees, confirm, zero};
pub use core::option::Option::{None, Some};
pub use denary_attribute::{Helpers, discarded, settled};
pub use operand::{Operand, ValueOf, low_bits_or_zero, part};
pub use operations::*;
pub use primitive::{Is, Primitive, TypeConst, TypeOf, Typed, code};
pub use recipe::{Given, SetApart, Step};
pub use requirement::{Requires, RequiresLeft, RequiresRight, RequiresValue};
pub use tables::*;

use crate::kinds::int::{cmp, kind};

pub type Apply<O, A, B = crate::repr::Nil> = kind::Apply<O, A, B>;
/// What `Apply` resolves to for a natural `A`. The current solver matches some bounds as they are written.
pub type ApplyAfter<O, A, B> = <B as crate::Int>::IntRight<O, crate::kinds::int::sign::PlusSign, A>;
pub type IsDefined<X> = cmp::IsDefined<X>;
pub type IsNonZero<X> = cmp::IsNonZero<X>;

/// What stands in, inside a `const fn`, for a function that has no translation.
type Untranslated = ();

/// Gives a type that names more parameters than it uses.
pub trait Beside {
    type Just<T>;
}

impl<Unused> Beside for Unused {
    type Just<T> = T;
}

/// Lets a supertrait state a bound on `X`, as in `Passes<X, Same = X> + Passes<X, Same: Bound>`.
pub trait Passes<X> {
    type Same;
}

impl<Any: ?Sized, X> Passes<X> for Any {
    type Same = X;
}

/// Infers the parameter of a formula that `cfg` disables, which callers still write a `_` for. `INDEX`
/// keeps the bounds of two such parameters apart.
pub trait Disabled<const INDEX: usize, Zero> {
    type Const;
}

impl<const INDEX: usize, Zero> Disabled<INDEX, Zero> for () {
    type Const = Zero;
}

/// Lets a struct use its parameter `T` through a field's whole type, which is a parameter too.
pub trait Elements {
    type ElementOfArray;
}

impl<T, const N: usize> Elements for [T; N] {
    type ElementOfArray = T;
}
