//! Rewrites an expression so that it means the same in a `where` clause as where it was written.
//!
//! A bound cannot name the items of a body, nor those of its own impl. So a constant of either is replaced
//! by its definition, and an import in a body by its path. `Self` is replaced where the type that it
//! stands for is easier to read. rustc confirms the result.

use proc_macro2::Ident;
use syn::visit_mut::{self, VisitMut};
use syn::{Error, Expr, ExprPath, Macro, Path, PathSegment, QSelf, Result, Type, parse_quote};

use super::assumption::Assumption;
use super::errors;
use crate::collect::{Declared, Definition, Kind, Owner, Scope};
use crate::lifetimes::made_static;
use crate::syntax::name_of;
use crate::tokens::{Code, free_names};

struct Inliner<'a> {
    scope: &'a Scope,
    /// How many of the scope's blocks the expression at hand is in.
    depth: usize,
    /// The names whose definitions are being rewritten. One that names itself is left to the compiler.
    open: Vec<&'a Ident>,
    assumptions: Vec<Assumption>,
    error: Option<Error>,
}

/// The items of the first `depth` blocks of `scope` are taken into account.
pub fn meaning(written: &Expr, scope: &Scope, depth: usize) -> Result<(Expr, Vec<Assumption>)> {
    let mut meaning = written.clone();
    let mut inliner = Inliner {
        scope,
        depth,
        open: Vec::new(),
        assumptions: Vec::new(),
        error: None,
    };
    inliner.visit_expr_mut(&mut meaning);
    inliner
        .error
        .map_or(Ok((meaning, inliner.assumptions)), Err)
}

/// The value, in a block that keeps its type.
fn typed(Definition { ty, value, .. }: &Definition) -> Expr {
    parse_quote!(({ let denary_constant: #ty = #value; denary_constant }))
}

/// Whether one path may be the other with its start left out, as `Wire<V1>` and `crate::io::Wire<V1>`.
fn may_be_same_trait(ours: &[&PathSegment], theirs: &Path) -> bool {
    let is_relative = |segment: &PathSegment| {
        ["crate", "self", "super", "$crate"]
            .iter()
            .any(|word| segment.ident == word)
    };
    let mut pairs = ours.iter().rev().zip(theirs.segments.iter().rev());
    pairs.all(|(ours, theirs)| {
        is_relative(ours) || is_relative(theirs) || Code::new(ours) == Code::new(theirs)
    })
}

impl<'a> Inliner<'a> {
    fn is_open(&self, name: &Ident) -> bool {
        self.open.iter().any(|open| std::ptr::eq(*open, name))
    }

    /// The constant of the impl that `path` names.
    fn own_constant(&mut self, path: &ExprPath) -> Option<&'a Definition> {
        let implementation = self.scope.implementation.as_ref()?;
        let implemented = implementation
            .trait_path
            .as_ref()
            .filter(|_| self.scope.owner == Owner::Generic)?;
        let segments = Vec::from_iter(&path.path.segments);
        let (last, before) = segments.split_last()?;
        let is_own = match (&path.qself, before) {
            (Some(qself), _) => {
                Code::new(&qself.ty).is_word("Self") && may_be_same_trait(before, implemented)
            }
            (None, [owner]) => owner.ident == "Self",
            (None, _) => false,
        };
        let is_named = |constant: &&Definition| {
            is_own && constant.name == last.ident && !self.is_open(&constant.name)
        };
        let own = implementation.constants.iter().find(is_named)?;
        if path.qself.as_ref().is_some_and(|qself| qself.position > 0) {
            return Some(own);
        }
        // Without a trait in the path, Rust prefers an inherent constant.
        let inherent = self
            .scope
            .neighbours
            .inherent_constant(&implementation.self_type, &own.name)
            .filter(is_named);
        if inherent.is_none() {
            self.assumptions
                .push(Assumption::IsNotInherent(last.ident.clone()));
        }
        inherent.or(Some(own))
    }

    /// What `Self` is, if that is concrete but for its lifetimes, or is a type parameter that has bounds.
    fn self_type(&self) -> Option<Type> {
        let implementation = self
            .scope
            .implementation
            .as_ref()
            .filter(|_| self.scope.owner != Owner::Concrete)?;
        let ty = &implementation.self_type;
        if implementation.parameter_count == 0 {
            return Some(made_static(ty));
        }
        let code = Code::new(ty);
        let is_parameter = self
            .scope
            .parameters
            .iter()
            .any(|parameter| Code::new(name_of(parameter)) == code);
        (is_parameter && !self.scope.traits_of(&code).is_empty()).then(|| ty.clone())
    }

    /// Replaces the `Self` at the start of `path`, if `path` goes on after it.
    fn replace_self(&self, qself: &mut Option<QSelf>, path: &mut Path) {
        let starts_with_self =
            qself.is_none() && path.segments.len() > 1 && path.segments[0].ident == "Self";
        if let Some(ty) = starts_with_self.then(|| self.self_type()).flatten() {
            let rest = path.segments.iter().skip(1);
            let other: ExprPath = parse_quote!(<#ty>#(::#rest)*);
            *qself = other.qself;
            *path = other.path;
        }
    }

    /// The innermost item of a body that has this name, and the depth of its block.
    fn local(&self, name: &Ident) -> Option<(&'a Declared, usize)> {
        let mut blocks = self.scope.blocks[..self.depth].iter().enumerate().rev();
        blocks.find_map(|(index, block)| {
            let found = block
                .iter()
                .find(|declared| declared.name == *name && !self.is_open(&declared.name))?;
            Some((found, index + 1))
        })
    }

    fn within(&mut self, name: &'a Ident, depth: usize, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.depth, depth);
        self.open.push(name);
        visit(self);
        self.open.pop();
        self.depth = outer;
    }

    fn inline(&mut self, expr: &mut Expr, definition: &'a Definition, depth: usize) {
        *expr = typed(definition);
        self.within(&definition.name, depth, |inliner| {
            inliner.visit_expr_mut(expr)
        });
    }

    fn inline_own(&mut self, expr: &mut Expr, definition: &'a Definition) {
        let names = free_names(&definition.value);
        if let Some(hidden) = names
            .iter()
            .find(|name| self.scope.is_parameter_of_member(name))
        {
            self.error
                .get_or_insert(errors::hidden_by_parameter(&*expr, hidden));
        }
        self.inline(expr, definition, 0);
    }
}

impl VisitMut for Inliner<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let Expr::Path(path) = expr {
            if let Some(definition) = self.own_constant(path) {
                return self.inline_own(expr, definition);
            }
            let name = path.path.get_ident().filter(|_| path.qself.is_none());
            if let Some((
                Declared {
                    kind: Kind::Const(definition),
                    ..
                },
                depth,
            )) = name.and_then(|name| self.local(name))
            {
                return self.inline(expr, definition, depth);
            }
        }
        visit_mut::visit_expr_mut(self, expr);
    }

    fn visit_expr_path_mut(&mut self, path: &mut ExprPath) {
        self.replace_self(&mut path.qself, &mut path.path);
        visit_mut::visit_expr_path_mut(self, path);
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        match Code::new(&*ty)
            .is_word("Self")
            .then(|| self.self_type())
            .flatten()
        {
            Some(other) => *ty = other,
            None => visit_mut::visit_type_mut(self, ty),
        }
    }

    fn visit_path_mut(&mut self, path: &mut Path) {
        visit_mut::visit_path_mut(self, path);
        let Some(first) = path
            .segments
            .first()
            .filter(|_| path.leading_colon.is_none())
            .cloned()
        else {
            return;
        };
        match self.local(&first.ident) {
            Some((
                Declared {
                    name,
                    kind: Kind::Import(imported),
                },
                depth,
            )) => {
                let mut full = imported.clone();
                self.within(name, depth, |inliner| inliner.visit_path_mut(&mut full));
                if let Some(last) = full.segments.last_mut() {
                    last.arguments = first.arguments;
                }
                full.segments.extend(path.segments.iter().skip(1).cloned());
                *path = full;
            }
            Some(_) => {
                self.error
                    .get_or_insert(errors::item_of_a_body(&first.ident));
            }
            None => {}
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        self.visit_path_mut(&mut call.path);
        if let Some(name) = free_names(&call.tokens)
            .iter()
            .find(|name| self.local(name).is_some())
        {
            self.error.get_or_insert(errors::item_of_a_body(name));
        }
    }
}
