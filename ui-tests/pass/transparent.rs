//! A marker may stand beside the one field of a transparent struct, in C's interfaces too.
#![deny(warnings)]

use denary::Phantom;
use denary::prelude::*;

macro_rules! wrappers {
    ($($marker:ty),+) => {$(
        const _: () = {
            #[repr(transparent)]
            pub struct Metres(f64, $marker);

            unsafe extern "C" {
                #[allow(dead_code)]
                fn fabs(x: Metres) -> Metres;
            }
        };
    )+};
}

wrappers!(
    Phantom<nat!(3)>, nat!(0), nat!(12), int!(-3), dec!(0.5), ratio!(1 / 3), complex!(i), sci!(1.0),
    nat!(0 - 1), list![], list![1, -2], True, False, Const<3>
);

#[repr(C)]
pub struct Point(f64, f64, Phantom<list![1]>, int!(-3));

unsafe extern "C" {
    pub fn norm(point: Point) -> f64;
}

fn main() {}
