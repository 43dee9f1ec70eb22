use denary::prelude::*;

fn field<const OFFSET: usize, const WIDTH: usize>()
where
    Const<OFFSET>: ToNat,
    Const<WIDTH>: ToNat,
    nat!(FromConst<OFFSET> + FromConst<WIDTH>): AtMost<nat!(12)>,
{
}

fn main() {
    field::<8, 4>();
    field::<9, 4>();
}
