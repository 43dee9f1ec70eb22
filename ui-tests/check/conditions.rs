use denary::prelude::*;

type One = nat!(1);

type NoElse = nat!(if 1 < 2 { 3 });
type NoBraces = nat!(if 1 < 2 then 3 else 4);
type NumberAsCondition = nat!(if One { 2 } else { 3 });
type ConditionAsNumber = nat!(1 < 2);
type Chained = cond!(1 < 2 < 3);
type Assignment = cond!(One = 1);
static_assert!();
static_assert!(1 < 2, 3);
static_assert!(1 < 2, "{} is too small", 1);

fn main() {}
