//! Bytes in hexadecimal.

use core::fmt::{self, Write};

use super::Array;
use crate::Nat;
use crate::read::format;

#[inline]
fn print(bytes: &[u8], digits: &[u8; 16], formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    let prefix = if formatter.alternate() { "0x" } else { "" };
    let print = |out: &mut dyn Write, zeros: usize| {
        out.write_str(prefix)?;
        format::repeat(out, '0', zeros)?;
        let mut halves = bytes.iter().flat_map(|byte| [byte / 16, byte % 16]);
        halves.try_for_each(|half| out.write_char(digits[usize::from(half)].into()))
    };
    format::padded(&print, formatter)
}

/// Two digits for each byte, in order. `#` puts `0x` before them.
impl<N: Nat> fmt::LowerHex for Array<u8, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        print(self, b"0123456789abcdef", formatter)
    }
}

/// As `LowerHex`, in capitals.
impl<N: Nat> fmt::UpperHex for Array<u8, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        print(self, b"0123456789ABCDEF", formatter)
    }
}
