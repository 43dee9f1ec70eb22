//! π, and the angle of a point.

use super::estimate::{Estimate, nearest};
use super::fixed::Fixed;
use super::tiny::just_inside;
use crate::mirror::{Dec, Int, Nat, Reason};

impl Dec {
    /// As [`dec::Pi`](crate::dec::Pi).
    pub fn checked_pi(places: i32) -> Result<Self, Reason> {
        nearest(places, |fixed| {
            (fixed.multiple(Fixed::half_pi, &2.into()), 2)
        })
    }

    /// As [`dec::Atan`](crate::dec::Atan).
    pub fn checked_atan(&self, places: i32) -> Result<Self, Reason> {
        self.checked_atan2(&1.into(), places)
    }

    /// As [`dec::Atan2`](crate::dec::Atan2), with `self` as `Y`.
    pub fn checked_atan2(&self, x: &Self, places: i32) -> Result<Self, Reason> {
        let (top, bottom) = (&self.significand, &x.significand);
        if top.is_zero() {
            return if bottom.is_negative() {
                Self::checked_pi(places)
            } else {
                Ok(Self::default())
            };
        }
        let is_right = bottom.signum() == Int::from(1);
        let tiny = is_right.then(|| just_inside(top, bottom, self.scale() - x.scale(), places));
        tiny.flatten()
            .unwrap_or_else(|| nearest(places, |fixed| estimated_angle(self, x, fixed)))
    }
}

fn estimated_angle(y: &Dec, x: &Dec, fixed: Fixed) -> Estimate {
    let order_of = |part: &Dec| part.significand.length() + part.scale();
    let order = if x.significand.is_zero() {
        order_of(y)
    } else {
        order_of(y).max(order_of(x))
    };
    let [height, width] =
        [y, x].map(|part| fixed.units(&part.significand, &(part.scale() + Int::from(1) - &order)));
    let is_left = x.significand.is_negative();
    let (mut along, mut across, axis, is_past) = match width < height {
        true => (height, width, 1, is_left),
        false => (width, height, if is_left { 2 } else { 0 }, !is_left),
    };
    let (five, mut turns) = (Nat::from(5_u8), 0);
    while &five * &across >= along {
        (along, across) = (&five * &along + &across, &five * &across - &along);
        turns += 1;
    }
    let offset = fixed.multiple(Fixed::atan_of_fifth, &turns.into())
        + fixed.arc(fixed.quotient(&across, &along)).alternating();
    let size =
        fixed.multiple(Fixed::half_pi, &axis.into()) + if is_past { offset } else { -offset };
    (size * y.significand.signum(), fixed.series_error() + 7)
}
