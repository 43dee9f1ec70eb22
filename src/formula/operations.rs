//! Rust's operations in the type `T`. `Apply<Add<u8>, A, B>` is `A + B`, and waits until both are known.

use core::marker::PhantomData;

use super::faults::{HugePower, Overflow, WideShift};
use super::primitive::Primitive;
use super::recipe::Recipe;
use crate::consts::{U1, U2, U10, U40};
use crate::engine::digits::cmp::{IsAtMost, IsLess};
use crate::engine::digits::log::Reaches;
use crate::engine::digits::{AsNat, Digits};
use crate::engine::lazy::int::{If, Pick};
use crate::engine::lazy::{Fail, Ready, digits, flag, steps};
use crate::kinds::int::cmp::{Compare, IsDefined, IsZero, Select};
use crate::kinds::int::kind::{Apply, DigitsOf, Op};
use crate::kinds::int::sign::{IsMinus, MinusSign, Sign, Signed};
use crate::repr::Nil;
use crate::search::refusal::{Above, Below};
use crate::{False, Int, True, Undefined, int, nat};

type Least<T> = Signed<MinusSign, AsNat<<T as Primitive>::Least>>;
type Most<T> = AsNat<<T as Primitive>::Most>;
type Fits<T, S, A> =
    IsAtMost<A, digits::Pick<IsMinus<S>, <T as Primitive>::Least, <T as Primitive>::Most>>;

/// Its operand, which is undefined if `T` does not hold it.
pub struct Fit<T>(PhantomData<T>);

impl<T: Primitive> Op for Fit<T> {
    type Out<S: Sign, A: Digits, U: Sign, B: Digits> =
        If<Fits<T, S, A>, Ready<Signed<S, AsNat<A>>>, Overflowed<T, S, A>>;
}

/// `as T`, which keeps the low bits.
pub struct Cast<T>(PhantomData<T>);

impl<T: Primitive> Op for Cast<T> {
    type Out<S: Sign, A: Digits, U: Sign, B: Digits> =
        If<Fits<T, S, A>, Ready<Signed<S, AsNat<A>>>, Wrapped<T, Signed<S, AsNat<A>>>>;
}

type Fitted<T, X> = Apply<Fit<T>, X>;
type Cut<T, X> = Apply<Cast<T>, X>;
/// The bits of `X`, in two's complement.
type Bits<T, X> = int::ToNat<Cut<<T as Primitive>::Unsigned, X>>;
type Truth<C> = Pick<C, U1, Nil>;
type Ranked<A, B, Less, Equal, Greater> = Truth<Select<Compare<A, B>, Less, Equal, Greater>>;
/// `X`, unless `A / B` overflows: Rust refuses `MIN % -1` too.
type Divided<T, A, B, X> = Pick<IsDefined<Fitted<T, int::Quot<A, B>>>, X, X>;

steps! {
    Overflowed<T: Primitive, S: Sign, A: Digits> -> int = Pick<
        IsMinus<S>,
        Undefined<Overflow<Below, T, Signed<S, AsNat<A>>>>,
        Undefined<Overflow<Above, T, AsNat<A>>>,
    >;
    Wrapped<T: Primitive, X: Int> -> int = int!(rem_euclid(X - Least<T>, Most<T> - Least<T> + 1) + Least<T>);
    Power<T: Primitive, A: Int, B: Int> -> int = Fitted<T, int::Pow<A, B>>;
    Doubled<T: Primitive, A: Int, B: Int> -> int = Cut<T, int!(A * 2 ** B)>;
    Halved<A: Int, B: Int> -> int = int!(div_floor(A, 2 ** B));
}

/// `step`, if `B` is a count of bits that a `T` may be shifted by.
type Shifted<T, U, B, Step> = If<
    flag::Pick<IsMinus<U>, False, IsLess<DigitsOf<B>, <T as Primitive>::Bits>>,
    Step,
    Fail<WideShift<T>>,
>;

/// An operation on whole operands. `U` is the sign of `B`.
pub trait Whole {
    type Of<A: Int, U: Sign, B: Int>: Int;
}

macro_rules! operations {
    ($($name:ident = $result:ty;)+) => {$(
        pub struct $name<T>(PhantomData<T>);

        impl<T> Recipe for $name<T> {
            type RecipeResult = Self;
        }

        impl<T: Primitive> Whole for $name<T> {
            type Of<A: Int, U: Sign, B: Int> = $result;
        }

        impl<T: Primitive> Op for $name<T> {
            type Out<S: Sign, A: Digits, U: Sign, B: Digits> =
                <Self as Whole>::Of<Signed<S, AsNat<A>>, U, Signed<U, AsNat<B>>>;
        }
    )+};
}

operations! {
    Add = Fitted<T, int::Sum<A, B>>;
    Sub = Fitted<T, int::Diff<A, B>>;
    Mul = Fitted<T, int::Prod<A, B>>;
    Div = Fitted<T, int::Quot<A, B>>;
    Rem = Divided<T, A, B, int::Rem<A, B>>;
    Neg = Fitted<T, int::Neg<A>>;
    Not = int!(Least<T> + Most<T> - A);
    BitAnd = Cut<T, nat::BitAnd<Bits<T, A>, Bits<T, B>>>;
    BitOr = Cut<T, nat::BitOr<Bits<T, A>, Bits<T, B>>>;
    BitXor = Cut<T, nat::Xor<Bits<T, A>, Bits<T, B>>>;
    Shl = Shifted<T, U, B, Doubled<T, A, B>>;
    Shr = Shifted<T, U, B, Halved<A, B>>;
    Lt = Ranked<A, B, True, False, False>;
    Le = Ranked<A, B, True, True, False>;
    Eq = Ranked<A, B, False, True, False>;
    Ne = Ranked<A, B, True, False, True>;
    Ge = Ranked<A, B, False, True, True>;
    Gt = Ranked<A, B, False, False, True>;
    Abs = Fitted<T, int::Abs<A>>;
    AbsDiff = int::AbsDiff<A, B>;
    DivCeil = Fitted<T, int::DivCeil<A, B>>;
    DivEuclid = Fitted<T, int::DivEuclid<A, B>>;
    DivFloor = Fitted<T, int::DivFloor<A, B>>;
    Ilog = int::Ilog<A, B>;
    Ilog2 = int::Ilog<A, U2>;
    Ilog10 = int::Ilog<A, U10>;
    Isqrt = int::Isqrt<A>;
    Max = int::Max<A, B>;
    Min = int::Min<A, B>;
    NextMultipleOf = Fitted<T, nat::NextMultipleOf<int::ToNat<A>, int::ToNat<B>>>;
    NextPowerOfTwo = Fitted<T, nat::NextPowerOfTwo<int::ToNat<A>>>;
    Pow = If<Reaches<DigitsOf<A>, DigitsOf<B>, U40>, Fail<HugePower<T>>, Power<T, A, B>>;
    RemEuclid = Divided<T, A, B, int::RemEuclid<A, B>>;
    SaturatingSub = int!(max(min(A - B, Most<T>), Least<T>));
    Signum = int::Signum<A>;
}

macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident<$($part:ident),*> = $then:ty, $otherwise:ty;)+) => {$(
        $(#[$doc])*
        pub struct $name<$($part),*>(PhantomData<($($part,)*)>);

        impl<$($part: Int),*> Op for $name<$($part),*> {
            type Out<S: Sign, A: Digits, U: Sign, B: Digits> = Pick<IsZero<AsNat<A>>, $otherwise, $then>;
        }
    )+};
}

// These hold their branches, so that one that is not taken may be undefined.
choices! {
    IfElse<X, Y> = X, Y;
    AndThen<X> = X, Nil;
    OrElse<X> = U1, X;
}

/// Identity operation. Makes two equal formulas distinct types, so that their bounds do not conflict.
pub enum Again<const INDEX: usize = 0> {}

impl<const INDEX: usize> Op for Again<INDEX> {
    type Out<S: Sign, A: Digits, U: Sign, B: Digits> = Signed<S, AsNat<A>>;
}

/// The formula `X`, as a type that no other formula of its item is.
///
/// The solver rejects two bounds on one type with different results, and `N + HEAD` and `N + TAIL` are
/// one type if the constants are equal. `IS_REPEAT` says whether that is so.
pub type Apart<const IS_REPEAT: bool, const INDEX: usize, X> =
    <() as Repeat<IS_REPEAT>>::Apart<INDEX, X>;

pub trait Repeat<const IS_REPEAT: bool> {
    type Apart<const INDEX: usize, X: Int>: Int;
}

impl Repeat<true> for () {
    type Apart<const INDEX: usize, X: Int> = Apply<Again<INDEX>, X>;
}

impl Repeat<false> for () {
    type Apart<const INDEX: usize, X: Int> = X;
}
