//! The same recursive functions in each library, and the cost of a const table.

use denary_harness::{Compiler, Solver};
use num_bigint::BigInt;

use crate::library::{Case, Library};
use crate::measure::{compare, header};

/// The peers recurse once for each call, and once more for each bit.
const RAISED_LIMIT: &str = "#![recursion_limit = \"4096\"]\n";

/// For each library, the definition of `F<A, B>`.
struct Function {
    name: &'static str,
    cases: fn() -> Vec<Case>,
    denary: &'static str,
    typenum: &'static str,
    gnat: &'static str,
}

fn fibonacci(n: u32) -> u32 {
    (0..n).fold((0, 1), |(a, b), _| (b, a + b)).0
}

const FUNCTIONS: &[Function] = &[
    Function {
        name: "Fibonacci, 0 to 40",
        cases: || (0..=40).map(|n| [n, 0, fibonacci(n)].map(BigInt::from)).collect(),
        denary: "if A < 2 { A } else { F(A - 1, B) + F(A - 2, B) }",
        typenum: "
            impl<B> Function<B> for U0 { type Out = U0; }
            impl<B> Function<B> for U1 { type Out = U1; }
            impl<B, H, X, Y> Function<B> for UInt<UInt<H, X>, Y>
            where
                Self: Sub<U1> + Sub<U2>,
                Diff<Self, U1>: Function<B>,
                Diff<Self, U2>: Function<B>,
                F<Diff<Self, U1>, B>: Add<F<Diff<Self, U2>, B>>,
            { type Out = Sum<F<Diff<Self, U1>, B>, F<Diff<Self, U2>, B>>; }",
        gnat: "If<Lt<A, lit!(2)>, A, Add<Lazy<Eval<SatSub<A, lit!(1)>>, B>, Lazy<Eval<SatSub<A, lit!(2)>>, B>>>",
    },
    Function {
        name: "10 powers modulo 3329",
        cases: || {
            let case = |base: BigInt| [1000.into(), base.clone(), base.modpow(&1000.into(), &3329.into())];
            (11..21).map(BigInt::from).map(case).collect()
        },
        denary: "if A == 0 { 1 } else if A % 2 == 0 { F(A / 2, B * B % 3329) } else { B * F(A / 2, B * B % 3329) % 3329 }",
        typenum: "
            type Times<X, Y> = Mod<Prod<X, Y>, Sum<Prod<U256, U13>, U1>>;
            trait ModMul<Y> { type Out; }
            impl<X: Mul<Y, Output: Rem<Sum<Prod<U256, U13>, U1>>>, Y> ModMul<Y> for X { type Out = Times<X, Y>; }
            type M<X, Y> = <X as ModMul<Y>>::Out;
            impl<B> Function<B> for U0 { type Out = U1; }
            impl<B: ModMul<B>, H: Function<M<B, B>>> Function<B> for UInt<H, B0> { type Out = F<H, M<B, B>>; }
            impl<B: ModMul<B>, H: Function<M<B, B>, Out: ModMul<B>>> Function<B> for UInt<H, B1> {
                type Out = M<F<H, M<B, B>>, B>;
            }",
        gnat: "If<
            A,
            Rem<Mul<If<LastBit<A>, B, lit!(1)>, Lazy<Eval<PopBit<A>>, Eval<Rem<Mul<B, B>, lit!(3329)>>>>, lit!(3329)>,
            lit!(1),
        >",
    },
    Function {
        name: "a sum, in a loop of 300 steps",
        cases: || vec![[300, 0, (1..=300).sum()].map(BigInt::from)],
        denary: "if A == 0 { B } else { F(A - 1, B + A) }",
        typenum: "
            impl<B> Function<B> for U0 { type Out = B; }
            impl<B: Add<Self>, H, X> Function<B> for UInt<H, X>
            where Self: Sub<U1, Output: Function<Sum<B, Self>>>,
            { type Out = F<Diff<Self, U1>, Sum<B, Self>>; }",
        gnat: "If<A, Lazy<Eval<SatSub<A, lit!(1)>>, Eval<Add<B, A>>>, B>",
    },
];

impl Function {
    fn program(&self, library: Library) -> (String, String) {
        let definition = match library {
            Library::Denary => format!(
                "denary::type_fn! {{ type F<A: Nat, B: Nat>: Nat = {}; }}",
                self.denary
            ),
            Library::Typenum => format!(
                "use core::ops::{{Add, Mul, Rem, Sub}};
                 trait Function<B> {{ type Out; }}
                 type F<A, B> = <A as Function<B>>::Out; {}",
                self.typenum
            ),
            Library::Gnat => format!(
                "use gnat::{{NatExpr, expr::*}};
                 struct Lazy<A, B>(A, B);
                 impl<A: NatExpr, B: NatExpr> NatExpr for Lazy<A, B> {{ type Eval = Eval<{}>; }}
                 type F<A, B> = Eval<Lazy<A, B>>;",
                self.gnat
            ),
        };
        let spell = |case: Case| case.map(|value| library.number(&value, false));
        let checks = library.program(
            "F<$A, $B>",
            &Vec::from_iter((self.cases)().into_iter().map(spell)),
        );
        (
            format!("{}_function", library.name()),
            format!("{RAISED_LIMIT}{checks}{definition}"),
        )
    }
}

pub fn run(compiler: &Compiler) {
    header(&["Function", "Solver", "denary", "typenum", "gnat"]);
    for function in FUNCTIONS {
        let programs = [Library::Denary, Library::Typenum, Library::Gnat]
            .map(|library| function.program(library));
        for (solver, name) in [(Solver::Current, "current"), (Solver::Next, "next")] {
            let times = compare(compiler, &programs, solver);
            println!(
                "| {} | {name} | {} | {} | {} |",
                function.name, times[0], times[1], times[2]
            );
        }
    }
    println!();
    header(&["Entries in a `const_table!`", "denary"]);
    let counts = [1, 1000, 5000];
    let tables = counts.map(|count| {
        (
            format!("table_{count}"),
            format!("denary::const_table! {{ pub T: u32 = 1..={count}; }}"),
        )
    });
    for (count, time) in counts
        .iter()
        .zip(compare(compiler, &tables, Solver::Current))
    {
        println!("| {count} | {time} |");
    }
}
