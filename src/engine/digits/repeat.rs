//! Loops that run for more steps than the recursion limit allows.

use core::marker::PhantomData;

use super::Digits;

/// The state of a loop.
pub trait Loop {
    /// The state one step later.
    type Step: Loop;
    type Outcome: Digits;
}

type Step<S> = <S as Loop>::Step;

/// The outcome of the state `S`. Steps that are arguments of one another do not add up against the
/// recursion limit, so these cost one level together.
pub type Finish<S> = <Step<Step<Step<Step<S>>>> as Loop>::Outcome;

pub struct Done<X>(PhantomData<X>);

impl<X: Digits> Loop for Done<X> {
    type Step = Self;
    type Outcome = X;
}
