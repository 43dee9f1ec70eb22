use denary::prelude::*;

denary::const_table! { Width: i32 = -1..=64, 48_000; }

fn convert<const W: i32>()
where
    Width<W>: ToNat,
{
}

fn limit<const W: i32>()
where
    Width<W>: AtMost<nat!(1500)>,
{
}

fn main() {
    convert::<65>();
    convert::<-1>();
    limit::<65>();
    limit::<48_000>();
}
