//! The forms whose lengths `cargo check` compares, and `arr!`.

#![forbid(unsafe_code)]

use std::cell::Cell;

use denary::prelude::*;
use denary::{ExactInto, arr};

use crate::elements::{Log, assert_each_dropped_once, tracked};

#[test]
fn parts_and_rows_undo_concat_and_flatten() {
    const fn body<H: Nat, K: Nat, W: Nat>(
        packet: &mut Array<u8, nat!(H + K * W)>,
    ) -> &mut Array<Array<u8, W>, K> {
        packet.parts_mut::<H, nat!(K * W)>().1.rows_mut()
    }
    let mut packet = arr![1, 2, 3, 4, 5, 6, 7];
    body::<nat!(1), nat!(3), nat!(2)>(&mut packet).reverse();
    assert_eq!(packet.parts_ref(), (&arr![1], &arr![6, 7, 4, 5, 2, 3]));

    let log = Log::default();
    let (head, rest) = tracked::<nat!(13)>(&log).parts::<nat!(1), nat!(12)>();
    let rows = rest.rows::<nat!(4), nat!(3)>();
    assert_eq!((*head[0].0, *rows[2][1].0), (0, 10));
    drop((head, rows));
    assert_each_dropped_once(&log, 13);
}

#[test]
fn built_in_arrays_convert_in_each_form() {
    fn there_and_back<T, const M: usize>(array: [T; M]) -> [T; M]
    where
        Const<M>: ToNat,
    {
        let ours: Array<_, _> = array.exact_into();
        ours.exact_into()
    }
    assert_eq!(there_and_back(["a", "b"].map(String::from)), ["a", "b"]);

    let mut pairs = [[1, 2], [3, 4]];
    let ours: &mut [Array<u8, nat!(2)>] = pairs.as_mut_slice().exact_into();
    let first: &mut [u8; 2] = (&mut ours[0]).exact_into();
    let again: &mut Array<u8, nat!(2)> = first.exact_into();
    again[1] = 9;
    let theirs: &mut [[u8; 2]] = ours.exact_into();
    let shared: &[Array<u8, nat!(2)>] = (&*theirs).exact_into();
    let last: &[u8; 2] = (&shared[1]).exact_into();
    let (all, last): (&[[u8; 2]], &Array<u8, nat!(2)>) = (shared.exact_into(), last.exact_into());
    assert_eq!((all, last), (&[[1, 9], [3, 4]][..], &arr![3, 4]));
}

#[test]
fn a_constant_repeats_without_being_copy() {
    const fn queues<T, N: Nat>() -> Array<Vec<T>, nat!(N + 1)> {
        arr![const { Vec::new() }; N + 1]
    }
    let mut queues = queues::<String, nat!(4999)>();
    queues[4500].push("only here".to_owned());
    assert_eq!(queues.iter().map(Vec::len).sum::<usize>(), 1);

    let cells: Array<Cell<u8>, nat!(3)> = arr![const { Cell::new(1) }; _];
    cells[1].set(2);
    assert_eq!(cells.map(Cell::into_inner), [1, 2, 1]);
    assert!(arr![const { String::new() }; 0].is_empty());

    static LONG: Array<u8, nat!(3_000_000)> = arr![const { 7 }; 3_000_000];
    let coerced: Array<&[u8], nat!(2)> = arr![const { &[1, 2] }; 2];
    assert_eq!((LONG[2_999_999], coerced[1]), (7, &[1, 2][..]));
}

#[test]
fn the_length_of_a_repeat_is_inferred() {
    fn blank<N: Nat>() -> Array<u8, N> {
        arr![b' '; _]
    }
    assert_eq!(blank::<nat!(2)>(), *b"  ");
}

#[test]
fn an_element_that_cfg_removes_is_not_counted() {
    let kept: Array<u8, nat!(2)> = arr![
        1,
        #[cfg(any())]
        2,
        #[cfg(test)]
        3
    ];
    let none: Array<u8, nat!(0)> = arr![
        #[cfg_attr(test, cfg(any()))]
        1
    ];
    assert_eq!(kept.concat(none), [1, 3]);
}

#[test]
fn vectors_compare_with_arrays() {
    assert!(vec![1, 2] == arr![1, 2] && arr![1, 2] == vec![1, 2]);
    assert!(vec![1, 2, 3] != arr![1, 2] && arr![1, 3] != vec![1, 2]);
}
