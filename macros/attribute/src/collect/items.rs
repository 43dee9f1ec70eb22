//! Walks each kind of item, and keeps track of the scope and of the member that a place is in.

use std::rc::Rc;

use syn::visit_mut::VisitMut;
use syn::{
    Block, Generics, ImplItem, Item, ItemImpl, ItemTrait, Signature, TraitItem, TraitItemType,
    parse_quote,
};

use super::places::Finder;
use super::scope::{Definition, Implementation, Owner};
use super::{Part, Position};
use crate::lifetimes::has_elided_lifetime;
use crate::syntax::has_attribute;

fn data_owner(generics: &Generics) -> Owner {
    if generics.params.is_empty() {
        Owner::Concrete
    } else {
        Owner::Inherent
    }
}

impl Finder<'_> {
    fn enter(&mut self, generics: &Generics, owner: Owner) {
        let mut enabled = generics.clone();
        self.conditions.retain(&mut enabled.params);
        let mut scope = self.scope.with(&enabled);
        scope.owner = owner;
        self.scope = Rc::new(scope);
    }

    pub fn item(&mut self, item: &mut Item) {
        match item {
            Item::Fn(item) => self.function(&mut item.sig, Some(&mut item.block)),
            Item::Impl(item) => self.implementation(item),
            Item::Trait(item) => self.trait_item(item),
            Item::Type(item) => {
                self.enter(&item.generics, Owner::Concrete);
                self.visit_item_type_mut(item);
            }
            Item::Struct(item) => {
                self.enter(&item.generics, data_owner(&item.generics));
                self.visit_fields_mut(&mut item.fields);
                self.visit_generics_mut(&mut item.generics);
            }
            Item::Enum(item) => {
                self.enter(&item.generics, data_owner(&item.generics));
                for variant in &mut item.variants {
                    self.visit_variant_mut(variant);
                }
                self.visit_generics_mut(&mut item.generics);
            }
            _ => {}
        }
    }

    fn function(&mut self, signature: &mut Signature, body: Option<&mut Block>) {
        self.enter(&signature.generics, self.scope.owner);
        // `syn` would visit the `where` clause before the arguments.
        let mut clause = signature.generics.where_clause.take();
        self.visit_signature_mut(signature);
        self.part = Part::Clause;
        if let Some(clause) = &mut clause {
            self.visit_where_clause_mut(clause);
        }
        signature.generics.where_clause = clause;
        self.part = Part::Body;
        if let Some(body) = body {
            self.visit_block_mut(body);
        }
    }

    fn member(&mut self, index: usize, visit: impl FnOnce(&mut Self)) {
        let outer = self.scope.clone();
        self.member = Some(index);
        self.part = Part::Signature;
        visit(self);
        self.scope = outer;
    }

    fn definitions(&self, members: &[ImplItem]) -> Vec<Definition> {
        let definition =
            |member: &ImplItem| match member {
                ImplItem::Const(constant) if self.conditions.enable(constant) => Some(
                    Definition::new(&constant.ident, &constant.ty, &constant.expr),
                ),
                _ => None,
            };
        members.iter().filter_map(definition).collect()
    }

    fn implementation(&mut self, item: &mut ItemImpl) {
        let owner = match &item.trait_ {
            _ if item.generics.params.is_empty() && !has_elided_lifetime(&item.self_ty) => {
                Owner::Concrete
            }
            Some(_) => Owner::Generic,
            None => Owner::Inherent,
        };
        self.enter(&item.generics, owner);
        Rc::make_mut(&mut self.scope).implementation = Some(Rc::new(Implementation {
            trait_path: item.trait_.as_ref().map(|(_, path, _)| path.clone()),
            self_type: (*item.self_ty).clone(),
            constants: self.definitions(&item.items),
            parameter_count: self.scope.parameters.len(),
        }));
        if let Some((_, path, _)) = &mut item.trait_ {
            self.visit_path_mut(path);
        }
        self.visit_type_mut(&mut item.self_ty);
        self.visit_generics_mut(&mut item.generics);
        for (index, member) in item.items.iter_mut().enumerate() {
            self.member(index, |finder| {
                finder.conditional(member, Self::impl_member)
            });
        }
    }

    fn impl_member(&mut self, member: &mut ImplItem) {
        match member {
            ImplItem::Const(constant) => {
                if has_attribute(&constant.attrs, "type_const") {
                    let position = Position::TypeConst(Box::new(constant.ty.clone()));
                    self.add(&constant.expr, position);
                }
                self.visit_impl_item_const_mut(constant);
            }
            ImplItem::Type(ty) => {
                self.enter(&ty.generics, self.scope.owner);
                self.visit_impl_item_type_mut(ty);
            }
            ImplItem::Fn(method) => self.function(&mut method.sig, Some(&mut method.block)),
            _ => {}
        }
    }

    fn trait_item(&mut self, item: &mut ItemTrait) {
        self.enter(&item.generics, Owner::Generic);
        self.visit_generics_mut(&mut item.generics);
        for member in &item.items {
            if let TraitItem::Type(TraitItemType { ident, bounds, .. }) = member {
                Rc::make_mut(&mut self.scope).add_bounds(&parse_quote!(Self::#ident), bounds);
            }
        }
        for bound in &mut item.supertraits {
            self.visit_type_param_bound_mut(bound);
        }
        for (index, member) in item.items.iter_mut().enumerate() {
            self.member(index, |finder| {
                finder.conditional(member, Self::trait_member)
            });
        }
    }

    fn trait_member(&mut self, member: &mut TraitItem) {
        match member {
            TraitItem::Const(constant) => self.visit_trait_item_const_mut(constant),
            TraitItem::Type(ty) => {
                self.enter(&ty.generics, Owner::Generic);
                self.visit_trait_item_type_mut(ty);
            }
            TraitItem::Fn(method) => self.function(&mut method.sig, method.default.as_mut()),
            _ => {}
        }
    }
}
