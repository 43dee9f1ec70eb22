//! A formula as the type that evaluates it.
//!
//! ```text
//! Input:  N + 1
//! Output: Apply<Add<usize>, <() as Entry<N>>::Number, U1>
//! ```

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};

use super::paths::Printer;
use crate::formula::{Callee, Check, Concrete, Form, Formula, Term, Ty};
use crate::plan::Gained;
use crate::primitive::Primitive;

const LARGEST_ALIAS: u128 = 1024;

/// Writes one of `denary`'s aliases or types with these arguments.
pub type Applier<'a> = &'a dyn Fn(&str, &[TokenStream]) -> TokenStream;

impl Printer<'_> {
    fn function(&self, callee: &Callee) -> TokenStream {
        let private = &self.private;
        let name = self.callees.translation(callee, self.span);
        let count = Literal::usize_unsuffixed(callee.count);
        quote_spanned!(self.span=> <#name as #private::Function<#count>>)
    }

    /// A `None` of the type `Option<ty>`.
    fn sample(&self, ty: &Ty) -> TokenStream {
        let Self { span, private, .. } = self;
        let ty = match ty {
            Ty::OfConcrete(expr) => {
                return quote_spanned!(*span=> if false { #private::Some(#expr) } else { #private::None });
            }
            Ty::Alias(alias) => alias.to_token_stream(),
            _ => self.ty(ty),
        };
        quote_spanned!(*span=> #private::None::<#ty>)
    }

    /// A value that tells about `ty` even if it is no primitive. A `const fn` must compile whatever it holds.
    pub fn probe(&self, ty: &Ty) -> TokenStream {
        let private = &self.private;
        let sample = self.sample(ty);
        quote_spanned!(self.span=> #private::Probe(#sample))
    }

    pub fn ty(&self, ty: &Ty) -> TokenStream {
        let Self { span, private, .. } = self;
        match ty {
            Ty::Known(primitive) => primitive.path(*span),
            Ty::Alias(_) | Ty::OfConcrete(_) if self.callees.is_in_a_function() => {
                let probe = self.probe(ty);
                quote_spanned!(*span=> #private::TypeOf<{ #probe.code() }>)
            }
            Ty::Alias(alias) => alias.to_token_stream(),
            Ty::OfConcrete(_) => {
                let sample = self.sample(ty);
                quote_spanned!(*span=> #private::TypeOf<{ #private::code(#sample) }>)
            }
            Ty::OfTypeConst(constant) => {
                let path = constant.path();
                quote_spanned!(*span=> <#path as #private::TypeConst>::Of)
            }
            Ty::Output(callee) => {
                let function = self.function(callee);
                quote_spanned!(*span=> #function::Output)
            }
            Ty::Parameter(callee, index) => {
                let function = self.function(callee);
                let mut list = quote_spanned!(*span=> #function::Parameters);
                for _ in 0..*index {
                    list = quote_spanned!(*span=> <#list as #private::Parameters>::Rest);
                }
                quote_spanned!(*span=> <#list as #private::Parameters>::First)
            }
            Ty::Unsigned(signed) => {
                let signed = self.ty(signed);
                quote_spanned!(*span=> <#signed as #private::Primitive>::Unsigned)
            }
        }
    }

    fn digits(&self, magnitude: u128) -> TokenStream {
        let Self { span, root, .. } = self;
        if magnitude <= LARGEST_ALIAS {
            let name = format_ident!("U{magnitude}", span = *span);
            return quote_spanned!(*span=> #root::consts::#name);
        }
        let high = self.digits(magnitude / 10);
        let low = format_ident!("D{}", magnitude % 10, span = *span);
        quote_spanned!(*span=> #root::repr::Dig<#high, #root::repr::#low>)
    }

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

    /// The number of a gained formula, as a type that none of its rivals is.
    pub fn distinct_number(&self, gained: &Gained) -> TokenStream {
        self.set_apart(gained, "Apart", self.number(&gained.formula.term))
    }

    /// `number`, inside the type `wrapper` if it has rivals.
    pub fn set_apart(&self, gained: &Gained, wrapper: &str, number: TokenStream) -> TokenStream {
        let term = &gained.formula.term;
        if gained.rivals.is_empty() {
            return number;
        }
        let is_equal = |pairs: Vec<[&Term; 2]>| {
            let sides = pairs
                .into_iter()
                .map(|pair| pair.map(|side| self.low_bits(side)));
            let tests = sides.map(|[ours, theirs]| quote_spanned!(self.span=> (#ours == #theirs)));
            quote_spanned!(self.span=> #(#tests)&*)
        };
        let rivals = gained
            .rivals
            .iter()
            .filter_map(|rival| term.differences(&rival.term));
        let tests = rivals.map(is_equal);
        let is_repeat = quote_spanned!(self.span=> { #(#tests)|* });
        let index = Literal::usize_unsuffixed(gained.rivals.len()).into_token_stream();
        self.generic(wrapper, &[is_repeat, index, number])
    }

    /// A type such as `Const<12>`, for the `number` of `formula`.
    pub fn constant(&self, formula: &Formula, number: &TokenStream) -> TokenStream {
        let table = self.table_of(&formula.ty);
        quote_spanned!(self.span=> <#number as #table::ToConst>::Const)
    }
}
