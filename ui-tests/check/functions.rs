use denary::prelude::*;

type Unknown = complex!(sine(1));
type TooFew = nat!(gcd(12));
type TooMany = dec!(round(1, 2, 3));
type OtherKind = nat!(floor(3));
type OtherOperator = int!(1 << 2);
type NoOrder = complex!(min(i, 1));

fn main() {}
