//! Lifetimes that are left out, which code that moves elsewhere must name.

use syn::visit_mut::{self, VisitMut};
use syn::{Lifetime, ParenthesizedGenericArguments, Type, TypeBareFn, TypeReference};

struct Namer<F>(F);

impl<F: FnMut() -> Lifetime> VisitMut for Namer<F> {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident == "_" {
            *lifetime = self.0();
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut TypeReference) {
        reference.lifetime.get_or_insert_with(&mut self.0);
        visit_mut::visit_type_reference_mut(self, reference);
    }

    // These two bind the lifetimes that they leave out.
    fn visit_type_bare_fn_mut(&mut self, _: &mut TypeBareFn) {}
    fn visit_parenthesized_generic_arguments_mut(&mut self, _: &mut ParenthesizedGenericArguments) {
    }
}

/// Puts the next result of `name` at each `'_`, and at each `&` that has no lifetime.
pub fn name_elided(ty: &mut Type, name: impl FnMut() -> Lifetime) {
    Namer(name).visit_type_mut(ty);
}

fn static_lifetime() -> Lifetime {
    Lifetime::new("'static", proc_macro2::Span::call_site())
}

pub fn has_elided_lifetime(ty: &Type) -> bool {
    let mut has_one = false;
    name_elided(&mut ty.clone(), || {
        has_one = true;
        static_lifetime()
    });
    has_one
}

struct MakeStatic;

impl VisitMut for MakeStatic {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        *lifetime = static_lifetime();
    }

    fn visit_type_bare_fn_mut(&mut self, _: &mut TypeBareFn) {}
}

/// `ty`, with `'static` for each lifetime. No constant depends on a lifetime.
pub fn made_static(ty: &Type) -> Type {
    let mut ty = ty.clone();
    name_elided(&mut ty, static_lifetime);
    MakeStatic.visit_type_mut(&mut ty);
    ty
}
