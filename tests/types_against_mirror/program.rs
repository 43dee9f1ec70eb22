//! A program of checks, and the operands to fill it with.

use std::fmt::Display;
use std::str::FromStr;

use denary::mirror::{Complex, Dec, Int, Nat, Ratio, Reason, Sci};
use denary_harness::{COMPILER, Solver};

const HEADER: &str = "
use core::marker::PhantomData;
use denary::prelude::*;

struct Same<Expected: Is<Found>, Found>(Expected, Found);
trait Is<Other> {}
impl<T> Is<T> for T {}

const fn same_text(left: &str, right: &str) -> bool {
    let (left, right, mut index) = (left.as_bytes(), right.as_bytes(), 0);
    while index < left.len() && index < right.len() && left[index] == right[index] {
        index += 1;
    }
    index == left.len() && index == right.len()
}
";

/// A mirror value that can be written as a number type.
pub trait Spelled: Display {
    const MACRO: &'static str;
    /// Whether the spelling is a plain type. If not, the solver works on both sides of a check,
    /// and so the text is checked too.
    const IS_PLAIN: bool = true;

    fn expression(&self) -> String {
        self.to_string()
    }

    fn spelled(&self) -> String {
        format!("{}!({})", Self::MACRO, self.expression())
    }
}

impl<T: Spelled> Spelled for &T {
    const MACRO: &'static str = T::MACRO;
    const IS_PLAIN: bool = T::IS_PLAIN;

    fn expression(&self) -> String {
        T::expression(self)
    }
}

impl Spelled for Nat {
    const MACRO: &str = "nat";
}

impl Spelled for Int {
    const MACRO: &str = "int";
}

impl Spelled for Dec {
    const MACRO: &str = "dec";
}

impl Spelled for Ratio {
    const MACRO: &str = "ratio";
    const IS_PLAIN: bool = false;
}

impl Spelled for Complex {
    const MACRO: &str = "complex";
    const IS_PLAIN: bool = false;

    fn expression(&self) -> String {
        format!("{} + {} * i", self.re(), self.im())
    }
}

impl Spelled for Sci {
    const MACRO: &str = "sci";

    fn expression(&self) -> String {
        match self.checked_exact() {
            Ok(value) if self.is_exact() => value.spelled(),
            _ => self.to_string(),
        }
    }
}

pub fn parse<T: FromStr<Err: std::fmt::Debug>>(text: impl Display) -> T {
    text.to_string()
        .parse()
        .expect("the test's operand is a number")
}

/// The compiler checks this many in one item for about half the cost of an item each.
const GROUP: usize = 12;

pub struct Program {
    source: String,
    checks: Vec<String>,
    group: usize,
    macro_name: &'static str,
    operands: [String; 2],
}

impl Program {
    pub fn new() -> Self {
        Self {
            source: String::new(),
            checks: Vec::new(),
            group: GROUP,
            macro_name: "",
            operands: Default::default(),
        }
    }

    /// Gives each check an item of its own, so that none gains depth from another's results.
    pub fn apart() -> Self {
        Self {
            group: 1,
            ..Self::new()
        }
    }

    /// Sets the macro of the checks that follow.
    pub fn within<T: Spelled>(&mut self) {
        self.macro_name = T::MACRO;
    }

    /// Sets the macro, and what `$a` and `$b` stand for, in the checks that follow.
    pub fn operands<T: Spelled>(&mut self, a: &T, b: &T) {
        let index = self.source.len();
        self.within::<T>();
        self.operands = [format!("A{index}"), format!("B{index}")];
        self.line(&format!(
            "type $a = {}; type $b = {};",
            a.spelled(),
            b.spelled()
        ));
    }

    fn filled(&self, text: &str) -> String {
        text.replace("$a", &self.operands[0])
            .replace("$b", &self.operands[1])
    }

    pub fn line(&mut self, line: &str) {
        self.source += &self.filled(line);
        self.source.push('\n');
    }

    pub fn same<T: Spelled>(&mut self, expression: &str, answer: T) {
        self.checked(expression, Ok(answer));
    }

    pub fn checked<T: Spelled>(&mut self, expression: &str, answer: Result<T, Reason>) {
        let result = format!("{}!({expression})", self.macro_name);
        match answer {
            Ok(answer) if T::IS_PLAIN => self.same_type(&result, &answer.spelled()),
            Ok(answer) => {
                let text = answer.to_string();
                self.text(&result, &text);
                // Reducing a longer spelling would itself pass the recursion limit.
                if text.len() < 60 {
                    self.same_type(&result, &answer.spelled());
                }
            }
            Err(reason) => self.same_type(&result, &format!("Undefined<{reason:?}>")),
        }
    }

    pub fn text(&mut self, number: &str, text: &str) {
        self.line(&format!(
            "const _: () = assert!(same_text(<{number}>::STR, {text:?}));"
        ));
    }

    pub fn ordered(&mut self, ordering: std::cmp::Ordering) {
        let sign = "if $a < $b { 0 } else if $a == $b { 1 } else { 2 }";
        self.same(sign, Int::from(ordering as i8 + 1));
    }

    pub fn same_type(&mut self, found: &str, expected: &str) {
        self.checks
            .push(self.filled(&format!("Same<{expected}, {found}>,")));
    }

    fn whole(&self) -> String {
        // The compiler works out a declaration's type once, and that of an expression twice.
        let items = self
            .checks
            .chunks(self.group)
            .enumerate()
            .map(|(index, checks)| {
                format!(
                    "trait Check{index} {{ const _SAME: ({}); }}\n",
                    checks.concat()
                )
            });
        format!("{HEADER}{}{}", self.source, String::from_iter(items))
    }

    pub fn compile(self, name: &str, solver: Solver) {
        let has_checks = !self.checks.is_empty()
            || self.source.contains("const _")
            || self.source.contains("static_assert!");
        assert!(has_checks, "{name} checks nothing");
        let outcome = COMPILER.check(name, &self.whole(), solver);
        let errors: Vec<&str> = outcome
            .errors
            .lines()
            .filter(|line| line.starts_with("error") || line.contains("const _"))
            .take(60)
            .collect();
        assert!(
            outcome.passed,
            "{name}.rs does not compile:\n{}",
            errors.join("\n")
        );
    }
}

#[test]
fn a_wrong_answer_fails() {
    let mut program = Program::new();
    program.same_type("nat!(2 + 2)", "nat!(4)");
    program.same_type("nat!(2 + 2)", "nat!(5)");
    for solver in Solver::BOTH {
        let outcome = COMPILER.check("wrong_answer", &program.whole(), solver);
        assert!(
            !outcome.passed && outcome.errors.contains(": Is<"),
            "{}",
            outcome.errors
        );
    }
}
