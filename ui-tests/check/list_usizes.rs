use denary::prelude::*;

const _: &[usize] = <list![2, -1]>::USIZES;
const _: &[usize] = <list![1 / 2]>::USIZES;
const _: &[usize] = <list![1e20]>::USIZES;
const _: &[usize] = <list::Sum<list![1], list![]>>::USIZES;

fn main() {}
