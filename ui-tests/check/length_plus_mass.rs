use denary::prelude::*;

use core::marker::PhantomData;

struct Quantity<Unit: List>(f64, PhantomData<Unit>);

fn add<Unit: List>(a: Quantity<Unit>, b: Quantity<Unit>) -> Quantity<Unit> {
    Quantity(a.0 + b.0, PhantomData)
}

fn mix(length: Quantity<list![1, 0, 0]>, mass: Quantity<list![0, 1, 0]>) {
    add(length, mass);
}

fn main() {}
