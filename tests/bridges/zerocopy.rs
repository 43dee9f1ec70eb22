//! zerocopy, beside `[T; N]`.

use denary::prelude::*;
use static_assertions::{assert_impl_all, assert_not_impl_any};
use zerocopy::big_endian::U16;
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned};

#[derive(FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned)]
#[repr(C)]
struct Packet<N: Nat> {
    kind: u8,
    words: Array<U16, N>,
}

assert_impl_all!(Array<u32, nat!(123)>: FromBytes, Immutable, KnownLayout);
assert_not_impl_any!(Array<u32, nat!(123)>: IntoBytes, Unaligned);
assert_not_impl_any!(Array<bool, nat!(10)>: FromBytes);
assert_not_impl_any!(Array<std::cell::Cell<u8>, nat!(10)>: Immutable);

#[test]
fn a_derive_works_on_a_field_of_generic_length() {
    let bytes = Vec::from_iter(0..=246);
    let packet = Packet::<nat!(123)>::ref_from_bytes(&bytes).unwrap();
    assert_eq!(
        packet.words,
        <[U16; 123]>::read_from_bytes(&bytes[1..]).unwrap()
    );
    assert_eq!((packet.kind, packet.as_bytes()), (0, &bytes[..]));
    assert!(Packet::<nat!(122)>::ref_from_bytes(&bytes).is_err());
}
