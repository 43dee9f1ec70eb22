//! `Uint`, on both solvers.

use denary_harness::{COMPILER, Solver};

const GENERIC: &str = r#"
use denary::{Uint, prelude::*};

#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
struct Flags<Bits: Nat>(Uint<Bits>);

fn shared<T: Send + Sync + 'static>(value: T) -> T { value }

/// Gives the same for `Uint<Bits>` as for `$type`.
macro_rules! exercise {
    ($type:ty) => {{
        let (a, b) = (<$type>::from(12_u8), <$type>::try_from(5_u128).unwrap());
        let mut c = shared(a + b - b * b / a % b) ^ (a & b | !a);
        c >>= 1; c <<= 1_u32; c -= b; c += a; c /= b; c *= b; c %= !b; c |= a; c &= !b; c ^= a;
        let shifts = [a << 2, a >> 1_usize, a >> b, a.max(b), <$type>::default()];
        let wide: u128 = (!b).into();
        format!("{c} {shifts:?} {wide} {a:#x} {a:b} {}", <$type>::try_from(1_u128 << 16).is_ok())
    }};
}

fn generic<Bits: Nat>() -> String {
    assert_eq!(Flags::<nat!(Bits + 0)>::default(), Flags(0.into()));
    exercise!(Uint<Bits>)
}
"#;

fn each_width_is_the_narrowest_primitive(solver: Solver) {
    let mut checks = String::new();
    for bits in 0..=128_u32 {
        let primitive = format!("u{}", bits.next_power_of_two().max(8));
        checks += &format!("let _: Option<{primitive}> = None::<Uint<nat!({bits})>>;\n");
        if bits % 32 == 1 || bits == 9 || bits == 17 {
            checks += &format!("assert_eq!(generic::<nat!({bits})>(), exercise!({primitive}));\n");
        }
    }
    let source = format!("{GENERIC} fn main() {{ {checks} print!(\"done\") }}");
    assert_eq!(
        COMPILER.execute(&format!("widths_{solver:?}"), &source, solver),
        "done"
    );
    assert!(
        COMPILER
            .execute(
                &format!("register_{solver:?}"),
                include_str!("../examples/register.rs"),
                solver
            )
            .contains("in 2 bytes")
    );
}

#[test]
fn each_width_is_the_narrowest_primitive_on_the_current_solver() {
    each_width_is_the_narrowest_primitive(Solver::Current);
}

#[test]
fn each_width_is_the_narrowest_primitive_on_the_next_solver() {
    each_width_is_the_narrowest_primitive(Solver::Next);
}
