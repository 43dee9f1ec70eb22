//! An impl gains const parameters as a function does, and so may each of its methods.
//!
//! ```text
//! Input:  impl<const N: usize> Grow for Bits<N> { type Out = Bits<{ N + 1 }>; }
//! Output: impl<const N: usize, const N_PLUS_1: usize> Grow for Bits<N> where … { type Out = Bits<N_PLUS_1>; }
//! ```

use quote::quote;
use syn::visit_mut::VisitMut;
use syn::{Block, Error, Expr, ExprBlock, ImplItem, ImplItemConst, ItemImpl, Stmt};

use super::bounds::Bounds;
use super::confirm::Context;
use super::fill::{Filler, Parameters};
use super::function::Function;
use super::paths::Hidden;
use super::{Emitter, summary};
use crate::collect::places_in;

impl Emitter<'_> {
    pub fn implementation(&self, item: &mut ItemImpl, hidden: &mut Hidden) {
        let carried = &self.plan.item;
        let needs_summary = summary::is_needed(item, carried);
        hidden.items.extend(self.not_inherent(item));
        let mut bounds = Bounds::default();
        self.define_type_consts(item, &mut bounds);
        let shared = self.shared_places(item);
        for (index, member) in item.items.iter_mut().enumerate() {
            match member {
                ImplItem::Fn(method) => {
                    let function = Function {
                        signature: &mut method.sig,
                        body: &mut method.block,
                        member: Some(index),
                        own: &self.plan.methods[&index],
                        outer: carried,
                    };
                    self.function(function, shared.clone(), Vec::new());
                }
                ImplItem::Const(constant) => self.confirm_constant(constant),
                _ => {}
            }
        }
        Filler::new(self, &mut Parameters(&[carried])).visit_item_impl_mut(item);
        self.reject_drop(item, hidden);
        if needs_summary {
            self.summarise(&mut item.generics, bounds, hidden);
        } else {
            bounds.gain(&mut item.generics, carried, &self.printer);
        }
        if item.trait_.is_some() {
            self.allow_any_order(item, hidden);
        }
    }

    /// The places of the header and of the associated types. They have no body, so each method confirms them.
    fn shared_places(&self, item: &ItemImpl) -> Vec<usize> {
        let types =
            (0..item.items.len()).filter(|&index| matches!(item.items[index], ImplItem::Type(_)));
        let members = [None].into_iter().chain(types.map(Some));
        members
            .flat_map(|member| self.formulas.of_member(member))
            .collect()
    }

    fn confirm_constant(&self, constant: &mut ImplItemConst) {
        let ImplItemConst { ty, expr, .. } = constant;
        if places_in(quote!(#ty #expr)).is_empty() {
            return;
        }
        let mut body = Block {
            brace_token: Default::default(),
            stmts: vec![Stmt::Expr(expr.clone(), None)],
        };
        let context = Context {
            places: places_in(ty),
            arguments: &[],
            items: Vec::new(),
        };
        self.confirm(&mut body, Parameters(&[&self.plan.item]), context);
        *expr = Expr::Block(ExprBlock {
            attrs: Vec::new(),
            label: None,
            block: body,
        });
    }

    fn reject_drop(&self, item: &mut ItemImpl, hidden: &mut Hidden) {
        let name = item
            .trait_
            .as_ref()
            .and_then(|(_, path, _)| path.segments.last());
        let first = self.plan.item.own().first();
        if let Some(gained) = first.filter(|_| name.is_some_and(|name| name.ident == "Drop")) {
            let message = "`Drop` cannot have a formula, since it must be as general as its type; \
                           implement it for a field's type that takes the value as a plain const parameter, as in `Slots<T, { N + 1 }>`";
            hidden
                .items
                .push(Error::new_spanned(&gained.formula.written, message).into_compile_error());
            // As an inherent impl it keeps its body checked, and adds no error.
            item.trait_ = None;
        }
    }
}
