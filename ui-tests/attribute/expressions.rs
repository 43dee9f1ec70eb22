use denary::const_exprs;

struct Wide<const N: u128>;
struct Point(u8);

#[const_exprs]
fn each<T: Iterator, const N: usize, const F: bool, const C: char, const S: i8>()
where
    [(); match N { 0 => 1, _ => 2 }]:,
    [(); if F { 1 }]:,
    [(); { let m = N; m + 1 }]:,
    [(); max!(N, 1)]:,
    [(); [1, 2][N]]:,
    [(); return N]:,
    [(); if F { N } else { panic!() }]:,
    [(); N as f32 as usize]:,
    [(); N + 1.5]:,
    [(); N + 999_999_999_999_999_999_999_999_999_999_999_999_999_999]:,
    [(); -N]:,
    [(); T + 1]:,
    [(); C.len_utf8()]:,
    [(); N.pow()]:,
    [(); Point::new(N)]:,
    [(); T::Item::SIZE]:,
    Wide<{ N as u128 + 1 }>:,
{
}

#[const_exprs]
fn in_a_body<const N: usize>() {
    const fn local(n: usize) -> usize {
        n
    }
    let _ = [0u8; local(N)];
}

#[const_exprs]
mod clash {
    pub mod crc {}

    pub const fn crc(n: usize) -> usize {
        n
    }

    pub struct Table<const N: usize>([u8; crc(N)]);
}

const K: usize = 1;

trait Grow {
    const STEP: usize;

    fn grown<const K: usize>() -> [u8; 1];
}

#[const_exprs]
impl<T> Grow for Option<T> {
    const STEP: usize = K;

    fn grown<const K: usize>() -> [u8; K + Self::STEP] {}
}

fn main() {}
