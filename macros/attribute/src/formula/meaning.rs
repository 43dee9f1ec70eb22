//! Rewrites an expression so that it means the same in a `where` clause as where it was written.
//!
//! A bound on an impl cannot name the impl's own items, so each `Self::CONSTANT` is replaced by its definition.

use proc_macro2::Ident;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprPath, parse_quote};

use crate::collect::{Definition, Owner, Scope};
use crate::tokens::Code;

struct Inliner<'a> {
    scope: &'a Scope,
    /// The constants whose definitions are being rewritten. One that names itself is left to the compiler.
    open: Vec<&'a Ident>,
}

pub fn meaning(written: &Expr, scope: &Scope) -> Expr {
    let mut meaning = written.clone();
    Inliner {
        scope,
        open: Vec::new(),
    }
    .visit_expr_mut(&mut meaning);
    meaning
}

/// The value, in a block that keeps its type.
fn typed(Definition { ty, value, .. }: &Definition) -> Expr {
    parse_quote!({ let denary_constant: #ty = #value; denary_constant })
}

impl<'a> Inliner<'a> {
    /// The constant of the impl that `path` names.
    fn own_constant(&self, path: &ExprPath) -> Option<&'a Definition> {
        let implementation = self.scope.implementation.as_ref()?;
        let implemented = implementation
            .trait_path
            .as_ref()
            .filter(|_| self.scope.owner == Owner::Generic)?;
        let segments = Vec::from_iter(&path.path.segments);
        let (last, before) = segments.split_last()?;
        let is_own = match (&path.qself, before) {
            (Some(qself), _) if !Code::new(&qself.ty).is_word("Self") => false,
            (Some(_), []) => true,
            (Some(_), [.., named]) => named.ident == implemented.segments.last()?.ident,
            (None, [owner]) => owner.ident == "Self",
            (None, _) => false,
        };
        let mut constants = implementation.constants.iter();
        constants.find(|constant| is_own && constant.name == last.ident)
    }
}

impl VisitMut for Inliner<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let definition = match expr {
            Expr::Path(path) => self.own_constant(path),
            _ => None,
        };
        let Some(definition) = definition.filter(|found| !self.open.contains(&&found.name)) else {
            return visit_mut::visit_expr_mut(self, expr);
        };
        *expr = typed(definition);
        self.open.push(&definition.name);
        self.visit_expr_mut(expr);
        self.open.pop();
    }
}
