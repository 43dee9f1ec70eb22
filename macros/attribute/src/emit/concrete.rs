//! The concrete expressions of a formula, which rustc evaluates.
//!
//! ```text
//! Input:  TAG
//! Output: Operand<0, { part(TAG, 1) }, { part(TAG, 2) }, …>
//! ```

use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;

use super::paths::Printer;
use crate::formula::{Concrete, Form, Term};
use crate::primitive::Primitive;

impl Printer<'_> {
    /// Evaluates `concrete` as `denary_operand`, and then `result`. Returns 0 unless its guard holds.
    fn evaluating(
        &self,
        concrete: &Concrete,
        known: Option<Primitive>,
        result: TokenStream,
    ) -> TokenStream {
        let Self { span, private, .. } = self;
        let expr = &concrete.expr;
        let value = match known.map(|known| known.path(*span)) {
            Some(ty) => quote_spanned!(*span=> : #ty = #expr),
            None if self.callees.is_in_a_function() => {
                quote_spanned!(*span=> = #private::Probe(#private::Some(#expr)).value())
            }
            None => quote_spanned!(*span=> = #expr),
        };
        let block = quote_spanned!(*span=> { let denary_operand #value; #result });
        match &concrete.guard {
            Some(guard) => quote_spanned!(*span=> { if #guard #block else { 0 } }),
            None => block,
        }
    }

    /// No type can take a const argument apart, so the expression is evaluated once for each part.
    pub fn operand(&self, concrete: &Concrete, known: Option<Primitive>) -> TokenStream {
        let Self {
            span,
            root,
            private,
            ..
        } = self;
        let widest = known.unwrap_or(Primitive::I128);
        let part = |index| match Literal::u32_unsuffixed(index) {
            _ if index == 0 && !widest.is_signed() => quote_spanned!(*span=> 0),
            index => {
                let bits = quote_spanned!(*span=> denary_operand as #root::__private::Bits);
                self.evaluating(
                    concrete,
                    known,
                    quote_spanned!(*span=> #private::part(&denary_operand, #bits, #index)),
                )
            }
        };
        self.generic(
            "Operand",
            &Vec::from_iter((0..=widest.most_digits().div_ceil(2)).map(part)),
        )
    }

    /// The value of a concrete term, as an expression of the type `i128`.
    pub fn low_bits(&self, term: &Term) -> TokenStream {
        let private = &self.private;
        match &term.form {
            Form::Concrete(Concrete { expr, guard: None }) => {
                return quote_spanned!(self.span=> ((#expr) as ::core::primitive::i128));
            }
            Form::Concrete(concrete) => {
                let bits = quote_spanned!(self.span=> denary_operand as ::core::primitive::i128);
                let value = self.evaluating(concrete, term.known_type(), bits);
                return quote_spanned!(self.span=> (#value));
            }
            _ => {}
        }
        let number = self.number(term);
        quote_spanned!(self.span=> #private::low_bits_or_zero::<#number>())
    }
}
