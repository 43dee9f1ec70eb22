//! Seeded programs that hide names in every way they can. Each length must be the value that the same
//! expression has at run time, or the program must not compile.

use denary_harness::{COMPILER, Solver};
use fastrand::Rng;

const ATTRIBUTE: &str = "#[denary::const_exprs]";

struct Author {
    rng: Rng,
    /// Whether the program has a name that the attribute cannot follow, so that it may be rejected.
    is_hard: bool,
}

impl Author {
    fn value(&mut self) -> usize {
        self.rng.usize(1..9)
    }

    /// Chooses among `easy`, and now and then among `hard`.
    fn choose(&mut self, easy: &[&str], hard: &[&str]) -> String {
        let is_hard = !hard.is_empty() && self.rng.u8(..8) == 0;
        self.is_hard |= is_hard;
        let choices = if is_hard { hard } else { easy };
        let mut parts = choices[self.rng.usize(..choices.len())].split('?');
        let first = parts.next().unwrap().replace('@', ATTRIBUTE);
        parts.fold(first, |text, part| {
            format!("{text}{}{}", self.value(), part.replace('@', ATTRIBUTE))
        })
    }

    fn formula(&mut self, constant: &str) -> String {
        let operands = [
            "A", "B", "other::A", "?", "f(N)", "f(N + B)", "k!()", "N", constant,
        ];
        let [first, second] = [(); 2].map(|_| self.choose(&operands, &[]));
        self.choose(
            &[
                &format!("N + {first} * {second}"),
                &format!("(N + {first}).abs_diff({second}) + A"),
                &format!("(if N > {first} {{ N }} else {{ {second} }})"),
            ],
            &[],
        )
    }

    /// The constants, the macro and the function that the formulas name.
    fn outer_items(&mut self) -> String {
        let constants = self.choose(
            &[
                "const A: usize = ?; const B: usize = ?;",
                "#[cfg(any())] const A: usize = ?; #[cfg(all())] const A: usize = ?; use other::B;",
            ],
            &[],
        );
        let function = self.choose(
            &[
                "@ const fn f(n: usize) -> usize { let n = n + A; n + ? }",
                "@ const fn f(n: usize) -> usize { #[cfg(any())] let n = n + ?; #[cfg(all())] let n = n + ?; n }",
                "macro_rules! make { ($n:ident, $e:expr) => { @ const fn f($n: usize) -> usize { let n = ?; n + $e } } } make!(n, n * 2);",
                "use other::f;",
                "use other::*;",
            ],
            &["use other::*; const fn f(n: usize) -> usize { n + ? }", "use other::*; @ const fn f(n: usize) -> usize { n + ? }"],
        );
        let rest = self.choose(&["mod other { pub const A: usize = ?; pub const B: usize = ?; @ pub const fn f(n: usize) -> usize { n * 2 + ? } }
             macro_rules! k { () => { ? } } macro_rules! declare { () => { const A: usize = ?; } }
             macro_rules! scoped { ($e:expr) => {{ const B: usize = ?; $e }} }"], &[]);
        rest + &constants + &function
    }

    /// A type whose `Wire<u8>::SIZE` depends on constants of several traits.
    fn wire(&mut self) -> String {
        let inherent = self.choose(
            &[""],
            &["impl<const N: usize> P<N> { const HEAD: usize = ?; }"],
        );
        let head = self.choose(
            &[
                "const HEAD: usize = ?;",
                "#[cfg(any())] const HEAD: usize = ?; #[cfg(all())] const HEAD: usize = N + ?;",
            ],
            &[],
        );
        let others = self.choose(&["", "@ impl<const N: usize> Wire<u16> for P<N> { const HEAD: usize = ?; #[type_const] const SIZE: usize = N + ?; }"], &[]);
        let constant = match others.as_str() {
            "" => self.choose(&["Self::HEAD", "<Self as Wire<u8>>::HEAD"], &[]),
            _ => self.choose(
                &["<Self as Wire<u8>>::HEAD", "<Self as Wire<u16>>::SIZE"],
                &["<Self as Wire<u16>>::HEAD"],
            ),
        };
        let size = self.formula(&constant);
        format!(
            "{ATTRIBUTE} trait Wire<V> {{ const HEAD: usize; #[type_const] const SIZE: usize; }} struct P<const N: usize>; {inherent} {others}
             {ATTRIBUTE} impl<const N: usize> Wire<u8> for P<N> {{ {head} #[type_const] const SIZE: usize = {size} + {constant}; }}"
        )
    }

    /// A module whose `run` returns pairs of a length and its value at run time.
    fn program(&mut self) -> String {
        let items = self.outer_items() + &self.wire();
        let local = self.choose(
            &[
                "",
                "",
                "const A: usize = ?;",
                "const B: usize = A + ?;",
                "use other::{A, f};",
                "#[cfg(any())] const A: usize = ?;",
            ],
            &[
                "use other::*;",
                "declare!();",
                "const fn f(n: usize) -> usize { n + ? }",
                "macro_rules! k { () => { ? } }",
            ],
        );
        let wrapper = self.choose(&["", "", "Some"], &["scoped!"]);
        let unwrap = if wrapper == "Some" { ".unwrap()" } else { "" };
        let [field, body] = [(); 2].map(|_| self.formula("T::SIZE"));
        let generics = "T: Wire<u8>, const N: usize";
        let own = self.value();
        format!(
            "{items}
             {ATTRIBUTE} struct S<{generics}>([u8; {field}], core::marker::PhantomData<T>);
             fn field<{generics}>() -> usize {{ {field} }}
             {ATTRIBUTE} fn body<{generics}>(_: T, _: [(); N]) -> (usize, usize) {{ {local} {wrapper}(([0u8; {body}].len(), {body})){unwrap} }}
             pub fn run() -> [(usize, usize); 2] {{ [(size_of::<S<P<2>, {own}>>(), field::<P<2>, {own}>()), body(P::<1>, [(); {own}])] }}"
        )
        .replace('\n', " ")
    }
}

/// Program `index` is on line `index + 2`.
fn source(programs: &[Option<String>]) -> String {
    let mut source = "#![allow(warnings)]\n".to_owned();
    let mut calls = String::new();
    for (index, program) in programs.iter().enumerate() {
        if let Some(program) = program {
            source += &format!("mod p{index} {{ {program} }}");
            calls += &format!(
                "for (length, value) in p{index}::run() {{ assert_eq!(length, value, \"{index}\"); }}"
            );
        }
        source += "\n";
    }
    source + &format!("pub fn main() {{ {calls} }}")
}

fn check(seed: u64, count: usize, solver: Solver) {
    let mut author = Author {
        rng: Rng::with_seed(seed),
        is_hard: false,
    };
    let mut programs = Vec::new();
    let mut are_hard = Vec::new();
    for _ in 0..count {
        programs.push(Some(author.program()));
        are_hard.push(std::mem::take(&mut author.is_hard));
    }
    // rustc stops after each phase that has an error, so this takes several turns.
    let name = format!("programs_{solver:?}");
    loop {
        let outcome = COMPILER.build(&name, &source(&programs), solver);
        if outcome.passed {
            break;
        }
        let errors = outcome.diagnostics("error");
        assert!(!errors.is_empty(), "{}", outcome.errors);
        for (message, line) in errors {
            assert!(are_hard[line - 2], "{message}\n{:?}", programs[line - 2]);
            programs[line - 2] = None;
        }
    }
    COMPILER.execute(&name, &source(&programs), solver);
    let kept = programs.iter().flatten().count();
    assert!((count / 2..count).contains(&kept), "{kept}");
}

#[test]
fn lengths_are_rusts_or_rejected_on_the_current_solver() {
    check(1, 60, Solver::Current);
}

#[test]
fn lengths_are_rusts_or_rejected_on_the_next_solver() {
    check(2, 40, Solver::Next);
}

#[test]
#[ignore = "the benchmark runs it"]
fn at_length() {
    for seed in 10..20 {
        check(seed, 150, Solver::BOTH[seed as usize % 2]);
    }
}
