//! Code that moves out of a trait names the implementing type by a parameter, `DenarySelf`.

use proc_macro2::{Ident, TokenStream};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Item, Macro, Receiver, Type, TypeParamBound};

use crate::tokens::renamed;

pub struct SelfRenamer;

impl VisitMut for SelfRenamer {
    fn visit_ident_mut(&mut self, name: &mut Ident) {
        if name == "Self" {
            *name = Ident::new("DenarySelf", name.span());
        }
    }

    fn visit_receiver_mut(&mut self, receiver: &mut Receiver) {
        // Otherwise its type is only implied, and `syn` would print one that changed.
        if receiver.colon_token.is_some() {
            self.visit_type_mut(&mut receiver.ty);
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        rename(&mut call.tokens);
    }

    /// A nested item has a `Self` of its own, unless it defines a macro.
    fn visit_item_mut(&mut self, item: &mut Item) {
        if let Item::Macro(definition) = item {
            rename(&mut definition.mac.tokens);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Verbatim(tokens) => rename(tokens),
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Verbatim(tokens) => rename(tokens),
            _ => visit_mut::visit_type_mut(self, ty),
        }
    }

    fn visit_type_param_bound_mut(&mut self, bound: &mut TypeParamBound) {
        match bound {
            TypeParamBound::Verbatim(tokens) => rename(tokens),
            _ => visit_mut::visit_type_param_bound_mut(self, bound),
        }
    }
}

fn rename(tokens: &mut TokenStream) {
    *tokens = renamed(&*tokens, "Self", "DenarySelf");
}
