//! A matrix that stacks and reshapes, stored as one flat array. Each change of spelling is proved
//! where it is written, so `cargo check` vouches for every size that a user may choose.

use denary::prelude::*;
use denary::{Replace, arr, prove};

struct Matrix<R: Nat, C: Nat>(Array<i32, nat!(R * C)>);

impl<R: Nat, C: Nat> Replace<R, 0> for Matrix<R, C> {
    type With<M: Nat> = Matrix<M, C>;
}

impl<R: Nat, C: Nat> Replace<C, 1> for Matrix<R, C> {
    type With<M: Nat> = Matrix<R, M>;
}

impl<R: Nat, C: Nat> Matrix<R, C> {
    fn rows(&self) -> &Array<Array<i32, C>, R> {
        self.0.rows_ref()
    }

    fn above<S: Nat>(self, lower: Matrix<S, C>) -> Matrix<nat!(R + S), C> {
        Matrix(prove!(R * C + S * C == (R + S) * C).cast(self.0.concat(lower.0)))
    }

    fn twice(self) -> Matrix<nat!(2 * R), C> {
        let copy = Self(self.0.clone());
        prove!(R + R == 2 * R).cast::<_, 0>(self.above(copy))
    }

    /// Joins each pair of rows into one.
    fn widen(self) -> Matrix<nat!(R / 2), nat!(2 * C)>
    where
        R: MultipleOf<nat!(2)>,
    {
        Matrix(prove!(R * C == R / 2 * (2 * C) where R: MultipleOf<nat!(2)>).cast(self.0))
    }

    /// Any shape of the same size.
    fn reshape<S: Nat, D: Nat>(self) -> Matrix<S, D>
    where
        nat!(R * C): EqualTo<nat!(S * D)>,
    {
        Matrix(prove!(R * C == S * D where nat!(R * C): EqualTo<nat!(S * D)>).cast(self.0))
    }
}

fn main() {
    let row = |values: Array<i32, nat!(3)>| Matrix::<nat!(1), nat!(3)>(values);
    let tall = row(arr![1, 2, 3]).above(row(arr![4, 5, 6])).twice();
    println!("stacked:  {:?}", tall.rows());
    let wide = tall.widen();
    println!("widened:  {:?}", wide.rows());
    println!("reshaped: {:?}", wide.reshape::<nat!(3), nat!(4)>().rows());
}
