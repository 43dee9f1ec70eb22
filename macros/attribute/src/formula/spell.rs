//! A tree as the type that works it out, or as the body of a `type_fn!`.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote_spanned};

use super::Scope;
use super::tree::{Form, Node};
use super::types::{Primitive, Types, Variable};

const LARGEST_ALIAS: u128 = 1024;
/// The sign and the groups of three digits, of a value of 64 bits and of 128.
const PARTS: [u32; 2] = [8, 14];

enum Style {
    Type,
    WithoutTraits,
    /// Leaves out each concrete part, and collects them.
    Outline(Vec<TokenStream>),
    /// For `type_fn!`, where a branch that is not taken must not be worked out. It has the count of
    /// locals in scope, and the functions so far.
    Function(usize, Vec<TokenStream>),
}

pub struct Speller<'a> {
    scope: &'a Scope<'a>,
    types: &'a Types,
    span: Span,
    private: TokenStream,
    style: Style,
}

impl<'a> Speller<'a> {
    pub fn new(scope: &'a Scope<'a>, types: &'a Types, span: Span) -> Self {
        Self {
            scope,
            types,
            span,
            private: scope.private(span),
            style: Style::Type,
        }
    }

    fn in_style(&mut self, style: Style, node: &Node) -> (TokenStream, Style) {
        let outer = std::mem::replace(&mut self.style, style);
        (self.number(node), std::mem::replace(&mut self.style, outer))
    }

    pub fn without_traits(&mut self, node: &Node) -> String {
        self.in_style(Style::WithoutTraits, node).0.to_string()
    }

    pub fn outline(&mut self, node: &Node) -> (String, Vec<TokenStream>) {
        match self.in_style(Style::Outline(Vec::new()), node) {
            (outline, Style::Outline(parts)) => (outline.to_string(), parts),
            (outline, _) => (outline.to_string(), Vec::new()),
        }
    }

    /// Each claim about a type that the compiler must confirm, as the claim and a trait for it.
    pub fn checks(&self) -> Vec<[TokenStream; 2]> {
        let (private, span) = (&self.private, self.span);
        let unchecked = self
            .types
            .own_types
            .iter()
            .filter(|(variable, _)| self.types.known(*variable).is_none());
        let check = |(variable, claim): &(Variable, TokenStream)| {
            let taken = self.types.spelled(*variable, span);
            (taken.to_string() != claim.to_string())
                .then(|| [claim.clone(), quote_spanned!(span=> #private::Is<#taken>)])
        };
        self.types
            .claims
            .iter()
            .chain(unchecked)
            .filter_map(check)
            .collect()
    }

    /// The functions of a `type_fn!`, of which `DenaryPart0` takes `count` operands and gives `body`.
    pub fn functions(&mut self, count: usize, body: &Node) -> Vec<TokenStream> {
        self.style = Style::Function(0, Vec::new());
        self.part(count, body);
        match std::mem::replace(&mut self.style, Style::Type) {
            Style::Function(_, parts) => parts,
            _ => Vec::new(),
        }
    }

    fn locals(&self, range: std::ops::Range<usize>) -> Vec<Ident> {
        range
            .map(|index| format_ident!("DenaryLocal{index}", span = self.span))
            .collect()
    }

    /// Adds a function of the locals in scope and `added` more, and gives its name and the former. Rust
    /// evaluates a local that is never used, so an undefined one is the result.
    fn part(&mut self, added: usize, body: &Node) -> (Ident, Vec<Ident>) {
        let (span, private, root) = (self.span, self.private.clone(), self.scope.root(self.span));
        let (mut outer, mut index) = (0, 0);
        if let Style::Function(count, parts) = &mut self.style {
            (outer, index, *count) = (*count, parts.len(), *count + added);
            parts.push(TokenStream::new());
        }
        let (name, body) = (
            format_ident!("DenaryPart{index}", span = span),
            self.number(body),
        );
        let (all, new) = (
            self.locals(0..outer + added),
            self.locals(outer..outer + added),
        );
        if let Style::Function(count, parts) = &mut self.style {
            *count = outer;
            parts[index] = quote_spanned! {span=>
                pub type #name<#(#all: #root::Int),*>: #root::Int =
                    if #(#private::IsDefined<#new>)&&* { #body } else { 0 };
            };
        }
        (name, self.locals(0..outer))
    }

    /// One of `denary`'s aliases or types, with these arguments.
    fn of(&self, name: &str, arguments: &[TokenStream]) -> TokenStream {
        let (private, name) = (&self.private, Ident::new(name, self.span));
        match self.style {
            Style::Function(..) => quote_spanned!(self.span=> #private::#name(#(#arguments),*)),
            _ => quote_spanned!(self.span=> #private::#name<#(#arguments),*>),
        }
    }

    fn operation(&self, name: &str, variable: Variable) -> TokenStream {
        let (private, name) = (&self.private, Ident::new(name, self.span));
        let primitive = self.types.spelled(variable, self.span);
        quote_spanned!(self.span=> #private::#name<#primitive>)
    }

    fn apply(&self, name: &str, variable: Variable, operands: &[TokenStream]) -> TokenStream {
        self.of(
            "Apply",
            &[&[self.operation(name, variable)], operands].concat(),
        )
    }

    /// Whether it is a literal that its type holds on every target.
    fn is_plain(&self, node: &Node) -> bool {
        let most = self
            .types
            .known(node.variable)
            .unwrap_or(Primitive::I8)
            .most_anywhere();
        matches!(node.form, Form::Literal(false, size) if size <= most)
    }

    pub fn is_resolved(&self, node: &Node) -> bool {
        match node.form {
            Form::Parameter(..) => true,
            Form::Operation(_, variable) => {
                !node.is_concrete()
                    && self.types.known(variable).is_some()
                    && node
                        .operands
                        .iter()
                        .all(|operand| self.is_resolved(operand))
            }
            _ => self.is_plain(node),
        }
    }

    fn digits(&self, size: u128) -> TokenStream {
        let (root, span) = (self.scope.root(self.span), self.span);
        if size <= LARGEST_ALIAS {
            let name = format_ident!("U{size}", span = span);
            return quote_spanned!(span=> #root::consts::#name);
        }
        let (high, low) = (
            self.digits(size / 10),
            format_ident!("D{}", size % 10, span = span),
        );
        quote_spanned!(span=> #root::repr::Dig<#high, #root::repr::#low>)
    }

    /// No type can take a const argument apart, so `expr` is evaluated once for each part.
    fn concrete(&self, expr: &TokenStream, variable: Variable) -> TokenStream {
        let (private, root, span) = (&self.private, self.scope.root(self.span), self.span);
        let known = self.types.known(variable);
        let declared = known
            .map(|known| known.path(span))
            .map(|path| quote_spanned!(span=> : #path));
        let needed = PARTS[usize::from(!known.is_some_and(|known| known.has_table()))];
        let parts = (0..PARTS[1]).map(|index| match Literal::u32_unsuffixed(index) {
            _ if index >= needed => quote_spanned!(span=> 0),
            index => quote_spanned!(span=> {
                let denary_operand #declared = #expr;
                #private::part(&denary_operand, denary_operand as #root::__private::Bits, #index)
            }),
        });
        quote_spanned!(span=> #root::__private::IntConstant<#(#parts),*>)
    }

    pub fn number(&mut self, node: &Node) -> TokenStream {
        let (span, private, root) = (self.span, self.private.clone(), self.scope.root(self.span));
        if matches!(self.style, Style::Outline(_)) && node.is_concrete() {
            let (part, _) = self.in_style(Style::Type, node);
            if let Style::Outline(parts) = &mut self.style {
                parts.push(part);
            }
            return quote_spanned!(span=> _);
        } else if let (Form::Let, [value, rest]) = (&node.form, &node.operands[..]) {
            let (value, (name, outer)) = (self.number(value), self.part(1, rest));
            let call = quote_spanned!(span=> #name(#(#outer,)* #value));
            return if rest.recurses() {
                call
            } else {
                self.of("Once", &[call])
            };
        }
        let operands = Vec::from_iter(node.operands.iter().map(|operand| self.number(operand)));
        let is_lazy = matches!(self.style, Style::Function(..));
        let chosen = |name: &str| {
            self.of(
                "Apply",
                &[self.of(name, &operands[1..]), operands[0].clone()],
            )
        };
        match (&node.form, &operands[..]) {
            (Form::Literal(false, size), _) if self.is_plain(node) => self.digits(*size),
            (Form::Literal(false, size), _) => {
                self.apply("Fit", node.variable, &[self.digits(*size)])
            }
            (Form::Literal(true, size), _) => {
                let size = self.digits(*size);
                self.apply(
                    "Fit",
                    node.variable,
                    &[quote_spanned!(span=> #root::repr::Negated<#size>)],
                )
            }
            (Form::Concrete(expr), _) => self.concrete(expr, node.variable),
            (Form::Parameter(name, primitive), _) => {
                let table = self.scope.table(*primitive, span);
                quote_spanned!(span=> <() as #table::Entry<{ #name }>>::Number)
            }
            (Form::Local(index), _) => {
                let name = self.locals(*index..index + 1);
                quote_spanned!(span=> #(#name)*)
            }
            (Form::Number(number), _) => {
                self.apply("Fit", node.variable, std::slice::from_ref(number))
            }
            (Form::Marked(paths), _) => {
                let path = &paths[usize::from(matches!(self.style, Style::WithoutTraits))];
                quote_spanned!(span=> <#path as #private::TypeConst>::Value)
            }
            (Form::Operation(name, variable), [left, right])
                if !is_lazy && self.is_plain(&node.operands[0]) =>
            {
                self.of(
                    "ApplyAfter",
                    &[self.operation(name, *variable), left.clone(), right.clone()],
                )
            }
            (Form::Operation(name, variable), _) => self.apply(name, *variable, &operands),
            (Form::If, [test, a, b]) if is_lazy => {
                quote_spanned!(span=> if #private::IsNonZero(#test) { #a } else { #b })
            }
            (Form::And, [a, b]) if is_lazy => {
                quote_spanned!(span=> if #private::IsNonZero(#a) { #b } else { 0 })
            }
            (Form::Or, [a, b]) if is_lazy => {
                quote_spanned!(span=> if #private::IsNonZero(#a) { 1 } else { #b })
            }
            (Form::If, _) => chosen("IfElse"),
            (Form::And, _) => chosen("AndThen"),
            (Form::Or, _) => chosen("OrElse"),
            (Form::Call(function), _) => {
                let list = |rest, first: &TokenStream| self.of("With", &[first.clone(), rest]);
                let arguments = operands
                    .iter()
                    .rfold(quote_spanned!(span=> #private::NoMore), list);
                self.of("Call", &[function.clone(), arguments])
            }
            (Form::Recursion | Form::Let, _) => quote_spanned!(span=> DenaryPart0(#(#operands),*)),
        }
    }
}
