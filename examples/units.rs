//! A small unit system. A unit is the list of its exponents of length, mass and time.

use std::ops::{Add, Div, Mul};

use denary::Phantom;
use denary::prelude::*;

#[derive(Clone, Copy, Debug)]
struct Quantity<Unit: List>(f64, Phantom<Unit>);

type Angle = Quantity<list![0, 0, 0]>;
type Length = Quantity<list![1, 0, 0]>;
type Time = Quantity<list![0, 0, 1]>;
type Acceleration = Quantity<list![1, 0, -2]>;

/// Factors stay exact, and are rounded once, when they become floats.
type Inch = ratio!(0.0254);
type Foot = ratio!(12 * Inch);
type StandardGravity = dec!(9.80665);

/// The compiler works these out, to as many places as an `f64` can use.
type Degree = ratio!(dec!(pi(15)) / 180);
type DecibelsPerLn = ratio!(10 / dec!(ln(10, 15)));

/// A ratio of powers in decibels, to two places.
type Decibels<Gain> = ratio!(to_dec(DecibelsPerLn * dec!(ln(Gain, 9)), 2));
/// The ratio of powers for a level in decibels, to four places.
type Gain<Level> = dec!(exp(ratio!(to_dec(Level / DecibelsPerLn, 9)), 4));

static_assert!(Decibels(2) == 3.01 && Gain(-20) == 0.01);

impl<Unit: List> Quantity<Unit> {
    fn new<Factor: Real>(count: f64) -> Self {
        Self(count * Factor::F64, Phantom::new())
    }

    fn sqrt(self) -> Quantity<list::Scaled<Unit, ratio!(1 / 2)>> {
        Quantity(self.0.sqrt(), Phantom::new())
    }

    fn describe(self) -> String {
        format!("{:.4} with exponents {}", self.0, Unit::default())
    }
}

impl<Unit: List> Add for Quantity<Unit> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, Phantom::new())
    }
}

impl<A: List, B: List> Mul<Quantity<B>> for Quantity<A> {
    type Output = Quantity<list::Sum<A, B>>;

    fn mul(self, other: Quantity<B>) -> Self::Output {
        Quantity(self.0 * other.0, Phantom::new())
    }
}

impl<A: List, B: List> Div<Quantity<B>> for Quantity<A> {
    type Output = Quantity<list::Diff<A, B>>;

    fn div(self, other: Quantity<B>) -> Self::Output {
        Quantity(self.0 / other.0, Phantom::new())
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

    let slope = Angle::new::<Degree>(30.0);
    assert!((slope.0.sin() - 0.5).abs() < 1e-15);
    println!("30 degrees:      {}", slope.describe());
    println!("twice the power: {} dB", <Decibels<nat!(2)>>::STR);
    println!("-6 dB:           {} of the power", <Gain<int!(-6)>>::STR);
}
