use denary::const_exprs;

const fn plain(n: usize) -> usize {
    n + 1
}

#[const_exprs]
const fn halved(mut n: usize) -> usize {
    while n > 9 {
        n /= 2;
    }
    n
}

#[const_exprs]
const fn assigned(mut n: usize) -> usize {
    n += 1;
    n
}

#[const_exprs]
const fn destructured(n: usize) -> usize {
    let (a, b) = (n, 1);
    a + b
}

#[const_exprs]
const fn reversed(n: usize) -> usize {
    n.reverse_bits()
}

#[const_exprs]
struct Others<const N: usize>([u8; assigned(N)], [u8; destructured(N)], [u8; reversed(N)]);

#[const_exprs]
const fn indirect(n: usize) -> usize {
    plain(n)
}

#[const_exprs]
const fn narrow(n: usize) -> u8 {
    n as u8
}

#[const_exprs]
fn no_attribute<const N: usize>(_: [u8; N]) -> [u8; plain(N)] {
    [0; plain(N)]
}

#[const_exprs]
fn has_loop<const N: usize>(_: [u8; N]) -> [u8; halved(N)] {
    todo!()
}

#[const_exprs]
fn wrong_type<const N: usize>(_: [u8; N]) -> [u8; narrow(N)] {
    todo!()
}

#[const_exprs]
fn by_way_of<const N: usize>(_: [u8; N]) -> [u8; indirect(N)] {
    todo!()
}

fn main() {
    by_way_of([0; 2]);
}
