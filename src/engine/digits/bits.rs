//! Bitwise and, from which the other bitwise operations follow.
//!
//! ```text
//! A & B = 8(A/8 & B/8) + (A%8 & B%8)
//! ```
//!
//! One loop halves both numbers, and stacks the octal digits of the result on a leading 1, which
//! keeps their zeros. A second loop takes them off again, highest first.

use core::marker::PhantomData;

use super::add::Add;
use super::mul::{Half, Times};
use super::repeat::{Done, Finish, Loop};
use super::{Append, Digits, High, IsOdd, IsZero, Low, One, Tenfold};
use crate::consts::{U2, U4};
use crate::engine::boolean::True;
use crate::engine::lazy::digits::Pick;
use crate::engine::lazy::repeat::{If, Run};
use crate::engine::lazy::{Ready, flag, steps};
use crate::repr::{D8, Nil};

pub type And<A, B> = <Splitting<A, B, One> as Loop>::Outcome;

pub struct Splitting<A, B, Stack>(PhantomData<(A, B, Stack)>);
pub struct Joining<Stack, X>(PhantomData<(Stack, X)>);

impl<A: Digits, B: Digits, Stack: Digits> Loop for Splitting<A, B, Stack> {
    type Step =
        If<flag::Pick<IsZero<A>, True, IsZero<B>>, Ready<Joining<Stack, Nil>>, Halve<A, B, Stack>>;
    type Outcome = Finish<Self::Step>;
}

impl<Stack: Digits, X: Digits> Loop for Joining<Stack, X> {
    type Step = If<IsZero<High<Stack>>, Ready<Done<X>>, Unstack<Stack, X>>;
    type Outcome = Finish<Self::Step>;
}

/// `Weight` if both numbers are odd.
type Bit<A, B, Weight> = Pick<IsOdd<A>, Pick<IsOdd<B>, Weight, Nil>, Nil>;

steps! {
    Halve<A: Digits, B: Digits, Stack: Digits> -> repeat =
        Run<HalveTwice<Half<A>, Half<B>, Add<Bit<A, B, One>, Tenfold<Stack>>>>;
    HalveTwice<A: Digits, B: Digits, Stack: Digits> -> repeat =
        Run<HalveThrice<Half<A>, Half<B>, Add<Bit<A, B, U2>, Stack>>>;
    HalveThrice<A: Digits, B: Digits, Stack: Digits> -> repeat =
        Splitting<Half<A>, Half<B>, Add<Bit<A, B, U4>, Stack>>;
    Unstack<Stack: Digits, X: Digits> -> repeat =
        Joining<High<Stack>, Add<Append<Nil, Low<Stack>>, Times<D8, X>>>;
}
