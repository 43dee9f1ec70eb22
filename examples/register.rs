//! A field of a 12-bit register, placed with const generics. One that does not fit is an error
//! under `cargo check`.

use denary::prelude::*;

struct Field<const OFFSET: usize, const WIDTH: usize>;

impl<const OFFSET: usize, const WIDTH: usize> Field<OFFSET, WIDTH>
where
    Const<OFFSET>: ToNat,
    Const<WIDTH>: ToNat + NonZero,
    nat!(FromConst<OFFSET> + FromConst<WIDTH>): AtMost<nat!(12)>,
{
    const MASK: u16 = <nat!((2 ** FromConst<WIDTH> - 1) << FromConst<OFFSET>)>::U16;

    fn read(register: u16) -> u16 {
        (register & Self::MASK) >> OFFSET
    }

    fn write(register: u16, value: u16) -> Option<u16> {
        (value <= Self::MASK >> OFFSET).then_some(register & !Self::MASK | value << OFFSET)
    }
}

type Divider = Field<0, 8>;
type Mode = Field<8, 4>;

fn main() {
    let register = Mode::write(0x0FF, 0xA).expect("the mode has four bits");
    assert_eq!((Mode::read(register), Divider::read(register)), (0xA, 0xFF));
    assert_eq!(Mode::write(register, 0x10), None);
    println!("register {register:#05x}, mode mask {:#05x}", Mode::MASK);
}
