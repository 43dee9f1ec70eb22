use denary::const_exprs;

#[const_exprs]
fn ended<const N: usize>(_: [u8; N]) -> [u8; N + 1] {
    [0; N + 1]
}

#[const_exprs]
fn wrong_length<const N: usize>() -> [u8; N + 2] {
    [0; N + 1]
}

#[const_exprs]
fn formula_not_stated<const N: usize>(a: [u8; N]) -> [u8; N * 2] {
    ended(a);
    [0; N * 2]
}

fn attribute_missing<const N: usize>(a: [u8; N]) {
    ended(a);
}

fn main() {}
