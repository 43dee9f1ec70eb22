use denary::prelude::*;

type Fraction = nat!(1.5);
type SignedFraction = int!(-2.5e-1);
type Imaginary = ratio!(3i);
type Text = nat!("12");
type Unit = dec!(1.5kg);
type WrongSuffix = nat!(300u8);
type Enormous = nat!(1e999999999);
type Tiny = dec!(1e-1001);

fn main() {}
