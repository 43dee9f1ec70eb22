use denary::Uint;
use denary::prelude::*;

type Size<Shape> = ratio!(to_nat(list::Product<Shape>));
type Named = list![0; Long];
type Long = list![0; 129];

fn reshape<Old: List, New: List>()
where
    Size<Old>: EqualTo<Size<New>>,
{
}

fn main() {
    reshape::<list![2; 3], list![3, 3]>();
    let _: Uint<nat!(129)> = 0;
}

static_assert!(Size<list![3, 1 / 2]> > 0);
static_assert!(list::Len<list::Remove<list![1], nat!(1)>> == 0);
