#[denary::const_exprs]
trait Wire {
    const SIZE: usize;
}

#[denary::const_exprs]
fn blank<T: Wire>() -> [u8; T::SIZE] {
    [0; T::SIZE]
}

fn main() {}
