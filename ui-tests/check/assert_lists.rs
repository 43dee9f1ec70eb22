use denary::prelude::*;

static_assert!(list![1, 1 / 2] == list![1, 2]);
static_assert!(True && !True);
static_assert!(list![1] == nat!(1));

fn main() {}
