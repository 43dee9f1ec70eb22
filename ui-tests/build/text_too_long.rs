use denary::prelude::*;
use denary::repr::Decimal;

fn main() {
    println!("{}", <Decimal<nat!(7), nat!(20000)>>::STR);
}
