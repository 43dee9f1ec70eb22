//! Seeded functions and conditions over mixed kinds, against the interpreter. Each is also written
//! with `+ 0`, `* 1` and brackets strewn through it, which must change no result.

use denary_harness::Solver;
use fastrand::Rng;
use num_rational::BigRational as Value;

use crate::COMPILER;
use crate::interpreter::{Call, Condition, Expr, Function, Kind};

const NUMBERS: [Kind; 5] = [Kind::Nat, Kind::Int, Kind::Dec, Kind::Ratio, Kind::Complex];
const BLOCKS: u64 = 40;
/// Calls within calls on decimals can pass the next solver's default limit.
const PREAMBLE: &str = "#![recursion_limit = \"256\"]
    use denary::prelude::*;
    const fn undefined<R>(_: Option<Undefined<R>>) {}
";

/// Makes the parts of one function's body.
struct Author<'a> {
    rng: &'a mut Rng,
    functions: &'a [Function],
    parameters: &'a [Kind],
    arithmetic: Kind,
}

impl Author<'_> {
    /// An expression whose operands are of no kind wider than `widest`.
    fn expr(&mut self, depth: u32, widest: Kind) -> Expr {
        let parameter = self.rng.usize(..self.parameters.len());
        let callee = self.rng.usize(..self.functions.len().max(1));
        match self.rng.u8(if depth == 0 { 0..3 } else { 2..10 }) {
            1 | 2 if self.parameters[parameter] <= widest => Expr::Parameter(parameter),
            3..=6 => {
                let operator = ['+', '-', '*', '/', '/'][self.rng.usize(..5)];
                Expr::Binary(
                    operator,
                    Box::new([(); 2].map(|()| self.expr(depth - 1, widest))),
                )
            }
            7 | 8
                if self
                    .functions
                    .get(callee)
                    .is_some_and(|callee| callee.kind <= widest) =>
            {
                let kinds = self.functions[callee].parameters.iter();
                Expr::Call(
                    callee,
                    kinds.map(|&kind| self.argument(depth - 1, kind)).collect(),
                )
            }
            9 => Expr::If(
                Box::new(self.condition(depth - 1)),
                Box::new([(); 2].map(|()| self.expr(depth - 1, widest))),
            ),
            _ if self.arithmetic >= Kind::Dec && self.rng.bool() => {
                Expr::Literal(25 * self.rng.u32(1..12))
            }
            _ => Expr::Literal(100 * self.rng.u32(1..8)),
        }
    }

    /// A formula is converted to the parameter's kind, but a lone operand must be of it.
    fn argument(&mut self, depth: u32, kind: Kind) -> Expr {
        match self.expr(depth, Kind::Complex) {
            formula @ Expr::Binary(..) => formula,
            _ => self.expr(depth, kind),
        }
    }

    fn condition(&mut self, depth: u32) -> Condition {
        let [left, right] = [(); 2].map(|()| self.expr(depth, Kind::Complex));
        match self.rng.u8(..5) {
            0 if depth > 0 => Condition::And(Box::new([(); 2].map(|()| self.condition(depth - 1)))),
            1 => Condition::Equal(left, right),
            // The same quotient on both sides, of which one has a further operand.
            2 => Condition::Equal(
                left.clone(),
                Expr::Binary(
                    '+',
                    Box::new([left, Expr::Binary('*', Box::new([right, Expr::Literal(0)]))]),
                ),
            ),
            _ => Condition::Less(left, right),
        }
    }
}

/// Writes expressions; with a generator, it strews neutral operations through them.
struct Writer(Option<Rng>);

impl Writer {
    fn expr(&mut self, expr: &Expr) -> String {
        let text = match expr {
            Expr::Literal(hundredths) => (f64::from(*hundredths) / 100.0).to_string(),
            Expr::Parameter(index) => format!("P{index}"),
            Expr::Binary(operator, pair) => format!(
                "({} {operator} {})",
                self.expr(&pair[0]),
                self.expr(&pair[1])
            ),
            Expr::Call(index, arguments) => {
                format!(
                    "F{index}({})",
                    Vec::from_iter(arguments.iter().map(|argument| self.expr(argument))).join(", ")
                )
            }
            Expr::If(condition, pair) => {
                format!(
                    "(if {} {{ {} }} else {{ {} }})",
                    self.condition(condition),
                    self.expr(&pair[0]),
                    self.expr(&pair[1])
                )
            }
        };
        match self.0.as_mut().map(|rng| rng.u8(..8)) {
            Some(0) => format!("({text} + 0)"),
            Some(1) => format!("({text} * 1)"),
            Some(2) => format!("(({text}))"),
            _ => text,
        }
    }

    fn condition(&mut self, condition: &Condition) -> String {
        match condition {
            Condition::Less(left, right) => format!("{} < {}", self.expr(left), self.expr(right)),
            Condition::Equal(left, right) => format!("{} == {}", self.expr(left), self.expr(right)),
            Condition::And(both) => format!(
                "{} && {}",
                self.condition(&both[0]),
                self.condition(&both[1])
            ),
        }
    }
}

fn header(name: &str, parameters: &[Kind]) -> String {
    let declared = parameters
        .iter()
        .enumerate()
        .map(|(index, kind)| format!("P{index}: {kind:?},"));
    format!("type {name}<{}>", String::from_iter(declared))
}

/// Arguments of these kinds, and their spelling.
fn arguments(rng: &mut Rng, kinds: &[Kind]) -> (Vec<Option<Value>>, Vec<String>) {
    let argument = |kind: &Kind| {
        let (numer, denom) = match kind {
            Kind::Nat => (rng.i32(0..15), 1),
            Kind::Int => (rng.i32(-9..15), 1),
            Kind::Dec => (rng.i32(-9..30), 2),
            _ => (rng.i32(-9..30), 3),
        };
        let name = format!("{kind:?}").to_lowercase();
        (
            Some(Value::new(numer.into(), denom.into())),
            format!("{name}!({numer} / {denom})"),
        )
    };
    kinds.iter().map(argument).unzip()
}

/// A module of functions, with assertions of what the interpreter gives.
fn block(seed: u64, mut writer: Writer) -> String {
    let (mut rng, mut functions) = (Rng::with_seed(seed), Vec::new());
    let (mut items, mut checks) = (String::new(), String::new());
    let kinds = |rng: &mut Rng| vec![Kind::Nat, NUMBERS[rng.usize(..4)]];
    for index in 0..4 {
        let (parameters, kind) = (kinds(&mut rng), NUMBERS[rng.usize(..5).min(rng.usize(..6))]);
        let mut author = Author {
            rng: &mut rng,
            functions: &functions,
            parameters: &parameters,
            arithmetic: kind,
        };
        let body = Expr::If(
            Box::new(author.condition(2)),
            Box::new([author.expr(2, kind), author.expr(1, kind)]),
        );
        items += &format!(
            "{}: {kind:?} = {};\n",
            header(&format!("F{index}"), &parameters),
            writer.expr(&body)
        );
        let (arguments, spelled) = arguments(&mut rng, &parameters);
        let call = Call {
            functions: &functions,
            arithmetic: kind,
            kinds: &parameters,
            arguments,
        };
        let found = format!("F{index}<{}>", spelled.join(", "));
        checks += &match call.value(&body) {
            Some(value) => format!("static_assert!({found} == ratio!({value}));\n"),
            None => format!("const _: () = undefined(None::<{found}>);\n"),
        };
        functions.push(Function {
            parameters,
            kind,
            body,
        });
    }
    for (index, (kind, then, otherwise)) in [
        (": Bool", "true", "false"),
        (": List", "list![1]", "list![]"),
        ("", "u8", "u16"),
    ]
    .into_iter()
    .enumerate()
    {
        let parameters = kinds(&mut rng);
        let condition = Author {
            rng: &mut rng,
            functions: &functions,
            parameters: &parameters,
            arithmetic: Kind::Exact,
        }
        .condition(2);
        let (arguments, spelled) = arguments(&mut rng, &parameters);
        let holds = Call {
            functions: &functions,
            arithmetic: Kind::Exact,
            kinds: &parameters,
            arguments,
        }
        .holds(&condition);
        let text = writer.condition(&condition);
        items += &format!(
            "{}{kind} = if {text} {{ {then} }} else {{ {otherwise} }};\n",
            header(&format!("G{index}"), &parameters)
        );
        let found = format!("G{index}<{}>", spelled.join(", "));
        checks += &match holds.map(|holds| if holds { then } else { otherwise }) {
            Some(truth @ ("true" | "false")) => {
                format!("const _: Option<cond!({truth})> = None::<{found}>;\n")
            }
            Some(result) => format!("const _: Option<{result}> = None::<{found}>;\n"),
            None => format!("const _: () = undefined(None::<{found}>);\n"),
        };
        checks += &outside(&mut rng, &mut writer, &parameters);
    }
    format!("mod block{seed} {{ use super::*; denary::type_fn! {{\n{items}}}\n{checks}}}\n")
}

/// A condition in `cond!`, whose operands are aliases.
fn outside(rng: &mut Rng, writer: &mut Writer, parameters: &[Kind]) -> String {
    let condition = Author {
        rng,
        functions: &[],
        parameters,
        arithmetic: Kind::Exact,
    }
    .condition(2);
    let (arguments, spelled) = arguments(rng, parameters);
    let found = format!("cond!({})", writer.condition(&condition));
    let check = match (Call {
        functions: &[],
        arithmetic: Kind::Exact,
        kinds: parameters,
        arguments,
    })
    .holds(&condition)
    {
        Some(holds) => format!("assert!(<{found}>::BOOL == {holds})"),
        None => format!("undefined(None::<{found}>)"),
    };
    format!(
        "const _: () = {{ type P0 = {}; type P1 = {}; {check} }};\n",
        spelled[0], spelled[1]
    )
}

fn check(solver: Solver, is_strewn: bool) {
    let mut source = PREAMBLE.to_owned();
    source.extend(
        (0..BLOCKS).map(|seed| block(seed, Writer(is_strewn.then(|| Rng::with_seed(seed))))),
    );
    let outcome = COMPILER.check(
        &format!("generated_{solver:?}_{is_strewn}"),
        &source,
        solver,
    );
    assert!(outcome.passed, "{}", outcome.errors);
    let defined = source.matches("static_assert!").count() as u64;
    assert!(defined > 2 * BLOCKS, "most of the functions are undefined");
}

#[test]
fn the_current_solver_follows_the_rule() {
    check(Solver::Current, false);
}

#[test]
fn the_next_solver_follows_the_rule() {
    check(Solver::Next, false);
}

#[test]
fn neutral_operations_change_no_result() {
    check(Solver::Current, true);
}
