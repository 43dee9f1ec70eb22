//! Cuts a function's body into parts that the solver works out only when it gets to them.
//!
//! The solver works out every argument of a type, so a plain `If<C, A, B>` would run both branches and
//! a recursion would never end. So each branch becomes an impl of its own, a *part*, which is named but
//! not run until it is chosen. A *stage* is a part that chooses, and a *step* is one that computes:
//!
//! ```text
//! if N < 2 { N } else { F(N - 1) + 1 }     0: stage, which tests N < 2 and goes on to 1 or 2
//!                                          1: step, N
//!                                          2: step, F(N - 1) + 1
//! ```
//!
//! `denary`'s `engine::function` runs them.

mod recursion;
#[cfg(test)]
mod tests;

use crate::error::TokenId;
use crate::kind::Kind;
use crate::resolve::{self, Callee, Form, Term};
use crate::syntax::Logic;
use crate::syntax::function::Parameter;
use recursion::{choice, is_same, recursions, settled, with_known};

/// A function with no choice left inside a formula.
pub struct Function<'a> {
    pub resolved: resolve::Function<'a>,
    /// A part's number is its index.
    pub parts: Vec<Part<'a>>,
}

pub struct Part<'a> {
    pub token: TokenId,
    /// The kinds of the earlier results that it takes, beside the function's parameters.
    pub known: Vec<Kind>,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    /// Goes on to a function of the block, with the arguments of this call. A number that doubles in an
    /// endless loop would take hours to reach the limit on calls. So the parameters listed, which may
    /// grow, are first *weighed*: read digit by digit, which overflows once they are too long.
    Call(Callee<'a>, Term<'a>, Vec<&'a Parameter<'a>>),
    /// The last field is how often to resume a `Next::Later` that this leads to.
    Choose(Term<'a>, [Next; 2], usize),
    /// Ends the stages, at a step.
    Return(Kind, usize),
    Step(Kind, Term<'a>),
}

/// What follows a condition.
#[derive(Clone, Copy)]
pub enum Next {
    Stage(usize),
    /// A stage that the first of its chain is to run, once those between have returned.
    Later(usize),
    Step(Kind, usize),
    Truth(bool),
}

/// What holds on the way to a part.
#[derive(Clone, Copy)]
struct Context<'k> {
    /// The kind of its result.
    kind: Kind,
    known: &'k [Kind],
    /// How many `if`s have been lifted out of a formula.
    lifted: usize,
    /// How many stages led to this one.
    depth: usize,
}

/// Each stage of an `else if` chain runs inside the one before, and so uses up the recursion limit.
const MOST_NESTED_STAGES: usize = 12;

struct Cutter<'a> {
    parameters: &'a [Parameter<'a>],
    parts: Vec<Part<'a>>,
}

pub fn function(mut resolved: resolve::Function<'_>) -> Function<'_> {
    let mut cutter = Cutter {
        parameters: &resolved.header.parameters,
        parts: Vec::new(),
    };
    let context = Context {
        kind: resolved.header.kind,
        known: &[],
        lifted: 0,
        depth: 0,
    };
    resolved.body = cutter.staged(&resolved.body, context);
    for division in &mut resolved.divisions {
        for unknown in &mut division.unknowns {
            *unknown = cutter.formula(unknown, context);
        }
    }
    Function {
        resolved,
        parts: cutter.parts,
    }
}

impl<'a> Cutter<'a> {
    /// `term`, with a stage in place of each choice.
    fn formula(&mut self, term: &Term<'a>, context: Context) -> Term<'a> {
        if term.is_lazy() {
            let staged = self.staged(
                term,
                Context {
                    kind: term.kind,
                    ..context
                },
            );
            return Term {
                conversion: term.conversion,
                ..staged
            };
        }
        term.map_operands(&mut |operand| self.formula(operand, context))
    }

    fn staged(&mut self, term: &Term<'a>, context: Context) -> Term<'a> {
        let stage = self.stage(
            term,
            Context {
                depth: 0,
                ..context
            },
        );
        let pauses = self.pauses(stage);
        if let Body::Choose(.., resumes) = &mut self.parts[stage].body {
            *resumes = pauses;
        }
        Term::new(
            Form::Stage(stage, self.may_loop(stage)),
            context.kind,
            term.token,
            Vec::new(),
        )
    }

    fn may_loop(&self, stage: usize) -> bool {
        match &self.parts[stage].body {
            Body::Call(..) => true,
            Body::Choose(_, branches, _) => branches
                .iter()
                .any(|next| matches!(next, Next::Stage(stage) | Next::Later(stage) if self.may_loop(*stage))),
            _ => false,
        }
    }

    /// The most `Next::Later`s on any way from `stage` to a result.
    fn pauses(&self, stage: usize) -> usize {
        let after = |next: Next| match next {
            Next::Stage(stage) => self.pauses(stage),
            Next::Later(stage) => self.pauses(stage) + 1,
            _ => 0,
        };
        match self.parts[stage].body {
            Body::Choose(_, [then, otherwise], _) => after(then).max(after(otherwise)),
            _ => 0,
        }
    }

    /// Reserves the next number for a part, whose body the caller fills in. A function starts at part 0.
    fn begin(&mut self, term: &Term, context: Context) -> usize {
        let (known, body) = (context.known.to_vec(), Body::Return(context.kind, 0));
        self.parts.push(Part {
            token: term.token,
            known,
            body,
        });
        self.parts.len() - 1
    }

    fn stage(&mut self, term: &Term<'a>, context: Context) -> usize {
        let number = self.begin(term, context);
        self.parts[number].body =
            match (tail_call(term, context.kind), choice(term, context.lifted)) {
                (Some(callee), _) => {
                    Body::Call(callee, self.formula(term, context), self.growing(term))
                }
                (_, Some(choice)) => self.choose(choice, term, context),
                _ => Body::Return(context.kind, self.step(term, context)),
            };
        number
    }

    /// Settles `choice`, which is `whole` or a part of it.
    fn choose(&mut self, choice: &Term<'a>, whole: &Term<'a>, context: Context) -> Body<'a> {
        let condition = self.formula(&choice.operands[0], context);
        let mut follow = |branch: usize| {
            if choice.token == whole.token {
                return self.next(&choice.operands[branch], context);
            }
            let lifted = context.lifted + 1;
            self.next(
                &settled(whole, choice.token, branch),
                Context { lifted, ..context },
            )
        };
        let branches = match choice.form {
            Form::Logic(Logic::Or) => [Next::Truth(true), follow(1)],
            Form::Logic(_) => [follow(1), Next::Truth(false)],
            _ => [follow(1), follow(2)],
        };
        Body::Choose(condition, branches, 0)
    }

    fn next(&mut self, term: &Term<'a>, context: Context) -> Next {
        if tail_call(term, context.kind).is_some() || choice(term, context.lifted).is_some() {
            let depth = context.depth + 1;
            let stage = self.stage(term, Context { depth, ..context });
            if depth % MOST_NESTED_STAGES == 0 {
                Next::Later(stage)
            } else {
                Next::Stage(stage)
            }
        } else {
            Next::Step(context.kind, self.step(term, context))
        }
    }

    /// The next solver counts each operation around a recursive call toward its limit. So a call
    /// that lies deep in a formula is made first, and its result passed to a further step.
    fn step(&mut self, term: &Term<'a>, context: Context) -> usize {
        let (number, mut calls) = (self.begin(term, context), Vec::new());
        let result = if recursions(term, 0, &mut calls) > Some(1) {
            let (mut known, mut rest, mut passed) =
                (context.known.to_vec(), term.clone(), Vec::new());
            let mut made: Vec<&Term> = Vec::new();
            for &call in &calls {
                if !made.iter().any(|earlier| is_same(earlier, call)) {
                    rest = with_known(&rest, call, known.len());
                    known.push(call.kind);
                    made.push(call);
                }
            }
            let step = self.step(
                &rest,
                Context {
                    known: &known,
                    ..context
                },
            );
            for &call in &made {
                passed.push(Term {
                    conversion: None,
                    ..self.formula(call, context)
                });
            }
            Term::new(Form::Step(step), context.kind, term.token, passed)
        } else {
            self.formula(term, context)
        };
        self.parts[number].body = Body::Step(context.kind, result);
        number
    }

    /// The parameters whose place in `call` holds something that may grow.
    fn growing(&self, call: &Term) -> Vec<&'a Parameter<'a>> {
        let mut growing = Vec::new();
        for (index, parameter) in self.parameters.iter().enumerate() {
            if Kind::Ratio.includes(parameter.kind)
                && !call.operands.get(index).is_some_and(is_steady)
            {
                growing.push(parameter);
            }
        }
        growing
    }
}

/// Whether an argument is such as `N`, `N - 1` or `A % B`, which a loop cannot make much longer.
fn is_steady(argument: &Term) -> bool {
    match (argument.operator(), &argument.operands[..]) {
        ("+" | "-", [left, right]) => {
            left.is_opaque()
                && matches!(right.form, Form::Literal(_))
                && Kind::Int.includes(right.kind)
        }
        (operator, _) => {
            operator == "%" || matches!(argument.form, Form::Type(..) | Form::Literal(_))
        }
    }
}

/// The callee, if `term` is a call that can run as the next turn of a loop. `F(F(N - 1))` cannot: its
/// argument would start a loop inside this one, and each such loop takes much of the recursion limit.
fn tail_call<'a>(term: &Term<'a>, kind: Kind) -> Option<Callee<'a>> {
    let callee = term.callee()?;
    let recurses = term
        .operands
        .iter()
        .any(|operand| recursions(operand, 0, &mut Vec::new()).is_some());
    (term.kind == kind && !recurses && !callee.arguments_lead_back).then_some(callee)
}
