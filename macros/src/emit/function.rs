//! The items of `type_fn!`: for each function an alias, a hidden struct, and an impl for each part.

use super::assertion::warnings;
use super::code::{Code, PRIVATE, rust};
use super::conditions;
use super::term::hidden;
use crate::kind::Kind;
use crate::lower::{Body, Function, Next, Part};
use crate::resolve::{Form, Term};
use crate::syntax::Token;
use crate::syntax::function::{Function as Header, Parameter};

/// Where a type is written: in which function, and with how many earlier results as parameters.
pub struct Frame<'a> {
    header: Option<&'a Header<'a>>,
    known: usize,
}

pub fn function(Function { resolved, parts }: &Function) -> Code {
    let header = resolved.header;
    let frame = Frame {
        header: Some(header),
        known: 0,
    };
    let mut items = vec![
        alias(header, frame.term(&resolved.body)),
        hidden_struct(header, resolved.is_exposed),
    ];
    for (number, part) in parts.iter().enumerate() {
        items.push(implementation(header, number, part));
    }
    if header.kind != Kind::Any {
        // The path is looked up as any bound is, and its import counts as used.
        items.push(rust!(
            "@ const _: () = { trait _Kind: @ {} };",
            conditions(&header.preamble),
            Code::copy(header.kind_path)
        ));
    }
    if !resolved.divisions.is_empty() {
        items.push(rust!(
            "@ const _: () = { fn _divisions<@>() where @ { @ } };",
            conditions(&header.preamble),
            each(header, &|parameter| Code::copy(parameter.bounded)),
            Code::copy(header.predicates),
            warnings(&frame, &resolved.divisions, false),
        ));
    }
    Code::Sequence(items).at(header.name.id)
}

/// Gives the error, and declares each name all the same, so that its uses add none.
pub fn invalid_items(headers: &[Header], report: &Code) -> Code {
    let mut items = vec![rust!("const _: () = @;", report.clone())];
    for header in headers {
        let body = rust!(
            "$::__private::InvalidFunction<(@), @>",
            markers(header),
            report.clone()
        );
        items.push(alias(header, body).at(header.name.id));
    }
    Code::Sequence(items)
}

fn each(header: &Header, spell: &dyn Fn(&Parameter) -> Code) -> Code {
    let mut parameters = Vec::new();
    for parameter in &header.parameters {
        parameters.push(spell(parameter));
    }
    Code::Commas(parameters)
}

fn markers(header: &Header) -> Code {
    each(header, &|parameter| {
        rust!(
            "$::__private::PhantomData<@>",
            Code::Original(parameter.name.id)
        )
    })
}

fn struct_name(function: &Token) -> Code {
    Code::Name(format!("__{}", function.text()))
}

fn alias(header: &Header, body: Code) -> Code {
    rust!(
        "@ #[allow(type_alias_bounds)] @ type @<@> = @;",
        Code::originals(header.preamble.attributes),
        Code::originals(header.preamble.visibility),
        Code::Original(header.name.id),
        each(header, &|parameter| rust!(
            "@ @",
            Code::copy(parameter.bounded),
            Code::copy(parameter.default)
        )),
        body,
    )
}

fn hidden_struct(header: &Header, is_exposed: bool) -> Code {
    rust!(
        "@ #[doc(hidden)] @ struct @<const __PART: $::__private::Part, __Known, @>($::__private::PhantomData<__Known>, @);",
        conditions(&header.preamble),
        if is_exposed {
            Code::Word("pub")
        } else {
            Code::originals(header.preamble.visibility)
        },
        struct_name(header.name),
        each(header, &|parameter| rust!(
            "@: ?$::__private::Sized @",
            Code::Original(parameter.name.id),
            Code::copy(parameter.default)
        )),
        markers(header),
    )
}

fn implementation(header: &Header, number: usize, part: &Part) -> Code {
    let frame = Frame {
        header: Some(header),
        known: part.known.len(),
    };
    let mut known = Vec::new();
    for (index, kind) in part.known.iter().enumerate() {
        known.push(match kind {
            Kind::Any => Frame::known(index),
            _ => rust!(
                "@: @",
                Frame::known(index),
                Code::item(&[], kind.trait_name())
            ),
        });
    }
    let (family, item) = match part.body {
        Body::Step(kind, _) => (hidden(kind, "Step"), "Out"),
        _ => (Code::item(PRIVATE, "Stage"), "Next"),
    };
    rust!(
        "@ impl<@ @> @ for @ where @ @",
        conditions(&header.preamble),
        each(header, &|parameter| Code::copy(parameter.bounded)),
        Code::Commas(known),
        family,
        frame.part(number, &[]),
        Code::copy(header.predicates),
        rust!("{ type @ = @; }", Code::Word(item), frame.body(&part.body)).at(part.token),
    )
}

impl Frame<'_> {
    pub const OUTSIDE: Self = Self {
        header: None,
        known: 0,
    };

    pub fn known(index: usize) -> Code {
        Code::Name(format!("__Known{index}"))
    }

    /// The struct for a part that takes this one's known results, and then `passed`.
    pub fn part(&self, number: usize, passed: &[Term]) -> Code {
        let Some(header) = self.header else {
            return Code::NOTHING;
        };
        let mut known = Vec::new();
        for index in 0..self.known {
            known.push(Self::known(index));
        }
        let arguments = each(header, &|parameter| Code::Original(parameter.name.id));
        rust!(
            "@<@, (@ @), @>",
            struct_name(header.name),
            Code::Integer(number as u128),
            Code::Commas(known),
            Code::Commas(self.terms(passed)),
            arguments
        )
    }

    fn body(&self, body: &Body) -> Code {
        match body {
            Body::Step(_, result) => self.term(result),
            Body::Return(kind, step) => self.next(Next::Step(*kind, *step)),
            Body::Choose(condition, [then, otherwise], resumes) => {
                let mut state = rust!(
                    "$::__private::Choose<@, @, @>",
                    self.term(condition),
                    self.next(*then),
                    self.next(*otherwise)
                );
                for _ in 0..*resumes {
                    state = rust!("$::__private::Resumed<@>", state);
                }
                state
            }
            Body::Call(callee, call, growing) => {
                let arguments = match call.form {
                    Form::Call(..) => Code::Commas(self.terms(&call.operands)),
                    _ => Code::copy(callee.arguments),
                };
                let mut stage = rust!("@<0, (), @>", struct_name(callee.name), arguments);
                for parameter in growing {
                    let scale = if Kind::Int.includes(parameter.kind) {
                        "Weigh"
                    } else {
                        "WeighParts"
                    };
                    stage = Code::item(PRIVATE, scale)
                        .of(vec![Code::Original(parameter.name.id), stage]);
                }
                Code::item(PRIVATE, "Call").of(vec![stage])
            }
        }
    }

    fn next(&self, next: Next) -> Code {
        match next {
            Next::Stage(number) => self.part(number, &[]),
            Next::Later(number) => rust!("$::__private::Later<@>", self.part(number, &[])),
            Next::Step(kind, number) => hidden(kind, "Return").of(vec![self.part(number, &[])]),
            Next::Truth(holds) => rust!(
                "$::__private::boolean::Return<$::__private::Ready<@>>",
                Code::item(&[], if holds { "True" } else { "False" })
            ),
        }
    }
}
