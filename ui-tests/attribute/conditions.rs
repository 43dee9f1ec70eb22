use denary::const_exprs;

struct Assert<const HOLDS: bool>;
trait IsTrue {}
impl IsTrue for Assert<true> {}

#[const_exprs]
fn even<const N: usize>(_: [u8; N])
where
    Assert<{ N % 2 == 0 }>: IsTrue,
{
}

#[const_exprs]
struct Pairs<const N: usize>
where
    Assert<{ N % 2 == 0 }>: IsTrue;

fn main() {
    even([0; 3]);
}

fn pairs(_: Pairs<3>) {}
