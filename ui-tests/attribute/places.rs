use denary::const_exprs;

trait Of<const N: usize> {}

#[const_exprs]
struct Defaulted<const N: usize, const M: usize = { N + 1 }>;

#[const_exprs]
struct Object<const N: usize>(&'static dyn Of<{ N + 1 }>);

#[const_exprs]
type Alias<const N: usize> = dyn Of<{ N + 1 }>;

#[const_exprs]
trait Sub<const N: usize>: Of<{ N + 1 }> {}

trait Rows {
    type Row<const K: usize>;
    fn fill<const K: usize>();
}

#[const_exprs]
impl Rows for () {
    type Row<const K: usize> = [u8; K + 1];

    fn fill<const K: usize>() {
        let _ = [0u8; K * 3];
    }
}

#[const_exprs]
trait Named {
    #[type_const]
    const NAME: char;
}

struct Plain;

#[const_exprs]
impl Plain {
    #[type_const]
    const SIZE: usize = 1;
}

fn main() {}
