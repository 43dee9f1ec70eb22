//! The operations of `nat!` whose left operand is a literal, with their first look-up already made.
//!
//! Each is the very type that the public alias resolves to. The next solver overflows on that alias
//! inside a bound such as `nat!(32 * P::K + 32): IntoArraySize`: to resolve it, it must prove
//! `P::K: Nat`, and it tries that very bound for the proof.

use crate::Nat;
use crate::engine::digits::{High, Low};
use crate::kinds::nat::{add, bits, cmp, div, gcd, log, pow, root};

/// For an `A` above zero.
pub type Sum<A, B> = <B as Nat>::NatAddTo<High<A>, Low<A>>;
pub type Prod<A, B> = <B as Nat>::NatMulBy<High<A>, Low<A>>;

macro_rules! applied {
    ($($($alias:ident)+: $operation:ty;)+) => {$($(
        pub type $alias<A, B> = <B as Nat>::NatRight<$operation, A>;
    )+)+};
}

applied! {
    AbsDiff: add::Apart;
    BitAnd: bits::InBoth;
    BitOr: bits::InEither;
    Diff: add::Subtract;
    DivCeil: div::Divide<div::Ceiling>;
    DivExact: div::Divide<div::Exact>;
    Gcd: gcd::CommonDivisor;
    Ilog: log::Logarithm;
    Iroot: root::Extract;
    Lcm: gcd::CommonMultiple;
    Max: cmp::Larger;
    Min: cmp::Smaller;
    NextMultipleOf: div::Divide<div::Multiple>;
    Pow: pow::Raise;
    Quot DivEuclid DivFloor: div::Divide<div::Quotient>;
    Rem RemEuclid: div::Divide<div::Remainder>;
    SaturatingSub: add::Saturate;
    Shl: bits::ShiftLeft;
    Shr: bits::ShiftRight;
    Xor: bits::InOne;
}
