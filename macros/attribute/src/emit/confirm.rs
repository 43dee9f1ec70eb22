//! Has rustc compare the value of each formula with the expression that the user wrote, in its own scope.
//!
//! ```text
//! Input:  fn f<const N: usize>() { [0; N + PAD]; }
//! Output: fn f<const N: usize, const C: usize>() { const { confirm(N + PAD == C) }; [0; C]; }
//! ```
//!
//! rustc evaluates that only under `cargo build`. So in a block that may declare names, each concrete
//! operand is also compared with its value outside the body, which `cargo check` evaluates.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Item, Macro, Stmt};

use super::Emitter;
use super::fill::{Filler, Parameters};
use super::paths::Printer;
use crate::collect::{place_at, places_in};
use crate::formula::{Form, Formula};
use crate::syntax::{bare, edit_arguments, is_standard_macro, lone_name, may_declare};
use crate::tokens::{Code, mention_self, out_of_reach, unlinted};

struct Confirmer<'c, 'a> {
    emitter: &'c Emitter<'a>,
    parameters: Parameters<'c, 'a>,
    /// The places that have been met and not yet confirmed.
    pending: Vec<usize>,
    /// The items that hold what the operands mean outside the body.
    outside: Vec<TokenStream>,
    /// Whether the code at hand is an argument of a macro that may put it in a scope of its own.
    is_in_a_macro: bool,
}

fn statement(tokens: TokenStream) -> Stmt {
    Stmt::Item(Item::Verbatim(tokens))
}

impl Printer<'_> {
    /// Statements that evaluate `formula` as it was written, and confirm `is_equal` of `denary_value`.
    pub fn confirmation(
        &self,
        formula: &Formula,
        written: impl ToTokens,
        is_equal: TokenStream,
    ) -> TokenStream {
        let Self {
            span,
            root,
            private,
            ..
        } = self;
        let ty = self.parameter_type(&formula.ty);
        let reads_a_number = formula
            .term
            .all()
            .iter()
            .any(|term| matches!(term.form, Form::Number(_)));
        let import = reads_a_number.then(|| quote_spanned!(*span=> use #root::Int as _;));
        // These lints take no account of a branch that a generic constant decides.
        let lints = formula
            .has_branches()
            .then(|| quote!(#[allow(arithmetic_overflow, unconditional_panic)]));
        // Clippy would judge the copy as code of this body, as in a `+` within `Mul::mul`.
        let clippy = quote!(#[cfg_attr(clippy, allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction))]);
        let written = unlinted(written.into_token_stream());
        quote_spanned!(*span=> #import #lints #clippy let denary_value: #ty = #written; #private::confirm(#is_equal);)
    }
}

impl<'a> Confirmer<'_, 'a> {
    /// `hidden` are the variables that are in scope here, and not where the formula was written.
    fn value(&mut self, index: usize, formula: &Formula, hidden: &[Ident]) -> Option<TokenStream> {
        let is_as_written =
            formula.lone().is_some() && formula.lone() == lone_name(&formula.written);
        let written = formula.on_stable.as_ref().filter(|_| !is_as_written)?;
        // Filling the place reports the error.
        let value = Filler::new(self.emitter, &mut self.parameters)
            .value(index)
            .ok()?;
        let printer = self.emitter.printer.at(formula.span);
        let Printer { span, private, .. } = &printer;
        let is_hidden = |name: &Ident| hidden.contains(name);
        let value = out_of_reach(value, &is_hidden);
        let written = out_of_reach(written, &is_hidden);
        let mut check = printer.confirmation(
            formula,
            written,
            quote_spanned!(*span=> denary_value == #value),
        );
        if !formula.callees.is_empty() {
            let called = formula
                .callees
                .iter()
                .map(|callee| printer.callees.translation(callee, *span));
            check =
                quote_spanned!(*span=> if #(<#called as #private::Body>::IS_SHALLOW)&&* { #check });
        }
        Some(quote_spanned!(*span=> const { #check };))
    }

    /// Items that confirm that each concrete operand and callee is here what it is outside the body.
    fn operands(&mut self, formula: &Formula) -> TokenStream {
        let printer = self.emitter.printer.at(formula.span);
        let Printer { span, private, .. } = &printer;
        let mut facts = Vec::new();
        for term in formula.term.all() {
            // A nested item cannot name `Self`.
            if matches!(&term.form, Form::Concrete(concrete) if !mention_self(&concrete.expr)) {
                let name = format_ident!("DENARY_OUTSIDE_{}", self.outside.len());
                let value = out_of_reach(printer.low_bits(term), &|_| true);
                self.outside
                    .push(quote!(const #name: ::core::primitive::i128 = #value;));
                facts.push(quote!(#name == #value));
            }
        }
        for callee in &formula.callees {
            let name = format_ident!("denary_outside_{}", self.outside.len());
            let path = out_of_reach(&callee.path, &|_| true);
            self.outside.push(quote!(use #path as #name;));
            facts.push(printer.is_same_function(&name, &path, callee));
        }
        quote_spanned!(*span=> #(const _: () = #private::confirm(#facts);)*)
    }

    /// The confirmations of the places that are not among `done` yet.
    fn confirm(
        &mut self,
        places: Vec<usize>,
        done: &mut Vec<(&'a Formula, Code)>,
        hidden: &[Ident],
    ) -> TokenStream {
        let formulas = self.emitter.formulas;
        let mut all = TokenStream::new();
        for index in places {
            let Some(formula) = formulas.enabled_at(index) else {
                continue;
            };
            let written = Code::new(bare(&formula.written));
            if done
                .iter()
                .any(|(other, code)| *code == written && other.is_same(formula))
            {
                continue;
            }
            done.push((formula, written));
            all.extend(self.value(index, formula, hidden));
            if !formulas.places[index].scope.blocks.is_empty() {
                all.extend(self.operands(formula));
            }
        }
        all
    }

    /// Returns the places that `visit` meets and does not confirm.
    fn meeting(&mut self, visit: impl FnOnce(&mut Self)) -> Vec<usize> {
        let outer = std::mem::take(&mut self.pending);
        visit(self);
        std::mem::replace(&mut self.pending, outer)
    }
}

impl VisitMut for Confirmer<'_, '_> {
    fn visit_block_mut(&mut self, block: &mut Block) {
        if !may_declare(block) && !self.is_in_a_macro {
            return visit_mut::visit_block_mut(self, block);
        }
        let mut done = Vec::new();
        for mut own in std::mem::take(&mut block.stmts) {
            let places = self.meeting(|confirmer| confirmer.visit_stmt_mut(&mut own));
            let checks = self.confirm(places, &mut done, &[]);
            block
                .stmts
                .extend((!checks.is_empty()).then(|| statement(checks)));
            block.stmts.push(own);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let Some(index) = place_at(expr) {
            return self.pending.push(index);
        }
        if !self.is_in_a_macro || !matches!(expr, Expr::Call(_) | Expr::MethodCall(_)) {
            return visit_mut::visit_expr_mut(self, expr);
        }
        // Unlike a block, a tuple keeps the call's temporaries alive.
        let places = self.meeting(|confirmer| visit_mut::visit_expr_mut(confirmer, expr));
        let checks = self.confirm(places, &mut Vec::new(), &[]);
        if !checks.is_empty() {
            *expr = Expr::Verbatim(quote!(({ #checks }, #expr).1));
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        if places_in(&call.tokens).is_empty() {
            return;
        }
        let outer = self.is_in_a_macro;
        self.is_in_a_macro |= !call
            .path
            .get_ident()
            .is_some_and(|name| is_standard_macro(&name.to_string()));
        edit_arguments(call, |expr| {
            self.visit_expr_mut(expr);
            true
        });
        self.is_in_a_macro = outer;
    }

    fn visit_item_mut(&mut self, _: &mut Item) {}
}

/// What a body confirms besides its own formulas.
pub struct Context<'c> {
    /// The places of the signature, and of the impl around it.
    pub places: Vec<usize>,
    /// The names of the arguments, which the signature cannot see.
    pub arguments: &'c [Ident],
    /// Items to put before the body.
    pub items: Vec<TokenStream>,
}

impl<'a> Emitter<'a> {
    /// Adds the confirmations to `body`, whose places still have their markers.
    pub fn confirm(&self, body: &mut Block, parameters: Parameters<'_, 'a>, context: Context) {
        let needs_own_scope = may_declare(body);
        let mut confirmer = Confirmer {
            emitter: self,
            parameters,
            pending: context.places,
            outside: context.items,
            is_in_a_macro: false,
        };
        confirmer.visit_block_mut(body);
        let places = std::mem::take(&mut confirmer.pending);
        let checks = confirmer.confirm(places, &mut Vec::new(), context.arguments);
        let outside = confirmer.outside;
        if checks.is_empty() && outside.is_empty() {
            return;
        }
        if needs_own_scope {
            let block = Block {
                brace_token: Default::default(),
                stmts: std::mem::take(&mut body.stmts),
            };
            body.stmts.push(Stmt::Expr(
                Expr::Block(syn::ExprBlock {
                    attrs: Vec::new(),
                    label: None,
                    block,
                }),
                None,
            ));
        }
        body.stmts
            .insert(0, statement(quote!(#(#outside)* #checks)));
    }
}
