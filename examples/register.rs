//! The fields of a register of any width, placed with const generics. The register is stored in the
//! narrowest primitive that holds it, and a field that does not fit is an error under `cargo check`.

use denary::Uint;
use denary::prelude::*;

struct Register<Bits: Nat>(Uint<Bits>);

struct Field<const OFFSET: usize, const WIDTH: usize>;

impl<const OFFSET: usize, const WIDTH: usize> Field<OFFSET, WIDTH>
where
    Const<OFFSET>: ToNat,
    Const<WIDTH>: ToNat + NonZero,
{
    const LARGEST: u128 = <nat!(2 ** FromConst<WIDTH> - 1)>::U128;

    fn read<Bits: Nat>(register: &Register<Bits>) -> u128
    where
        nat!(FromConst<OFFSET> + FromConst<WIDTH>): AtMost<Bits>,
    {
        (register.0 >> OFFSET).into() & Self::LARGEST
    }

    /// `None` if the value is too wide for the field.
    fn write<Bits: Nat>(register: &Register<Bits>, value: u128) -> Option<Register<Bits>>
    where
        nat!(FromConst<OFFSET> + FromConst<WIDTH>): AtMost<Bits>,
    {
        let placed = |bits: u128| Some(Uint::<Bits>::try_from(bits).ok()? << OFFSET);
        let value = placed((value <= Self::LARGEST).then_some(value)?)?;
        Some(Register(register.0 & !placed(Self::LARGEST)? | value))
    }
}

type Divider = Field<0, 8>;
type Mode = Field<8, 4>;

fn main() {
    let clock = Register::<nat!(12)>(0x0FF);
    let clock = Mode::write(&clock, 0xA).expect("the mode has four bits");
    assert_eq!((Mode::read(&clock), Divider::read(&clock)), (0xA, 0xFF));
    assert!(Mode::write(&clock, 0x10).is_none());
    println!(
        "register {:#05x}, in {} bytes",
        clock.0,
        size_of_val(&clock)
    );
}
