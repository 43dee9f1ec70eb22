//! Pads a message to a generic block size, and cuts it into blocks. Proofs stand in for every late check.

use denary::prelude::*;
use denary::{arr, prove};

type Blocks<N, B> = Array<Array<u8, B>, nat!(N / B + 1)>;

/// As in PKCS #7, each byte of the padding is the count of them, which is 1 to `B`.
fn padded<N: Nat, B: Nat + NonZero + LessThan<nat!(256)>>(message: Array<u8, N>) -> Blocks<N, B> {
    prove!(B - N % B <= u8::MAX where B: NonZero + LessThan<nat!(256)>);
    let padding = Array::<u8, nat!(B - N % B)>::from_fn(|_| <nat!(B - N % B)>::U8);
    let whole = prove!(N + (B - N % B) == (N / B + 1) * B where B: NonZero);
    whole.cast(message.concat(padding)).rows()
}

fn main() {
    let blocks = padded::<_, nat!(4)>(Array::new(*b"hello"));
    assert_eq!(blocks, arr![Array::new(*b"hell"), arr![b'o', 3, 3, 3]]);
    assert_eq!(
        padded::<_, nat!(2)>(arr![7, 8]),
        arr![arr![7, 8], arr![2, 2]]
    );
    println!("{blocks:?}");
}
