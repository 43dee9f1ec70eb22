use denary::prelude::*;

type Empty = nat!();
type MissingOperand = nat!(1 +);
type MissingOperator = nat!(1 2);
type StrayOperator = nat!(1 + * 2);
type EmptyBrackets = nat!(1 + ());
type EmptyConstant = nat!({});
type Caret = nat!(2 ^ 10);
type Comma = dec!(1, 5);
type BarePoint = dec!(.5);
type MethodCall = nat!(Empty.pow(2));
type PathCall = nat!(core::mem::size_of::<u8>());
type Unclosed = nat!(nat::Sum<Empty, Empty + 1);
type Qualified = nat!(<u8 as Default> + 1);
type Dangling = nat!(nat:: + 1);

/// Using a bad call adds no second error.
fn main() {
    let _ = <nat!(+5)>::STR;
    let _: Array<u8, Empty> = [1].into();
}
