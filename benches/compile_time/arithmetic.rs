//! The same integer sums in each library.

use denary_harness::random::uniform;
use denary_harness::{Compiler, Solver};
use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer;

use crate::library::{Case, Library};
use crate::measure::{compare, header, ratio};

pub struct Operation {
    pub name: &'static str,
    /// Makes a case from two random operands.
    pub case: fn(BigInt, BigInt) -> Case,
    pub denary: &'static str,
    typenum: &'static str,
    gnat: Option<&'static str>,
}

fn case(answer: BigInt, a: BigInt, b: BigInt) -> Case {
    [a, b, answer]
}

pub const ADD: Operation = Operation {
    name: "add",
    case: |a, b| case(&a + &b, a, b),
    denary: "nat!($A + $B)",
    typenum: "Sum<$A, $B>",
    gnat: Some("Eval<expr::Add<$A, $B>>"),
};

pub const SUBTRACT: Operation = Operation {
    name: "subtract",
    case: |a, b| {
        if a < b {
            case(&b - &a, b, a)
        } else {
            case(&a - &b, a, b)
        }
    },
    denary: "nat!($A - $B)",
    typenum: "Diff<$A, $B>",
    gnat: Some("Eval<expr::SatSub<$A, $B>>"),
};

pub const MULTIPLY: Operation = Operation {
    name: "multiply",
    case: |a, b| case(&a * &b, a, b),
    denary: "nat!($A * $B)",
    typenum: "Prod<$A, $B>",
    gnat: Some("Eval<expr::Mul<$A, $B>>"),
};

pub const DIVIDE: Operation = Operation {
    name: "divide",
    case: |a, b| case(&a / &b, a, b),
    denary: "nat!($A / $B)",
    typenum: "Quot<$A, $B>",
    gnat: Some("Eval<expr::Div<$A, $B>>"),
};

pub const GCD: Operation = Operation {
    name: "gcd",
    case: |a, b| case(a.gcd(&b), a, b),
    denary: "nat!(gcd($A, $B))",
    typenum: "Gcf<$A, $B>",
    gnat: None,
};

const POWER: Operation = Operation {
    name: "power",
    case: |a, b| case(a.pow(u32::try_from(&b).expect("one digit")), a, b),
    denary: "nat!($A ** $B)",
    typenum: "Exp<$A, $B>",
    gnat: Some("Eval<expr::Pow<$A, $B>>"),
};

const SQUARE_ROOT: Operation = Operation {
    name: "square root",
    case: |a, b| case(a.sqrt(), a, b),
    denary: "nat!(isqrt($A))",
    typenum: "Sqrt<$A>",
    gnat: None,
};

const COMPARE: Operation = Operation {
    name: "compare (max)",
    case: |a, b| case(a.clone().max(b.clone()), a, b),
    denary: "nat!(max($A, $B))",
    typenum: "Maximum<$A, $B>",
    gnat: Some("Eval<expr::Max<$A, $B>>"),
};

const BITWISE_AND: Operation = Operation {
    name: "bitwise and",
    case: |a, b| case(&a & &b, a, b),
    denary: "nat!($A & $B)",
    typenum: "And<$A, $B>",
    gnat: Some("Eval<expr::BitAnd<$A, $B>>"),
};

const BITWISE_OR: Operation = Operation {
    name: "bitwise or",
    case: |a, b| case(&a | &b, a, b),
    denary: "nat!($A | $B)",
    typenum: "Or<$A, $B>",
    gnat: Some("Eval<expr::BitOr<$A, $B>>"),
};

const BITWISE_XOR: Operation = Operation {
    name: "bitwise xor",
    case: |a, b| case(&a ^ &b, a, b),
    denary: "nat!(xor($A, $B))",
    typenum: "Xor<$A, $B>",
    gnat: Some("Eval<expr::BitXor<$A, $B>>"),
};

const SIGNED_ADD: Operation = Operation {
    name: "signed add",
    case: |a, b| case(&a - &b, a, -b),
    denary: "int!($A + $B)",
    gnat: None,
    ..ADD
};

const SIGNED_MULTIPLY: Operation = Operation {
    name: "signed multiply",
    case: |a, b| case(&a * -&b, a, -b),
    denary: "int!($A * $B)",
    gnat: None,
    ..MULTIPLY
};

/// An operation, the digits of its two operands, and how many sums the crate holds. Cheap sums come
/// in greater numbers, so that the compiler's start-up does not hide them.
type Workload = (Operation, usize, usize, usize);

const BASIC: &[Workload] = &[
    (ADD, 3, 3, 1000),
    (ADD, 9, 9, 500),
    (ADD, 18, 18, 300),
    (SUBTRACT, 9, 9, 300),
    (MULTIPLY, 2, 2, 1000),
    (MULTIPLY, 4, 4, 300),
    (MULTIPLY, 9, 9, 100),
    (DIVIDE, 4, 2, 200),
    (DIVIDE, 9, 4, 50),
    (GCD, 3, 3, 200),
    (GCD, 9, 9, 50),
];

const OTHER: &[Workload] = &[
    (POWER, 2, 1, 100),
    (SQUARE_ROOT, 9, 1, 50),
    (COMPARE, 9, 9, 300),
    (BITWISE_AND, 9, 9, 100),
    (BITWISE_OR, 9, 9, 100),
    (BITWISE_XOR, 9, 9, 100),
    (SIGNED_ADD, 9, 9, 300),
    (SIGNED_MULTIPLY, 4, 4, 300),
];

pub fn basic(compiler: &Compiler) {
    table(compiler, BASIC, Solver::Current);
}

pub fn other(compiler: &Compiler) {
    table(compiler, OTHER, Solver::Current);
}

pub fn next_solver(compiler: &Compiler) {
    table(compiler, BASIC, Solver::Next);
    println!();
    table(compiler, OTHER, Solver::Next);
}

impl Operation {
    pub fn cases(&self, count: usize, left: usize, right: usize) -> Vec<Case> {
        let mut rng = Rng::with_seed(1);
        let case = |_| (self.case)(uniform(&mut rng, left), uniform(&mut rng, right));
        (0..count).map(case).collect()
    }

    pub fn program(&self, library: Library, cases: &[Case]) -> Option<String> {
        let formula = match library {
            Library::Denary => self.denary,
            Library::Typenum => self.typenum,
            Library::Gnat => self.gnat?,
        };
        Some(self.spell(library, formula, cases))
    }

    fn spell(&self, library: Library, formula: &str, cases: &[Case]) -> String {
        let signed = self.denary.starts_with("int!");
        let spell = |case: &Case| case.each_ref().map(|value| library.number(value, signed));
        library.program(formula, &cases.iter().map(spell).collect::<Vec<_>>())
    }
}

fn table(compiler: &Compiler, workloads: &[Workload], solver: Solver) {
    header(&[
        "Work (digits)",
        "Sums",
        "Floor",
        "denary",
        "typenum",
        "gnat",
        "typenum ÷ denary",
    ]);
    let mut speedups = Vec::new();
    for (operation, left, right, count) in workloads {
        let cases = operation.cases(*count, *left, *right);
        let word = operation
            .name
            .replace(|letter: char| !letter.is_alphabetic(), "_");
        let program = |library: Library| {
            let name = format!("{}_{word}_{left}", library.name());
            Some((name, operation.program(library, &cases)?))
        };
        let floor = (
            "floor".to_owned(),
            operation.spell(Library::Denary, "$C", &cases),
        );
        let libraries = [Library::Denary, Library::Typenum, Library::Gnat].map(program);
        let programs = Vec::from_iter([floor].into_iter().chain(libraries.into_iter().flatten()));
        let times = compare(compiler, &programs, solver);
        let speedup = times[1].speedup_over(&times[2]);
        let gnat = times
            .get(3)
            .map_or("not offered".to_owned(), ToString::to_string);
        let cells = format!(
            "{:.2} s | {} | {} | {gnat}",
            times[0].seconds(),
            times[1],
            times[2]
        );
        println!(
            "| {} {left}, {right} | {count} | {cells} | {} |",
            operation.name,
            ratio(speedup)
        );
        speedups.extend(speedup);
    }
    let mean = speedups.iter().map(|speedup| speedup.ln()).sum::<f64>() / speedups.len() as f64;
    println!(
        "| geometric mean of {} | | | | | | {:.1} |",
        speedups.len(),
        mean.exp()
    );
}
