//! What runs the functions of `type_fn!`.
//!
//! A call has two phases. First its *stages* test conditions and follow calls that are a whole
//! branch, until they reach a step. Then that step runs. The first phase is an argument of the
//! second, so only the step counts toward the depth of a recursion.

use core::marker::PhantomData;

use super::boolean::Bool;
use super::lazy::{self, Ready};
use crate::undefined::Undefined;
use crate::undefined::causes::TooLarge;

/// A part of a function that chooses what comes next.
pub trait Stage {
    type Next: State;
}

/// The state after the stage `T` if `C` holds, or after `E` if not.
pub type Choose<C, T, E> = <<C as Bool>::BoolStage<T, E> as Stage>::Next;

/// A function that is about to run, from its first stage.
pub struct Call<F>(PhantomData<F>);

/// A stage deep in an `else if` chain. It comes back to the chain's start, which `Resumed` runs it from,
/// so that a long chain nests no deeper than a short one.
pub struct Later<F>(PhantomData<F>);
pub type Resumed<S> = <S as State>::Resumed;

impl<F: Stage> Stage for Later<F> {
    type Next = Self;
}

macro_rules! states {
    (
        levels: $($level:ident = $below:ident),+;
        $($kind:ident: $step:ident = $slot:ident in [$($slots:ty),+];)+
    ) => {
        /// A call, or the step that it ended at.
        pub trait State: Sized {
            /// One call later.
            type After: State;
            type Resumed: State;
            $(type $level: State;)+
            /// The state at which a loop ends. Its first calls run outside the deep levels, since a
            /// recursion may start a short loop at its own greatest depth.
            type Finished: State;
            type FinishedSoon: State;
            type FinishedLate: State;
            /// As `Finished`, but an error unless it is already so.
            type Settled: State;
            type Then<E: FunctionThatEndsWithin2000Calls>: FunctionThatEndsWithin2000Calls;
            $(type $step: lazy::$kind::Step;)+
        }

        impl<F: Stage> State for Call<F> {
            type After = F::Next;
            type Resumed = Self;
            $(type $level =
                <<<Self::$below as State>::$below as State>::$below as State>::$below;)+
            type Finished = <<F::Next as State>::After as State>::FinishedSoon;
            type FinishedSoon = <Self::After16 as State>::FinishedLate;
            type FinishedLate = <<Self::After1024 as State>::After1024 as State>::Settled;
            type Settled = <Endless<F> as FunctionThatEndsWithin2000Calls>::Out;
            type Then<E: FunctionThatEndsWithin2000Calls> = E;
            $(type $step = <F::Next as State>::$step;)+
        }

        // It is always resumed before anything else is asked of it.
        impl<F: Stage> State for Later<F> {
            type After = F::Next;
            type Resumed = F::Next;
            $(type $level = F::Next;)+
            type Finished = <F::Next as State>::Finished;
            type FinishedSoon = <F::Next as State>::Finished;
            type FinishedLate = <F::Next as State>::Finished;
            type Settled = <F::Next as State>::Settled;
            type Then<E: FunctionThatEndsWithin2000Calls> = E;
            $(type $step = <F::Next as State>::$step;)+
        }

        /// A step, in the slot of its kind.
        pub struct End<$($slot),+>(PhantomData<($($slot),+)>);
        pub type Everywhere<S> = End<S, S, S, S, S, S, S, S, S>;

        impl<$($slot: lazy::$kind::Step),+> State for End<$($slot),+> {
            type After = Self;
            type Resumed = Self;
            $(type $level = Self;)+
            type Finished = Self;
            type FinishedSoon = Self;
            type FinishedLate = Self;
            type Settled = Self;
            type Then<E: FunctionThatEndsWithin2000Calls> = E;
            $(type $step = $slot;)+
        }

        impl<$($slot: lazy::$kind::Step),+> Stage for End<$($slot),+> {
            type Next = Self;
        }

        $(pub mod $kind {
            use super::*;

            pub type Return<S> = End<$($slots),+>;
            /// The result of the stage `F`.
            pub type Once<F> = lazy::$kind::Run<<Call<F> as State>::$step>;
            /// The same, for a stage that may start a loop.
            pub type Looped<F> = lazy::$kind::Run<<<Call<F> as State>::Finished as State>::$step>;
        })+
    };
}

/// Fills the slots that nothing asks for.
type U = Ready<Undefined<TooLarge>>;

states! {
    levels: After4 = After, After16 = After4, After64 = After16, After256 = After64, After1024 = After256;
    nat: NatStep = OfNat in [S, U, U, U, U, U, U, U, U];
    int: IntStep = OfInt in [U, S, U, U, U, U, U, U, U];
    dec: DecStep = OfDec in [U, U, S, U, U, U, U, U, U];
    ratio: RatioStep = OfRatio in [U, U, U, S, U, U, U, U, U];
    complex: ComplexStep = OfComplex in [U, U, U, U, S, U, U, U, U];
    sci: SciStep = OfSci in [U, U, U, U, U, S, U, U, U];
    boolean: BoolStep = OfBool in [U, U, U, U, U, U, S, U, U];
    list: ListStep = OfList in [U, U, U, U, U, U, U, S, U];
    any: AnyStep = OfAny in [U, U, U, U, U, U, U, U, S];
}

pub struct Endless<F, Count = ()>(PhantomData<(F, Count)>);

/// The compiler's error about the recursion below shows this name.
pub trait FunctionThatEndsWithin2000Calls {
    type Out: State;
}

/// It waits on `F`, so that checking this crate does not enter it. It counts, because the next
/// solver would report a plain cycle as a mismatch.
impl<F: Stage, Count> FunctionThatEndsWithin2000Calls for Endless<F, Count> {
    type Out =
        <<F::Next as State>::Then<Endless<F, (Count,)>> as FunctionThatEndsWithin2000Calls>::Out;
}
