//! Elements that are hard on an array.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use denary::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
pub struct Aligned(pub u8);

/// Notes its drop. The box lets valgrind see a leak or a second drop too.
pub struct Tracked<'a>(pub Box<usize>, pub &'a RefCell<Vec<usize>>);

impl Drop for Tracked<'_> {
    fn drop(&mut self) {
        self.1.borrow_mut().push(*self.0);
    }
}

pub type Log = RefCell<Vec<usize>>;

pub fn tracked<N: Nat>(log: &Log) -> Array<Tracked<'_>, N> {
    Array::from_fn(|index| Tracked(Box::new(index), log))
}

pub fn assert_each_dropped_once(log: &Log, count: usize) {
    let mut dropped = log.take();
    dropped.sort_unstable();
    assert_eq!(dropped, Vec::from_iter(0..count));
}

/// The message that `attempt` panics with.
pub fn panic_of<T>(attempt: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(attempt))
        .err()
        .expect("it panics");
    payload
        .downcast_ref::<String>()
        .cloned()
        .unwrap_or_default()
}
