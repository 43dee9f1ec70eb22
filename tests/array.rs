//! `Array`: its layout, its operations, and that each element is dropped exactly once.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use denary::prelude::*;
use static_assertions::{assert_impl_all, assert_not_impl_any};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
struct Aligned(u8);

/// Notes its drop. The box lets valgrind see a leak or a second drop too.
struct Tracked<'a>(Box<usize>, &'a RefCell<Vec<usize>>);

impl Drop for Tracked<'_> {
    fn drop(&mut self) {
        self.1.borrow_mut().push(*self.0);
    }
}

type Log = RefCell<Vec<usize>>;

fn tracked<N: Nat>(log: &Log) -> Array<Tracked<'_>, N> {
    Array::from_fn(|index| Tracked(Box::new(index), log))
}

fn assert_each_dropped_once(log: &Log, count: usize) {
    let mut dropped = log.take();
    dropped.sort_unstable();
    assert_eq!(dropped, Vec::from_iter(0..count));
}

#[test]
fn the_layout_is_that_of_a_built_in_array() {
    macro_rules! check {
        ($($length:literal)+) => {$(check!(@ $length: u8, u64, (u32, u8), [u8; 3], (), Aligned, String);)+};
        (@ $length:literal: $($element:ty),+) => {$(assert_eq!(
            std::alloc::Layout::new::<Array<$element, nat!($length)>>(),
            std::alloc::Layout::new::<[$element; $length]>()
        );)+};
    }
    check!(0 1 9 10 11 99 100 572 1277 1000000007);
}

#[test]
fn over_aligned_elements_stay_aligned() {
    let array = Array::<_, nat!(23)>::from_fn(|index| Aligned(index as u8));
    let (first, rest) = array.split::<nat!(11)>();
    assert!(
        first
            .iter()
            .chain(&rest)
            .all(|element| std::ptr::from_ref(element).addr() % 64 == 0)
    );
    assert_eq!(first.concat(rest), array);
}

#[test]
fn an_empty_array_has_every_operation() {
    let empty = Array::<String, nat!(0)>::from_fn(|_| unreachable!());
    let (first, rest) = empty.clone().concat(empty).split::<nat!(0)>();
    assert_eq!(first.zip(rest).map(|(a, b)| a + &b).into_iter().count(), 0);
    assert_eq!(
        Array::<Array<u8, nat!(0)>, nat!(5)>::default().flatten(),
        []
    );
}

#[test]
fn zero_sized_elements_are_counted_and_dropped() {
    thread_local!(static DROPS: Cell<usize> = const { Cell::new(0) });
    struct Unit;
    impl Drop for Unit {
        fn drop(&mut self) {
            DROPS.set(DROPS.get() + 1);
        }
    }
    let mut units = Array::<_, nat!(123)>::from_fn(|_| Unit)
        .push(Unit)
        .into_iter();
    drop(units.next());
    assert_eq!((units.len(), DROPS.get()), (123, 1));
    drop(units);
    assert_eq!(DROPS.get(), 124);
    let longest = Array::<(), nat!({ usize::MAX })>::from_array([(); usize::MAX]);
    assert_eq!(longest.len(), usize::MAX);
}

#[test]
fn elements_drop_once_and_in_order() {
    let log = Log::default();
    let (first, rest) = tracked::<nat!(123)>(&log).split::<nat!(45)>();
    let (rest, last) = rest.pop();
    let rows = Array::<_, nat!(1)>::from([first.concat(rest).push(last)]);
    let built_in: [Tracked; 123] = rows.flatten().cast::<nat!(123)>().into();
    assert!(log.borrow().is_empty());
    drop(Array::<_, nat!(123)>::from(built_in));
    assert_eq!(log.take(), Vec::from_iter(0..123));
}

#[test]
fn a_closure_that_panics_half_way_leaks_nothing() {
    let log = Log::default();
    let fails = |attempt: &dyn Fn()| assert!(catch_unwind(AssertUnwindSafe(attempt)).is_err());
    fails(&|| {
        Array::<_, nat!(25)>::from_fn(|index| {
            assert_ne!(index, 13);
            Tracked(Box::new(index), &log)
        });
    });
    assert_each_dropped_once(&log, 13);
    fails(&|| {
        tracked::<nat!(25)>(&log).map(|element| {
            assert_ne!(*element.0, 13);
            element
        });
    });
    assert_each_dropped_once(&log, 25);
}

#[test]
fn a_clone_that_panics_half_way_leaks_nothing() {
    struct Fragile(Rc<()>);
    impl Clone for Fragile {
        fn clone(&self) -> Self {
            assert!(Rc::strong_count(&self.0) < 16);
            Self(self.0.clone())
        }
    }
    let shared = Rc::new(());
    let array = Array::<_, nat!(12)>::from_fn(|_| Fragile(shared.clone()));
    assert!(catch_unwind(AssertUnwindSafe(|| array.clone())).is_err());
    let elements = array.into_iter();
    assert!(catch_unwind(AssertUnwindSafe(|| elements.clone())).is_err());
    assert_eq!(Rc::strong_count(&shared), 13);
}

#[test]
fn a_partly_used_iterator_drops_the_rest() {
    let log = Log::default();
    let mut elements = tracked::<nat!(12)>(&log).into_iter();
    let taken = [elements.next(), elements.next_back(), elements.nth(2)];
    assert_eq!(taken.map(|element| *element.unwrap().0), [0, 11, 3]);
    assert_eq!(elements.len(), 7);
    drop(elements);
    assert_each_dropped_once(&log, 12);

    let mut words = Array::<_, nat!(3)>::from_fn(|index| index.to_string()).into_iter();
    words.next();
    assert_eq!(format!("{:?}", words.clone()), r#"IntoIter(["1", "2"])"#);
}

#[test]
fn slices_convert_only_at_the_right_length() {
    type Three = Array<u8, nat!(3)>;
    let mut bytes = [1, 2, 3, 4];
    <&mut Three>::try_from(&mut bytes[1..]).unwrap().reverse();
    assert_eq!(Three::try_from(&bytes[..3]).unwrap(), [1, 4, 3]);
    assert_eq!([4, 3, 2], Three::try_from(&mut bytes[1..]).unwrap());
    let three = Three::from_array([1, 4, 3]);
    assert!(three == bytes[..3] && three != bytes[..] && bytes[1..] != three);
    assert!(
        <&Three>::try_from(&bytes[..]).is_err() && <&mut Three>::try_from(&mut bytes[..2]).is_err()
    );
    <&mut Array<u8, nat!(4)>>::from(&mut bytes).as_mut_array::<4>()[0] = 9;
    assert_eq!(
        <&[u8; 4]>::from(<&Array<u8, nat!(4)>>::from(&bytes)),
        &[9, 4, 3, 2]
    );
}

#[test]
fn operations_work_in_constants() {
    const HEAD: Array<u8, nat!(2)> = Array::from_array([1, 2]);
    const BYTES: [u8; 3] = HEAD
        .concat(HEAD)
        .push(3)
        .split::<nat!(1)>()
        .1
        .pop()
        .0
        .into_array();
    assert_eq!(BYTES, [2, 1, 2]);
}

#[test]
fn generic_code_gets_traits_from_the_element_alone() {
    fn on_a_thread<T: Clone + Send + Sync + Ord + std::fmt::Debug, N: Nat>(
        array: Array<T, N>,
    ) -> String {
        let (copy, shared) = (array.clone(), &array);
        let work = move || format!("{copy:?} {} {}", copy == *shared, copy < *shared);
        std::thread::scope(|scope| scope.spawn(work).join().unwrap())
    }
    let array = Array::<u8, nat!(2)>::from([1, 2]);
    assert_eq!(on_a_thread(array), "[1, 2] true false");
    assert!(HashSet::from([array]).contains(&[1, 2][..]));

    assert_impl_all!(Array<u8, nat!(1277)>: Copy);
    assert_not_impl_any!(Array<Rc<u8>, nat!(2)>: Copy, Send, Sync);
    assert_not_impl_any!(Array<Cell<u8>, nat!(0)>: Sync);
}
