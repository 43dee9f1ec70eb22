use denary::prelude::*;

static BUFFER: Option<Array<u8, nat!(1 / 0)>> = None;

fn main() {}
