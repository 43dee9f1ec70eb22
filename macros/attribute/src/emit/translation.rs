//! The body of a `const fn` as the functions of a `type_fn!`, which evaluates only the branch that is taken.
//!
//! ```text
//! Input:  const fn half(n: usize) -> usize { let m = n + 1; m / 2 }
//! Output: type Part0<Local0: Int>: Int = Part1(Local0, Apply(Add<usize>, Local0, U1));
//!         type Part1<Local0: Int, Local1: Int>: Int = Apply(Div<usize>, Local1, U2);
//! ```

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote_spanned};

use super::paths::Printer;
use crate::formula::{Form, Term};

struct Translator<'a> {
    printer: &'a Printer<'a>,
    parts: Vec<TokenStream>,
}

/// The functions, of which `DenaryPart0` takes `count` operands and returns `body`.
pub fn functions(body: &Term, count: usize, printer: &Printer) -> Vec<TokenStream> {
    let mut translator = Translator {
        printer,
        parts: Vec::new(),
    };
    translator.part(0, count, body);
    translator.parts
}

impl Translator<'_> {
    fn locals(&self, count: usize) -> Vec<Ident> {
        (0..count)
            .map(|index| format_ident!("DenaryLocal{index}", span = self.printer.span))
            .collect()
    }

    /// Adds a function of `count` locals, of which those from `first_new` on are new, and returns its name.
    /// Rust evaluates a local that is never used, so an undefined one is the result.
    fn part(&mut self, first_new: usize, count: usize, body: &Term) -> Ident {
        let Printer {
            span,
            root,
            private,
            ..
        } = self.printer;
        let index = self.parts.len();
        self.parts.push(TokenStream::new());
        let name = format_ident!("DenaryPart{index}", span = *span);
        let body = self.expression(body, count);
        let all = self.locals(count);
        let new = &all[first_new..];
        self.parts[index] = quote_spanned! {*span=>
            pub type #name<#(#all: #root::Int),*>: #root::Int =
                if #(#private::IsDefined<#new>)&&* { #body } else { 0 };
        };
        name
    }

    /// `count` locals are in scope.
    fn expression(&mut self, term: &Term, count: usize) -> TokenStream {
        let printer = self.printer;
        let Printer { span, private, .. } = printer;
        let apply = |name: &str, arguments: &[TokenStream]| {
            let item = printer.item(name);
            quote_spanned!(*span=> #item(#(#arguments),*))
        };
        if let (Form::Let, [value, rest]) = (&term.form, &term.operands[..]) {
            let value = self.expression(value, count);
            let name = self.part(count, count + 1, rest);
            let outer = self.locals(count);
            let call = quote_spanned!(*span=> #name(#(#outer,)* #value));
            return if rest.recurses() {
                call
            } else {
                apply("Once", &[call])
            };
        }
        let operands = Vec::from_iter(
            term.operands
                .iter()
                .map(|operand| self.expression(operand, count)),
        );
        match (&term.form, &operands[..]) {
            (Form::If, [test, a, b]) => {
                quote_spanned!(*span=> if #private::IsNonZero(#test) { #a } else { #b })
            }
            (Form::And, [a, b]) => {
                quote_spanned!(*span=> if #private::IsNonZero(#a) { #b } else { 0 })
            }
            (Form::Or, [a, b]) => {
                quote_spanned!(*span=> if #private::IsNonZero(#a) { 1 } else { #b })
            }
            (Form::Recursion, _) => quote_spanned!(*span=> DenaryPart0(#(#operands),*)),
            _ => printer.level(term, &operands, &apply),
        }
    }
}
