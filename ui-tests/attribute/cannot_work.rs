use denary::const_exprs;

#[const_exprs]
fn bytes<T>(_: T) -> [u8; size_of::<T>()]
where
    [(); size_of::<T>()]:,
{
    [0; size_of::<T>()]
}

struct Grid<const N: usize>;

#[const_exprs]
impl<const N: usize> Grid<N> {
    const CELLS: usize = N * N;

    fn cells() -> [u8; Self::CELLS] {
        [0; Self::CELLS]
    }
}

#[const_exprs]
fn looped<const N: usize>() -> [u8; { let mut n = N; while n > 9 { n /= 10 } n }] {
    todo!()
}

#[const_exprs]
fn letter<const C: char>() -> [u8; C as usize] {
    [0; C as usize]
}

#[const_exprs]
fn ones<const N: usize>(_: [u8; N]) -> [u8; N.count_ones() as usize] {
    todo!()
}

#[const_exprs]
fn mixed<const N: usize, const B: u8>() -> [u8; N + B] {
    todo!()
}

#[const_exprs]
struct Ring<const N: usize>([u8; N + 1]);

#[const_exprs]
impl<const N: usize> Drop for Ring<N>
where
    [(); N + 1]:,
{
    fn drop(&mut self) {}
}

#[const_exprs]
trait Sized4 {
    #[type_const]
    const SIZE: usize = 4;
}

#[const_exprs]
static NOTHING: u8 = 0;

#[const_exprs(path = denary)]
fn option() {}

fn main() {
    let _: [u8; 4] = bytes(NOTHING as u32);
    let _: [u8; 4] = Grid::<2>::cells();
    let _: [u8; 1] = ones([0; 2]);
    option();
}
