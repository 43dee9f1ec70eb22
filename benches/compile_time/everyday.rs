//! What users write most: assertions, bounds and sums of small numbers.

use denary_harness::{Compiler, Solver};
use fastrand::Rng;

use crate::library::Library::{self, Denary, Typenum};
use crate::measure::{compare, header, ratio};

/// How one program checks a case, in which `$A`, `$B` and `$C` are the names of its three types.
struct Code {
    preamble: &'static str,
    check: &'static str,
}

enum Cases {
    Naturals(fn(&mut Rng) -> [u32; 3]),
    /// Two units and their product, as lists.
    Lists,
    /// The same, as the parameters of a `Unit`.
    Units,
}

struct Workload {
    name: &'static str,
    count: usize,
    cases: Cases,
    denary: Code,
    typenum: Code,
}

/// Names the same types, and works nothing out.
const FLOOR: &str = "const _: Option<($A, $B, $C)> = None;";

const WORKLOADS: &[Workload] = &[
    Workload {
        name: "`static_assert!(A + B <= C)`",
        count: 400,
        cases: Cases::Naturals(|rng| {
            let (a, b) = (rng.u32(..500), rng.u32(..500));
            [a, b, rng.u32(a + b..1000)]
        }),
        denary: Code { preamble: "", check: "static_assert!($A + $B <= $C);" },
        typenum: Code { preamble: "", check: "const _: () = assert!(<LeEq<Sum<$A, $B>, $C>>::BOOL);" },
    },
    Workload {
        name: "calls under `LessThan`",
        count: 400,
        cases: Cases::Naturals(|rng| {
            let a = rng.u32(..999);
            [a, rng.u32(a + 1..1000), 0]
        }),
        denary: Code {
            preamble: "fn below<N: LessThan<Limit>, Limit>() {}",
            check: "pub fn call$A() { below::<$A, $B>() }",
        },
        typenum: Code {
            preamble: "fn below<N: IsLess<Limit, Output = True>, Limit>() {}",
            check: "pub fn call$A() { below::<$A, $B>() }",
        },
    },
    Workload {
        name: "calls under `MultipleOf`",
        count: 150,
        cases: Cases::Naturals(|rng| {
            let b = rng.u32(2..32);
            [b * rng.u32(1..32), b, 0]
        }),
        denary: Code {
            preamble: "fn aligned<N: MultipleOf<Step>, Step>() {}",
            check: "pub fn call$A() { aligned::<$A, $B>() }",
        },
        typenum: Code {
            preamble: "fn aligned<N: core::ops::Rem<Step, Output = U0>, Step>() {}",
            check: "pub fn call$A() { aligned::<$A, $B>() }",
        },
    },
    Workload {
        name: "reads of a sum's `USIZE`",
        count: 400,
        cases: Cases::Naturals(|rng| [rng.u32(..1000), rng.u32(..1000), 0]),
        denary: Code { preamble: "", check: "pub const SUM$A: usize = <nat!($A + $B)>::USIZE;" },
        typenum: Code { preamble: "", check: "pub const SUM$A: usize = <Sum<$A, $B>>::USIZE;" },
    },
    Workload {
        name: "sums of lists of seven exponents",
        count: 300,
        cases: Cases::Lists,
        denary: Code { preamble: "", check: "const _: Option<$C> = None::<list::Sum<$A, $B>>;" },
        typenum: Code { preamble: "", check: "const _: Option<$C> = None::<Sum<$A, $B>>;" },
    },
    Workload {
        name: "products of units of seven `Int`s",
        count: 300,
        cases: Cases::Units,
        denary: Code {
            preamble: "
                pub struct Unit<L, M, T, I, K, N, J>(L, M, T, I, K, N, J);
                impl<L: Int, M: Int, T: Int, I: Int, K: Int, N: Int, J: Int,
                     L2: Int, M2: Int, T2: Int, I2: Int, K2: Int, N2: Int, J2: Int>
                    core::ops::Mul<Unit<L2, M2, T2, I2, K2, N2, J2>> for Unit<L, M, T, I, K, N, J>
                {
                    type Output = Unit<int!(L + L2), int!(M + M2), int!(T + T2), int!(I + I2),
                        int!(K + K2), int!(N + N2), int!(J + J2)>;
                    fn mul(self, _: Unit<L2, M2, T2, I2, K2, N2, J2>) -> Self::Output { loop {} }
                }",
            check: "pub fn product$A(a: $A, b: $B) -> $C { a * b }",
        },
        typenum: Code {
            preamble: "
                use core::ops::Add;
                pub struct Unit<L, M, T, I, K, N, J>(L, M, T, I, K, N, J);
                impl<L: Add<L2>, M: Add<M2>, T: Add<T2>, I: Add<I2>, K: Add<K2>, N: Add<N2>, J: Add<J2>,
                     L2, M2, T2, I2, K2, N2, J2>
                    core::ops::Mul<Unit<L2, M2, T2, I2, K2, N2, J2>> for Unit<L, M, T, I, K, N, J>
                {
                    type Output = Unit<Sum<L, L2>, Sum<M, M2>, Sum<T, T2>, Sum<I, I2>,
                        Sum<K, K2>, Sum<N, N2>, Sum<J, J2>>;
                    fn mul(self, _: Unit<L2, M2, T2, I2, K2, N2, J2>) -> Self::Output { loop {} }
                }",
            check: "pub fn product$A(a: $A, b: $B) -> $C { a * b }",
        },
    },
];

/// The rows that the mean is taken over. The last row does the work of the one before it.
const IN_THE_MEAN: usize = 5;

fn exponents(library: Library, is_list: bool, values: [i32; 7]) -> String {
    let spelled = values.map(|value| match (library, value) {
        (Denary, _) if is_list => value.to_string(),
        (Denary, _) => format!("int!({value})"),
        (_, ..0) => format!("N{}", -value),
        (_, 0) => "Z0".to_owned(),
        _ => format!("P{value}"),
    });
    match (library, is_list) {
        (Denary, true) => format!("list![{}]", spelled.join(", ")),
        (_, true) => format!("tarr![{}]", spelled.join(", ")),
        _ => format!("Unit<{}>", spelled.join(", ")),
    }
}

impl Workload {
    fn types(&self, library: Library, rng: &mut Rng) -> [String; 3] {
        if let Cases::Naturals(case) = self.cases {
            return case(rng).map(|value| library.number(&value.into(), false));
        }
        let [a, b] = [(); 2].map(|()| [(); 7].map(|()| rng.i32(-3..=3)));
        let product = std::array::from_fn(|index| a[index] + b[index]);
        [a, b, product].map(|values| exponents(library, matches!(self.cases, Cases::Lists), values))
    }

    /// A crate that names only those types of each case that `code` uses, and then has `check`.
    fn program(&self, library: Library, code: &Code, check: &str) -> String {
        let mut source = library.program("", &[]) + code.preamble + "\n";
        let mut rng = Rng::with_seed(1);
        for index in 0..self.count {
            let mut check = check.to_owned();
            for (slot, spelled) in ["$A", "$B", "$C"]
                .into_iter()
                .zip(self.types(library, &mut rng))
            {
                let mut name = "()".to_owned();
                if code.check.contains(slot) {
                    name = format!("Case{index}{}", &slot[1..]);
                    source += &format!("type {name} = {spelled};\n");
                }
                check = check.replace(slot, &name);
            }
            source += &(check + "\n");
        }
        source
    }
}

pub fn run(compiler: &Compiler) {
    for solver in Solver::BOTH {
        header(&[
            &format!("{solver:?} solver"),
            "Floor",
            "denary",
            "typenum",
            "typenum ÷ denary",
            "Memory ÷ typenum's",
            "Millions of instructions",
            "typenum's",
            "typenum ÷ denary",
        ]);
        let mut logarithms = Vec::new();
        for (index, work) in WORKLOADS.iter().enumerate() {
            let programs = [
                ("floor", Denary, &work.denary, FLOOR),
                ("denary", Denary, &work.denary, work.denary.check),
                ("typenum", Typenum, &work.typenum, work.typenum.check),
            ]
            .map(|(name, library, code, check)| {
                (
                    format!("everyday_{index}_{name}"),
                    work.program(library, code, check),
                )
            });
            let times = compare(compiler, &programs, solver);
            let (floor, denary, typenum) = (times[0].seconds(), &times[1], &times[2]);
            let speedup = denary.speedup_over(typenum);
            let counts =
                [1, 2].map(|at| compiler.instructions(&programs[at].0, &programs[at].1, solver));
            let counted = match counts {
                [Some(ours), Some(theirs)] => {
                    format!("{ours:.0} | {theirs:.0} | {:.2}", theirs / ours)
                }
                _ => "no valgrind | |".to_owned(),
            };
            logarithms.extend(speedup.filter(|_| index < IN_THE_MEAN).map(f64::ln));
            println!(
                "| {} {} | {floor:.2} s | {denary} | {typenum} | {} | {:.2} | {counted} |",
                work.count,
                work.name,
                ratio(speedup),
                denary.megabytes() / typenum.megabytes()
            );
        }
        let mean = (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp();
        println!(
            "| geometric mean of the first {} | | | | {mean:.2} | | | | |\n",
            logarithms.len()
        );
    }
}
