#[denary::const_exprs]
trait Wire {
    #[type_const]
    const SIZE: usize;
}

impl Wire for u8 {
    const SIZE: usize = 1;
}

#[denary::const_exprs]
impl Wire for u16 {
    const SIZE: usize = 2;
}

fn main() {}
