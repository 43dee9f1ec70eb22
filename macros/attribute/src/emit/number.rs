//! A formula as the type that evaluates it.
//!
//! ```text
//! Input:  N + 1
//! Output: Apply<Add<usize>, <() as Entry<N>>::Number, U1>
//! ```

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};

use super::paths::Printer;
use crate::formula::{Check, Form, Formula, Term};

const LARGEST_ALIAS: u128 = 1024;

/// Writes one of `denary`'s aliases or types with these arguments.
pub type Applier<'a> = &'a dyn Fn(&str, &[TokenStream]) -> TokenStream;

impl Printer<'_> {
    pub fn digits(&self, magnitude: u128) -> TokenStream {
        let Self { span, root, .. } = self;
        if magnitude <= LARGEST_ALIAS {
            let name = format_ident!("U{magnitude}", span = *span);
            return quote_spanned!(*span=> #root::consts::#name);
        }
        let high = self.digits(magnitude / 10);
        let low = format_ident!("D{}", magnitude % 10, span = *span);
        quote_spanned!(*span=> #root::repr::Dig<#high, #root::repr::#low>)
    }

    pub fn generic(&self, name: &str, arguments: &[TokenStream]) -> TokenStream {
        let item = self.item(name);
        quote_spanned!(self.span=> #item<#(#arguments),*>)
    }

    pub fn operation(&self, name: &str, term: &Term) -> TokenStream {
        self.generic(name, &Vec::from_iter(term.ty.iter().map(|ty| self.ty(ty))))
    }

    /// The outermost level of `term`, around `operands` that are printed already.
    pub fn level(&self, term: &Term, operands: &[TokenStream], apply: Applier) -> TokenStream {
        let Self {
            span,
            root,
            private,
            ..
        } = self;
        let choice =
            |name: &str| apply("Apply", &[apply(name, &operands[1..]), operands[0].clone()]);
        match &term.form {
            Form::Literal {
                is_negative: false,
                magnitude,
            } => self.digits(*magnitude),
            Form::Literal { magnitude, .. } => {
                let magnitude = self.digits(*magnitude);
                quote_spanned!(*span=> #root::repr::Negated<#magnitude>)
            }
            Form::Concrete(concrete) => {
                self.generic("ValueOf", &[self.operand(concrete, term.known_type())])
            }
            Form::Parameter(name, primitive) => {
                let table = self.table(*primitive);
                quote_spanned!(*span=> <() as #table::Entry<{ #name }>>::Number)
            }
            Form::Number(number) => number.to_token_stream(),
            Form::TypeConst(constant) => {
                let path = constant.path();
                quote_spanned!(*span=> <#path as #private::TypeConst>::Value)
            }
            Form::Operation(name) => {
                apply("Apply", &[&[self.operation(name, term)], operands].concat())
            }
            Form::If => choice("IfElse"),
            Form::And => choice("AndThen"),
            Form::Or => choice("OrElse"),
            Form::Call(callee) => {
                let function = self.callees.translation(callee, *span);
                let count = Literal::usize_unsuffixed(callee.count).into_token_stream();
                let calling = self.generic("Calling", &[function, count]);
                let mut padded = operands.to_vec();
                padded.resize(operands.len().next_multiple_of(2).max(2), self.digits(0));
                let passing =
                    |next, pair: &[TokenStream]| apply("Passing", &[&[next], pair].concat());
                let call = padded[2..].chunks(2).rfold(calling, passing);
                apply("Apply", &[&[call], &padded[..2]].concat())
            }
            Form::Local(index) => {
                format_ident!("DenaryLocal{index}", span = *span).into_token_stream()
            }
            // These are only in a `const fn`, where `translation.rs` prints them.
            Form::Recursion | Form::Let => TokenStream::new(),
        }
    }

    pub fn number(&self, term: &Term) -> TokenStream {
        let operands = Vec::from_iter(term.operands.iter().map(|operand| self.number(operand)));
        match (&term.form, &term.operands[..]) {
            (Form::Operation(name), [left, _]) if left.plain_literal().is_some() => self.generic(
                "ApplyAfter",
                &[&[self.operation(name, term)], &operands[..]].concat(),
            ),
            _ => self.level(term, &operands, &|name, arguments| {
                self.generic(name, arguments)
            }),
        }
    }

    /// The number with its checks inside it, for a place that can have no bounds.
    pub fn checked_number(&self, formula: &Formula) -> TokenStream {
        let private = &self.private;
        let checked = |number, check: &Check| {
            let claim = self.ty(&check.claim);
            let taken = self.ty(&check.taken);
            quote_spanned!(self.span=> <#claim as #private::Is<#taken>>::Then<#number>)
        };
        formula
            .checks
            .iter()
            .fold(self.number(&formula.term), checked)
    }

    /// A type such as `Const<12>`, for the `number` of `formula`.
    pub fn constant(&self, formula: &Formula, number: &TokenStream) -> TokenStream {
        let table = self.table_of(&formula.ty);
        quote_spanned!(self.span=> <#number as #table::ToConst>::Const)
    }
}
