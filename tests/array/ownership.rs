//! Each element is dropped exactly once, whatever fails half-way.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use denary::prelude::*;

use crate::elements::{Log, Tracked, assert_each_dropped_once, panic_of, tracked};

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
fn a_closure_that_fails_half_way_leaks_nothing() {
    let log = Log::default();
    let make = |index| {
        if index == 13 {
            Err(index)
        } else {
            Ok(Tracked(Box::new(index), &log))
        }
    };
    assert_eq!(Array::<_, nat!(25)>::try_from_fn(make).err(), Some(13));
    assert_each_dropped_once(&log, 13);
    panic_of(|| Array::<_, nat!(25)>::boxed_from_fn(|index| make(index).unwrap()));
    assert_each_dropped_once(&log, 13);
    let kept = tracked::<nat!(25)>(&log).try_map(|element| {
        if *element.0 == 13 {
            Err(())
        } else {
            Ok(element)
        }
    });
    assert!(kept.is_err());
    assert_each_dropped_once(&log, 25);
}

#[test]
fn an_iterator_of_the_wrong_length_leaks_nothing() {
    type Twelve<'a> = Array<Tracked<'a>, nat!(12)>;
    let log = Log::default();
    let items = |count: usize| (0..count).map(|index| Tracked(Box::new(index), &log));
    for (count, taken) in [(0, 0), (11, 11), (13, 13), (usize::MAX, 13)] {
        assert!(Twelve::try_from_iter(items(count)).is_err());
        assert_each_dropped_once(&log, taken);
        panic_of(|| items(count).collect::<Twelve>());
        assert_each_dropped_once(&log, taken);
        panic_of(|| items(count).collect::<Box<Twelve>>());
        assert_each_dropped_once(&log, taken);
    }
    for last in [5, 12] {
        panic_of(|| Twelve::try_from_iter(items(20).inspect(|item| assert_ne!(*item.0, last))));
        assert_each_dropped_once(&log, last + 1);
    }
}

#[test]
fn reshaping_and_boxing_drop_nothing() {
    let log = Log::default();
    let (first, rest) = tracked::<nat!(13)>(&log).pop_front();
    let (left, right) = rest
        .unflatten::<nat!(3), nat!(4)>()
        .unconcat::<nat!(2), nat!(2)>();
    let all = left
        .zip(right)
        .map(|(a, b)| a.concat(b))
        .flatten()
        .push_front(first);
    let boxed = Box::<Array<_, nat!(13)>>::try_from(Vec::from(all))
        .ok()
        .unwrap();
    let slice = Array::<_, nat!(12)>::try_from(Box::<[_]>::from(boxed))
        .err()
        .unwrap();
    let again = Array::<_, nat!(13)>::try_from(slice.into_vec())
        .ok()
        .unwrap();
    assert!(log.borrow().is_empty());
    drop(again);
    assert_each_dropped_once(&log, 13);
}

#[test]
fn a_drop_that_panics_still_drops_the_others() {
    struct Brittle<'a>(Tracked<'a>);
    impl Drop for Brittle<'_> {
        fn drop(&mut self) {
            assert_ne!(*self.0.0, 7);
        }
    }
    let log = Log::default();
    panic_of(|| {
        tracked::<nat!(12)>(&log)
            .map(Brittle)
            .try_map(|_| Err::<(), ()>(()))
    });
    assert_each_dropped_once(&log, 12);
}
