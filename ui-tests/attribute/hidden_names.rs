use denary::const_exprs;

const PAD: usize = 1;

mod wide {
    pub const PAD: usize = 8;
}

#[const_exprs]
fn globbed<const N: usize>() -> usize {
    use wide::*;
    [0u8; N + PAD].len()
}

#[const_exprs]
pub const fn words(n: usize) -> usize {
    n.div_ceil(32)
}

mod narrow {
    use super::*;

    pub const fn words(n: usize) -> usize {
        n.div_ceil(8)
    }

    #[const_exprs]
    pub struct Set<const N: usize>([u8; words(N)]);

    #[const_exprs]
    pub const fn more_words(n: usize) -> usize {
        words(n) + 1
    }

    #[const_exprs]
    pub struct Larger<const N: usize>([u8; more_words(N)]);

    pub fn larger(_: Larger<8>) {}
}

mod aliased {
    #[allow(non_camel_case_types)]
    type u8 = u16;

    #[denary::const_exprs]
    pub struct Cut<const N: usize>([(); N as u8 as usize]);
}

#[const_exprs]
struct TooMany<const N: usize>([u8; words(N, 1)]);

#[const_exprs]
trait Wire {
    const HEAD: usize;
    #[type_const]
    const SIZE: usize;
}

struct Packet<const N: usize>;

impl<const N: usize> Packet<N> {
    const HEAD: usize = 16;
}

#[const_exprs]
impl<const N: usize> Wire for Packet<N> {
    const HEAD: usize = 2;
    #[type_const]
    const SIZE: usize = N + Self::HEAD;
}

fn main() {}
