//! Has late forms. With the feature `wrong`, one length is wrong.

use denary::arr;
use denary::prelude::*;

type Key = Array<u8, nat!(4)>;

#[cfg(feature = "wrong")]
pub fn short_key() -> Key {
    [0; 3].into()
}

pub fn right<const M: usize>(bytes: [u8; M], key: &mut Key) -> (Array<u8, FromConst<M>>, &mut [u8; 4])
where
    Const<M>: ToNat,
{
    let _: (Key, Key) = arr![0; nat!(8)].unconcat();
    (bytes.into(), key.into())
}
