//! The expression language: literals, precedence, operands and conditions.

use denary::consts::{U0, U3, U4, U1024};
use denary::prelude::*;
use static_assertions::assert_type_eq_all as same;

mod literals {
    use super::*;

    same!(
        nat!(1_024),
        nat!(0x4_00),
        nat!(0o2000),
        nat!(0b100_0000_0000),
        nat!(1.024e3),
        U1024
    );
    same!(
        nat!(004),
        nat!(4usize),
        nat!(4_u8),
        nat!(4.),
        nat!(40E-1),
        nat!(0x04i32),
        U4
    );
    same!(
        nat!(0),
        int!(-0),
        dec!(-0.00),
        nat!(0e999999999),
        complex!(0i),
        U0
    );
    same!(dec!(1.50), dec!(15e-1), dec!(1.5f32), dec!(0.015E+2));
    same!(dec!(6.02e23), nat!(602_000_000_000_000_000_000_000));
    same!(
        nat!(0x1_0000_0000_0000_0000_0000_0000_0000_0000),
        nat!(pow(2, 128))
    );
    same!(nat!(0xFFe3), nat!(65507));
    same!(int!(-128i8), int!(0 - 128));
    same!(complex!(1.5i), complex!(3 / 2 * i));
    same!(sci!(0.00120), sci!(1.20e-3), sci!(120e-5));

    #[test]
    fn a_literal_is_a_plain_type() {
        trait Named {
            const NAME: &str;
        }
        macro_rules! name {
            ($($number:ty: $name:literal),+) => {$(impl Named for $number {
                const NAME: &str = $name;
            })+};
        }
        name!(nat!(16): "sixteen", int!(-16): "minus", dec!(1.5): "point", sci!(1.5): "measured");
        assert_eq!(<nat!(4 * 4)>::NAME, "sixteen");
        assert_eq!(<int!(4 * -4)>::NAME, "minus");
        assert_eq!(<dec!(3 / 2)>::NAME, "point");
        assert_eq!(<sci!(3.0 / 2)>::NAME, "measured");
    }
}

#[rustfmt::skip]
mod precedence {
    use super::*;

    same!(int!(-2 ** 2), int!(-4));
    same!(int!((-2) ** 2), int!(--4), U4);
    same!(nat!(2 ** 3 ** 2), nat!(512));
    same!(ratio!(2 ** -1), ratio!(1 / 2));
    same!(nat!(2 * 3 ** 2 + 1), nat!(19));
    // As rustfmt leaves them.
    same!(int!(-2 * *3 * *2 * 2), int!(-1024));
    same!(ratio!(2 * *-1), ratio!(1 / 2));
    same!(nat!(nat::Sum < U3, U4 > **2), nat!(49));
    same!(nat!(100 - 10 - 1), nat!(89));
    same!(nat!(100 / 10 / 3 * 7 % 4), nat!(1));
    same!(nat!(1 << 2 + 1), nat!(8));
    same!(nat!(1 | 6 & 3 << 1), nat!(7));
    same!(int!(pow(-1, -3)), int!(-1));
    same!(
        cond!(1 < 2 || 1 > 2 && 1 > 2),
        cond!(6 & 3 == 2),
        cond!(!(1 > 2)),
        True
    );
}

mod operands {
    use super::*;

    trait Codec {
        type Size: Nat;
        const DOUBLED: usize = <nat!(Self::Size * 2)>::USIZE;
    }

    impl Codec for u128 {
        type Size = nat!(16);
    }

    impl Codec for fn() -> u8 {
        type Size = U3;
    }

    macro_rules! fragments {
        ($number:ty, $sum:expr, $literal:literal) => {
            int!($number * $sum + $literal)
        };
    }

    macro_rules! owner {
        ($owner:ty, $name:ident, $module:path) => {
            nat!(<$owner as Codec>::$name + $module)
        };
    }

    same!(fragments!(nat::Sum<U3, U4>, 1 + 2, -5), nat!(16));
    same!(owner!(u128, Size, denary::consts::U4), nat!(20));
    same!(nat!(nat::Sum<<u128 as Codec>::Size, U4> >> U3), nat!(2));
    same!(
        nat!(U3 << <fn() -> u8 as Codec>::Size),
        nat!(U3 << U3),
        nat!(24)
    );
    same!(
        nat!(::denary::nat::Prod::<U3, nat!(1 + 1)> + int!(abs(-1))),
        nat!(7)
    );

    const HEADER: u16 = 1500;
    same!(nat!({ HEADER } + { size_of::<u64>() }), nat!(1508));
    same!(nat!({ u128::MAX }), nat!(pow(2, 128) - 1));
    same!(int!({ i128::MIN }), int!(-pow(2, 127)));
    same!(int!({ -1_i8 }), int!(-1));
    same!(ratio!({ HEADER / 1000 } / { 5_000_000_000 }), ratio!(2e-10));
    same!(nat!({ u8::MIN }), U0);
    // Untyped arithmetic must not be done in `i32`.
    same!(int!({ 1 << 31 }), nat!(2147483648));
    same!(
        int!({ -3_000_000_000 } * { 1 << 40 }),
        int!(-3e9 * pow(2, 40))
    );
    same!(nat!({ i8::MIN }), nat!(-1), Undefined<BelowZero>);

    #[test]
    fn real_types_in_an_expression() {
        fn size<T: Codec, A: Nat, B: Nat>() -> usize {
            <nat!(T::Size * 2 + nat::Sum<A, B> + 1)>::USIZE
        }
        assert_eq!(size::<u128, U3, U4>(), 40);
        assert_eq!(u128::DOUBLED, 32);
    }
}

mod conditions {
    use super::*;

    type Grade<N> = nat!(
        if N >= 90 {
            1
        } else if N > 50 && N != 66 {
            2
        } else {
            3
        } * 10
    );
    same!(Grade<nat!(90)>, nat!(10));
    same!(Grade<nat!(51)>, nat!(20));
    same!(Grade<nat!(66)>, Grade<nat!(50)>, nat!(30));

    same!(
        nat!(if nat::Sum::<U3, U4> == 7 { nat::Sum<U3, U0> } else { 0 }),
        U3
    );
    same!(nat!(if (nat::Sum<U3, U4>) < 8 { 3 } else { 0 }), U3);
    same!(
        cond!((U3 < U4) && (U4 > U3)),
        cond!(U3 < U1024 >> 8),
        cond!(U3 <= U4),
        True
    );

    // The macro's name chooses the arithmetic inside a condition, but not what may be compared.
    same!(nat!(if 7 / 2 == 3 { 3 } else { 0 }), U3);
    same!(
        nat!(if ratio!(1 / 3) < 0.5 && int!(-2) < -1 {
            3
        } else {
            0
        }),
        U3
    );
    same!(ratio!(if 1 < 2 { 0.5 } else { 0 }), ratio!(1 / 2));
    same!(cond!(if 1 < 2 { sci!(0.50) } else { 0 } == 1 / 2), True);

    macro_rules! holds {
        ($condition:expr) => {
            cond!($condition && 1 < 2)
        };
    }
    same!(holds!(U3 < U4 || U4 < U3), True);
}

mod undefined {
    use super::*;

    type Nothing = nat!(1 / 0);

    same!(nat!(if U0 == 0 { 3 } else { 1 / U0 }), U3);
    same!(cond!(U0 != 0 && 1 / U0 > 1), False);
    same!(
        nat!(if Nothing > 0 { 1 } else { 1 }),
        cond!(!(Nothing == Nothing)),
        Nothing
    );
    same!(nat!((1 / 0) + (3 - 5)), Undefined<DivisionByZero>);
    same!(
        int!(pow(2, -1)),
        nat!(div_exact(7, 2)),
        dec!(1 / 3),
        sci!(sqrt(2)),
        Undefined<Inexact>
    );
    same!(
        ratio!(pow(2, 1 / 2)),
        dec!(round(1, 0.5)),
        cond!(gcd(1 / 2, 1) == 1),
        Undefined<NotAnInteger>
    );

    /// Puts `Nothing` in each operand's place in turn, beside the operands most likely to hide it.
    macro_rules! passed_on {
        ($kind:ident: $($unary:ident)*; $($binary:ident)*; $($operator:tt)*) => {
            $(same!($kind!($unary(Nothing)), Nothing);)*
            $(same!($kind!($binary(Nothing, 0)), $kind!($binary(0, Nothing)), $kind!($binary(1, Nothing)), Nothing);)*
            $(same!($kind!(Nothing $operator 0), $kind!(0 $operator Nothing), Nothing);)*
            same!($kind!(-Nothing), $kind!(Nothing), Nothing);
        };
    }

    passed_on!(nat: abs signum isqrt ilog2 ilog10 factorial next_power_of_two;
        pow min max div_floor div_ceil div_euclid rem_euclid div_exact gcd lcm abs_diff iroot ilog
        saturating_sub next_multiple_of xor; + - * / % << >> & |);
    passed_on!(int: abs signum isqrt ilog2 ilog10 factorial to_nat;
        pow min max div_floor div_ceil div_euclid rem_euclid div_exact gcd lcm abs_diff iroot ilog;
        + - * / %);
    passed_on!(dec: abs floor ceil trunc fract round round_ties_even;
        pow min max round round_ties_even sqrt; + - * / %);
    passed_on!(ratio: abs floor ceil trunc fract round round_ties_even recip numer denom;
        pow min max round round_ties_even to_dec; + - * / %);
    passed_on!(complex: re im conj norm_sqr recip; pow abs; + - * /);
    passed_on!(sci: abs recip sqrt floor ceil round exact figures exponent; pow min max sig; + - * /);
    same!(
        dec!(div(0, 1, Nothing)),
        dec!(root(0, 2, Nothing)),
        dec!(root(0, Nothing, 1)),
        Nothing
    );
}

#[test]
fn text_of_every_kind_and_length() {
    let texts = [
        <nat!(0)>::STR,
        <int!(-7)>::STR,
        <dec!(-0.0325)>::STR,
        <ratio!(7 / -2)>::STR,
        <complex!(1 / 2 - 3i)>::STR,
        <sci!(2.40e3)>::STR,
        <sci!(-0.05)>::STR,
    ];
    assert_eq!(
        texts,
        ["0", "-7", "-0.0325", "-7/2", "1/2-3i", "2.40e3", "-5e-2"]
    );
    for (text, length) in [
        (<nat!(1e7)>::STR, 8),
        (<nat!(1e8)>::STR, 9),
        (<nat!(1e31)>::STR, 32),
        (<nat!(1e32)>::STR, 33),
    ] {
        assert_eq!(text, format!("{:0<length$}", 1));
    }
    assert_eq!(<dec!(1e-200)>::STR, format!("0.{:0>200}", 1));
    let (number, nothing) = (<int!(-7)>::default(), <nat!(1 / 0)>::default());
    assert_eq!(
        format!("{number:04} {number:?} {nothing}"),
        "-007 -7 undefined: division by zero"
    );
}

#[test]
fn each_primitive_reaches_its_ends() {
    macro_rules! ends {
        ($($constant:ident $primitive:ident)+) => {$(
            assert_eq!(<int!({ $primitive::MIN })>::$constant, $primitive::MIN);
            assert_eq!(<int!({ $primitive::MAX })>::$constant, $primitive::MAX);
        )+};
    }
    ends!(U8 u8 U16 u16 U32 u32 U64 u64 U128 u128 USIZE usize);
    ends!(I8 i8 I16 i16 I32 i32 I64 i64 I128 i128 ISIZE isize);
}
