//! A packet whose size is a formula of its generic parameters, built with no allocation.

use denary::prelude::*;
use denary::{ExactInto, arr};

#[repr(C)]
struct Header {
    kind: u8,
    flags: u8,
    length: [u8; 2],
}

type HeaderLen = nat!({ size_of::<Header>() });
type Mtu = nat!(1500);

impl Header {
    fn bytes(&self) -> Array<u8, HeaderLen> {
        arr![self.kind, self.flags, self.length[0], self.length[1]]
    }
}

/// The bytes for `Count` samples of `Bits` bits each, padded to whole words.
type BodyLen<Count, Bits> = nat!(next_multiple_of(div_ceil(Count * Bits, 8), 4));
/// One byte of checksum ends the packet.
type PacketLen<Count, Bits> = nat!(HeaderLen + BodyLen<Count, Bits> + 1);

fn encode<Count: Nat, Bits: Nat + Between<nat!(1), nat!(16)>>(
    samples: &Array<u16, Count>,
) -> Array<u8, PacketLen<Count, Bits>> {
    generic_assert!(
        PacketLen::<Count, Bits> <= Mtu,
        "a packet must fit one frame"
    );

    let mut body = Array::<u8, BodyLen<Count, Bits>>::default();
    for bit in 0..<nat!(Count * Bits)>::USIZE {
        let value = samples[bit / Bits::USIZE] >> (bit % Bits::USIZE) & 1;
        body[bit / 8] |= (value as u8) << (bit % 8);
    }
    let header = Header {
        kind: 1,
        flags: Bits::U8,
        length: <BodyLen<Count, Bits>>::U16.to_be_bytes(),
    };
    let checksum = body.iter().fold(0, |sum, byte| sum ^ byte);
    header.bytes().concat(body).push(checksum)
}

fn main() {
    let samples = arr![0xABC, 0x123, 0xFFF];
    let packet: [u8; 13] = encode::<_, nat!(12)>(&samples).exact_into();
    assert_eq!(packet[..9], [1, 12, 0, 8, 0xBC, 0x3A, 0x12, 0xFF, 0x0F]);
    println!("{packet:02x?}");
}
