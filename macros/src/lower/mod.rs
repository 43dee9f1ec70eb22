//! Cuts a function's body into parts that the solver works out only when it gets to them.
//!
//! A part is a *stage*, which chooses, or a *step*, which computes. `denary`'s `engine::function`
//! runs them.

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
    /// Goes on to a function of the block, with the arguments of this call. First it weighs the
    /// parameters that may be growing without end.
    Call(Callee<'a>, Term<'a>, Vec<&'a Parameter<'a>>),
    Choose(Term<'a>, [Next; 2]),
    /// Ends the stages, at a step.
    Return(Kind, usize),
    Step(Kind, Term<'a>),
}

/// What follows a condition.
#[derive(Clone, Copy)]
pub enum Next {
    Stage(usize),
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
}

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
        let stage = self.stage(term, context);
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
            Body::Choose(_, branches) => branches
                .iter()
                .any(|next| matches!(next, Next::Stage(stage) if self.may_loop(*stage))),
            _ => false,
        }
    }

    /// Numbers a part before those inside it, and so before its body is known.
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
        Body::Choose(condition, branches)
    }

    fn next(&mut self, term: &Term<'a>, context: Context) -> Next {
        if tail_call(term, context.kind).is_some() || choice(term, context.lifted).is_some() {
            Next::Stage(self.stage(term, context))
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

/// The function that a stage can go on to. One whose arguments recursed would use up the depth of a
/// loop at each level.
fn tail_call<'a>(term: &Term<'a>, kind: Kind) -> Option<Callee<'a>> {
    let callee = term.callee()?;
    let recurses = term
        .operands
        .iter()
        .any(|operand| recursions(operand, 0, &mut Vec::new()).is_some());
    (term.kind == kind && !recurses && !callee.arguments_lead_back).then_some(callee)
}
