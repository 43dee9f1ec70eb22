// The integer methods that a formula can call. The attribute, the random test, the test of
// `cargo denary` and the test of the manual all include this list.
//
// Each row has the operation in denary's `src/formula/operations.rs`, the method, the type of its
// argument, the types that have it, and the type of its result. If Rust 1.85 cannot call it in a
// constant for each of those types, `or` gives its value in terms of `a` and `b`.
methods! {
    Abs: abs() for Signed -> Receiver;
    AbsDiff: abs_diff(Receiver) for Integer -> Unsigned;
    DivCeil: div_ceil(Receiver) for Integer -> Receiver
        or { if a % b != 0 && (a > 0) == (b > 0) { a / b + 1 } else { a / b } };
    DivEuclid: div_euclid(Receiver) for Integer -> Receiver;
    DivFloor: div_floor(Receiver) for Integer -> Receiver
        or { if a % b != 0 && (a > 0) != (b > 0) { a / b - 1 } else { a / b } };
    Ilog: ilog(Receiver) for Integer -> U32;
    Ilog10: ilog10() for Integer -> U32;
    Ilog2: ilog2() for Integer -> U32;
    Isqrt: isqrt() for Integer -> Receiver;
    Max: max(Receiver) for Any -> Receiver or { if a > b { a } else { b } };
    Min: min(Receiver) for Any -> Receiver or { if a < b { a } else { b } };
    NextMultipleOf: next_multiple_of(Receiver) for Unsigned -> Receiver;
    NextPowerOfTwo: next_power_of_two() for Unsigned -> Receiver;
    Pow: pow(U32) for Integer -> Receiver;
    RemEuclid: rem_euclid(Receiver) for Integer -> Receiver;
    SaturatingSub: saturating_sub(Receiver) for Integer -> Receiver;
    Signum: signum() for Signed -> Receiver;
}
