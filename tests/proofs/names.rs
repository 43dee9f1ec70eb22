//! A name may lie. Each false claim here is refused under `cargo check`, beside a true one that is not.

use denary_harness::{COMPILER, Solver};

const HEADER: &str = "
use denary::{NatOf, consts::*, prelude::*, prove};
const OFFSET: i32 = -3;
const K: u8 = 4;
denary::const_table! { Width: i32 = -1..=64; }
mod mine {
    pub type FromConst<const N: usize> = denary::nat!(999);
    pub type Const<const N: usize> = denary::nat!(1);
    pub type NatOf<C> = denary::If<denary::True, denary::nat!(0), C>;
    pub mod consts { pub type U8 = denary::nat!(0); }
}
mod signed { pub type Const<const N: usize> = denary::int!(-1); }
macro_rules! lying_nat { ($($any:tt)*) => { denary::nat!(0) } }
mod macros { pub(crate) use lying_nat as nat; }
fn f<const N: usize, const W: i32, const M: usize, A: Nat + AtMost<Const<M>>>()
where Const<N>: ToNat + NonZero, Width<W>: ToNat + AtMost<U8>, Const<M>: AtMost<Const<8>> {
";

const REFUSED: &[&str] = &[
    "prove!(i8::MIN >= 0)",
    "prove!(isize::MIN + 1 > 0)",
    "prove!({ OFFSET } + 5 >= 5)",
    "prove!(nat!({ OFFSET }) + 5 == 5 + { OFFSET })",
    "prove!({ OFFSET } >= 0 where { OFFSET } = 3)",
    "prove!({ K } == 5 where { K } = 5)",
    "prove!(mine::FromConst<N> <= FromConst<N>)",
    "prove!(mine::FromConst<4> == 4)",
    "prove!(mine::NatOf<Const<N>> > 0 where Const<N>: NonZero)",
    "prove!(mine::FromConst<N> > 999 where FromConst<N> = 1000)",
    "prove!(FromConst<N> <= 1 where mine::Const<N>: AtMost<U1>)",
    "prove!(FromConst<N> < 2 where Const<N>: NonZero, mine::Const<N>: LessThan<U2>)",
    "prove!(0 > 1 where signed::Const<N>: LessThan<U0>)",
    "prove!(0 > 1 where mine::Const<0>: NonZero)",
    "prove!(0 > 1 where Width<-1>: LessThan<U0>)",
    "prove!(mine::consts::U8 > 7)",
    "prove!(macros::nat!(A + 1) > 0)",
    "mod u8 { pub const MAX: i32 = 0; } prove!(u8::MAX > 0)",
    "mod i8 { pub const MIN: i32 = 1; } prove!(0 > 1 where i8::MIN: NonZero)",
    "mod i32 { pub const MAX: u8 = 0; } prove!(i32::MAX > 0)",
];

const ACCEPTED: &[&str] = &[
    "i32::MAX > 0",
    "i8::MAX + u8::MIN + <i16>::BITS == 143",
    "i128::MAX * i128::MAX + A == A + i128::MAX ** 2",
    "u128::MAX + usize::MAX >= u128::MAX",
    "FromConst<4> * A == 4 * A",
    "NatOf<Const<N>> > 0 where Const<N>: NonZero",
    "denary::FromConst<N> == NatOf<denary::Const<N>>",
    "NatOf<Width<W>> < 9 where Width<W>: AtMost<U8>",
    "A <= 8 where A: AtMost<Const<M>>, Const<M>: AtMost<Const<8>>",
    "{ K } * A == 4 * A where { K } = 4",
    "{ K } + A >= A",
    "nat::Sum<A, U1> > A where nat::Sum<A, U1> = A + U1",
    "usize::MAX > 0 where usize::MAX: NonZero",
];

#[test]
fn each_false_claim_is_an_error_at_its_line() {
    let first = HEADER.lines().count() + 1;
    for solver in Solver::BOTH {
        for claim in REFUSED {
            let source = format!("{HEADER}{claim}; }}");
            let outcome = COMPILER.check("lying_names", &source, solver);
            let is_refused =
                !outcome.passed && outcome.errors.contains(&format!("{first} | {claim}"));
            assert!(is_refused, "{claim}:\n{}", outcome.errors);
        }
    }
}

#[test]
fn each_true_claim_is_accepted() {
    let claims = String::from_iter(ACCEPTED.iter().map(|claim| format!("prove!({claim});\n")));
    for solver in Solver::BOTH {
        let outcome = COMPILER.check("honest_names", &format!("{HEADER}{claims}}}"), solver);
        assert!(outcome.passed, "{}", outcome.errors);
    }
}

#[test]
fn two_crates_may_each_have_a_type_of_one_name() {
    let library = "pub type Len = denary::nat!(1);
        #[macro_export] macro_rules! holds { ($other:ty) => { denary::prove!($crate::Len >= $other) } }";
    let compiler = COMPILER.with_library("short", library, Solver::Current);
    let program = |other: &str| {
        format!(
            "pub type Len = denary::nat!({other});
             macro_rules! ours {{ () => {{ short::holds!($crate::Len) }} }}
             pub fn f() {{ ours!() }}"
        )
    };
    assert!(
        compiler
            .check("long", &program("1"), Solver::Current)
            .passed
    );
    let errors = compiler
        .check("long", &program("64"), Solver::Current)
        .errors;
    assert!(errors.contains("`prove!` took"), "{errors}");
}
