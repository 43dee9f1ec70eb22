//! A small unit system. A unit is the list of its exponents of length, mass and time.

use std::marker::PhantomData;
use std::ops::{Add, Div, Mul};

use denary::prelude::*;

#[derive(Clone, Copy, Debug)]
struct Quantity<Unit: List>(f64, PhantomData<Unit>);

type Length = Quantity<list![1, 0, 0]>;
type Time = Quantity<list![0, 0, 1]>;
type Acceleration = Quantity<list![1, 0, -2]>;

/// Factors stay exact, and are rounded once, when they become floats.
type Inch = ratio!(0.0254);
type Foot = ratio!(12 * Inch);
type StandardGravity = dec!(9.80665);

impl<Unit: List> Quantity<Unit> {
    fn new<Factor: Real>(count: f64) -> Self {
        Self(count * Factor::F64, PhantomData)
    }

    fn sqrt(self) -> Quantity<list::Scaled<Unit, ratio!(1 / 2)>> {
        Quantity(self.0.sqrt(), PhantomData)
    }

    fn describe(self) -> String {
        format!("{:.4} with exponents {}", self.0, Unit::default())
    }
}

impl<Unit: List> Add for Quantity<Unit> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, PhantomData)
    }
}

impl<A: List, B: List> Mul<Quantity<B>> for Quantity<A> {
    type Output = Quantity<list::Sum<A, B>>;

    fn mul(self, other: Quantity<B>) -> Self::Output {
        Quantity(self.0 * other.0, PhantomData)
    }
}

impl<A: List, B: List> Div<Quantity<B>> for Quantity<A> {
    type Output = Quantity<list::Diff<A, B>>;

    fn div(self, other: Quantity<B>) -> Self::Output {
        Quantity(self.0 / other.0, PhantomData)
    }
}

fn main() {
    let height = Length::new::<Foot>(5.0) + Length::new::<Inch>(10.0);
    let gravity = Acceleration::new::<StandardGravity>(1.0);
    let fall: Time = ((height + height) / gravity).sqrt();
    let again: Length = height.sqrt() * height.sqrt();
    assert!((again.0 - 1.778).abs() < 1e-12);

    println!("a foot is exactly {} m", Foot::STR);
    println!("height:          {}", height.describe());
    println!("its square root: {}", height.sqrt().describe());
    println!("time to fall:    {}", fall.describe());
}
