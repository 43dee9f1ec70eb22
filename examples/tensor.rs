//! A tensor whose shape is a list. A reshape that changes its size is an error under `cargo check`.

use denary::prelude::*;

/// A shape with a fraction or a negative length in it has no size.
type Size<Shape> = ratio!(to_nat(list::Product<Shape>));

struct Tensor<Shape: List>(Array<i32, Size<Shape>>);

impl<Shape: List> Tensor<Shape> {
    fn counting() -> Self {
        let mut next = 0..;
        Self(Array::from_fn(|_| next.next().unwrap_or_default()))
    }

    fn reshape<New: List>(self) -> Tensor<New>
    where
        Size<Shape>: EqualTo<Size<New>>,
    {
        Tensor(
            denary::prove!(Size<Shape> == Size<New> where Size<Shape>: EqualTo<Size<New>>)
                .cast(self.0),
        )
    }

    /// Each element of this tensor times each of the other.
    fn outer<Other: List>(&self, other: &Tensor<Other>) -> Tensor<list::Concat<Shape, Other>> {
        let width = other.0.len();
        Tensor(Array::from_fn(|index| {
            self.0[index / width] * other.0[index % width]
        }))
    }

    /// Adds up along the first axis, which the result no longer has.
    fn total(&self) -> Tensor<list::Remove<Shape, nat!(0)>> {
        let step = <Size<list::Remove<Shape, nat!(0)>>>::USIZE;
        Tensor(Array::from_fn(|index| {
            self.0.iter().skip(index).step_by(step).sum()
        }))
    }

    fn describe(&self) -> String {
        format!("shape {}: {:?}", Shape::default(), self.0)
    }
}

fn main() {
    let cube = Tensor::<list![2; 3]>::counting();
    let table = cube.reshape::<list![2, 4]>(); // `list![3, 3]` gives: 8 must be equal to 9
    assert_eq!(table.total().0, [4, 6, 8, 10]);
    let product = table.total().outer(&Tensor::<list![2]>::counting());
    assert_eq!(
        product.describe(),
        "shape [4, 2]: [0, 4, 0, 6, 0, 8, 0, 10]"
    );
    println!("{}\n{}", table.describe(), product.describe());
}
