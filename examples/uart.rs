//! A serial port's clock settings, found by search while compiling, in registers just wide enough.

use denary::prelude::*;
use denary::{NatOf, const_table, type_fn};

const_table! {
    /// The baud rates that the port offers.
    Baud: u32 = 300, 1200, 9600, 19_200, 57_600, 115_200;
}

type_fn! {
    /// Clock ticks to a sixteenth of a bit, after the prescaler.
    type Divider<Clock: Nat, Rate: Nat, Prescaler: Nat>: Nat =
        (Clock + 8 * Rate * Prescaler) / (16 * Rate * Prescaler);

    /// The least prescaler, from `From` up, that brings the divider into ten bits.
    type Prescaler<Clock: Nat, Rate: Nat, From: Nat>: Nat =
        if Divider(Clock, Rate, From) < 2 ** 10 { From } else { Prescaler(Clock, Rate, From + 1) };

    /// How far the real rate is from the one asked for.
    type Error<Clock: Nat, Rate: Nat>: Ratio = abs(
        Clock / (16 * Rate * Prescaler(Clock, Rate, 1) * Divider(Clock, Rate, Prescaler(Clock, Rate, 1))) - 1
    );

    /// The smallest integer type that holds `N`.
    type Register<N: Nat> = if N < 2 ** 8 { u8 } else if N < 2 ** 16 { u16 } else { u32 };
}

fn describe<Clock: Nat, Rate: Nat>() -> String {
    type Scaled<Clock, Rate> = nat!(Prescaler(Clock, Rate, 1));
    type Divided<Clock, Rate> = nat!(Divider(Clock, Rate, Scaled(Clock, Rate)));
    generic_assert!(Error(Clock, Rate) <= 0.025, "no setting comes within 2.5%");
    format!(
        "{} baud: prescaler {}, divider {} in {} byte(s), off by {}%",
        Rate::STR,
        <Scaled<Clock, Rate>>::STR,
        <Divided<Clock, Rate>>::STR,
        size_of::<Register<Divided<Clock, Rate>>>(),
        <ratio!(to_dec(100 * Error(Clock, Rate), 2))>::STR,
    )
}

fn on_this_board<const RATE: u32>() -> String
where
    Baud<RATE>: ToNat,
{
    describe::<nat!(16e6), NatOf<Baud<RATE>>>()
}

fn main() {
    let slow = on_this_board::<300>();
    assert_eq!(
        slow,
        "300 baud: prescaler 4, divider 833 in 2 byte(s), off by 0.04%"
    );
    println!(
        "{slow}\n{}\n{}",
        on_this_board::<9600>(),
        on_this_board::<57_600>()
    );
}
