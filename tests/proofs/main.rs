//! `prove!` and its witness, as a user writes them. The prover's own tests are beside it.

mod names;

use std::cell::Cell;

use denary::consts::U8;
use denary::prelude::*;
use denary::{Equal, Replace, arr, prove};
use denary_harness::{COMPILER, Solver};

trait Set {
    type K: Nat + NonZero;
}

type Frame<N> = nat!(N + 2);

fn pad<N: Nat>(array: Array<u8, N>) -> Array<u8, nat!(N + 2)> {
    prove!(N + 1 + 1 == N + 2).cast(array.push(0).push(0))
}

fn body<N: Nat>(frame: Array<u8, Frame<N>>) -> Array<u8, N> {
    let (_, rest) = frame.split::<nat!(2)>();
    prove!(Frame<N> - 2 == N where Frame<N> = N + 2).cast(rest)
}

fn first<P: Set>(keys: &Array<u8, P::K>) -> u8 {
    let keys = prove!(P::K == 1 + (P::K - 1) where P::K: NonZero).cast_ref(keys);
    keys.parts_ref::<nat!(1), nat!(P::K - 1)>().0[0]
}

const fn words<N: Nat + MultipleOf<U8> + LessThan<nat!(256)>, const M: usize>() -> usize
where
    Const<M>: ToNat + AtMost<N>,
{
    let () = prove!(2 * N + 3 < 514 where N: LessThan<nat!(256)>);
    prove!(FromConst<M> < 249 where Const<M>: AtMost<N>, N: MultipleOf<U8> + LessThan<nat!(256)>);
    prove!(N / 4 * 4 == N where N: MultipleOf<nat!(8)>);
    <nat!(N / 4)>::USIZE
}

#[test]
fn generic_code_casts_by_its_proofs() {
    struct Three;
    impl Set for Three {
        type K = nat!(3);
    }
    assert_eq!(pad(arr![7]), [7, 0, 0]);
    assert_eq!(body::<nat!(1)>(arr![1, 2, 3]), [3]);
    assert_eq!(first::<Three>(&arr![4, 5, 6]), 4);
    const WORDS: usize = words::<nat!(16), 5>();
    assert_eq!(WORDS, 4);
}

#[test]
fn a_macro_can_pass_its_fragments_on() {
    macro_rules! doubled {
        ($length:ty, $formula:expr, $bound:path) => {
            prove!($formula * 2 == 2 * $length + 2 where $length: $bound)
        };
    }
    fn check<N: Nat + AtMost<U8>>() -> String {
        format!("{:?}", doubled!(N, N + 1, AtMost<U8>))
    }
    assert_eq!(check::<nat!(3)>(), "8 == 8");
}

#[test]
fn a_test_finds_only_defined_equal_numbers() {
    assert_eq!(size_of::<Equal<nat!(3), nat!(3)>>(), 0);
    assert!(Equal::<nat!(1e40), nat!(1e20 * 1e20)>::test().is_some());
    assert!(Equal::<nat!(0), nat!(0)>::test().is_some());
    assert!(Equal::<nat!(1e40), nat!(2e40)>::test().is_none());
    assert!(Equal::<nat!(21), nat!(1)>::test().is_none());
    assert!(Equal::<nat!(0), nat!(0 - 1)>::test().is_none());
    assert!(Equal::<nat!(0 - 1), nat!(0 - 1)>::test().is_none());
}

/// Its impl gives another type, with another lifetime and no `Drop`, for any number but its own.
struct Guard<'a, N>(&'a Cell<u8>, N);

impl<N> Drop for Guard<'_, N> {
    fn drop(&mut self) {
        self.0.set(self.0.get() + 1);
    }
}

impl<'a> Replace<nat!(3), 0> for Guard<'a, nat!(3)> {
    type With<M: Nat> = denary::If<cond!(M == 3), Self, [&'static str; 9]>;
}

#[test]
fn a_cast_drops_once_whatever_the_impl_says() {
    fn cast<M: Nat>(guard: Guard<nat!(3)>) -> bool {
        Equal::<nat!(3), M>::test()
            .map(|equal| equal.cast(guard))
            .is_some()
    }
    let drops = Cell::new(0);
    assert!(cast::<nat!(3)>(Guard(&drops, Default::default())));
    assert!(!cast::<nat!(4)>(Guard(&drops, Default::default())));
    assert_eq!(drops.get(), 2);

    let mut names = prove!(1 + 1 == 2).cast(arr!["a".to_owned(), "b".to_owned()]);
    prove!(2 == 4 / 2).cast_mut(&mut names)[1].push('c');
    assert_eq!(names.join(","), "a,bc");
}

fn examples_and_planted_mistakes(solver: Solver) {
    let example = include_str!("../../examples/matrix.rs");
    let ours = include_str!("main.rs");
    let generic = &ours[ours.find("trait Set").unwrap()..ours.find("#[test]").unwrap()];
    let generic = format!("use denary::{{consts::U8, prelude::*, prove}};\n{generic}");
    assert!(
        COMPILER
            .execute(&format!("matrix_{solver:?}"), example, solver)
            .contains("[[1, 2, 3], [4, 5, 6]")
    );
    let tensor = COMPILER.execute(
        &format!("tensor_{solver:?}"),
        include_str!("../../examples/tensor.rs"),
        solver,
    );
    assert!(tensor.starts_with("shape [2, 4]"));
    let outcome = COMPILER.check(&format!("generic_{solver:?}"), &generic, solver);
    assert!(outcome.passed, "{}", outcome.errors);
    for (right, wrong) in [
        ("N + 1 + 1 == N + 2", "N + 1 + 1 == N + 3"),
        ("== N where Frame<N> = N + 2", "== N where Frame<N> = 2 + N"),
        (" where P::K: NonZero", ""),
        ("where P::K: NonZero", "where P::K: PowerOfTwo"),
        ("< 514", "< 513"),
    ] {
        let line = generic[..generic.find(right).unwrap()].lines().count();
        let outcome = COMPILER.check(
            &format!("planted_{solver:?}"),
            &generic.replace(right, wrong),
            solver,
        );
        let lines = Vec::from_iter(
            outcome
                .diagnostics("error")
                .into_iter()
                .map(|(_, line)| line),
        );
        assert_eq!(lines, [line], "{}", outcome.errors);
    }
}

#[test]
fn examples_and_planted_mistakes_on_the_current_solver() {
    examples_and_planted_mistakes(Solver::Current);
}

#[test]
fn examples_and_planted_mistakes_on_the_next_solver() {
    examples_and_planted_mistakes(Solver::Next);
}
