//! A function owns every formula in it.

use syn::visit_mut::VisitMut;
use syn::{Block, ItemFn, Signature};

use super::carried::Carried;
use super::places::Places;
use crate::formula::{Context, Owner, Scope};

pub fn expand(item: &mut ItemFn, context: &Context) {
    let scope = Scope::new(context, &Default::default(), Owner::Concrete);
    carry(&mut item.sig, &mut item.block, &scope, Carried::new(&scope));
}

/// `outer` and `carried` are those of the impl, for a method.
pub fn carry<'a>(
    signature: &mut Signature,
    body: &mut Block,
    outer: &Scope<'a>,
    mut carried: Carried<'a>,
) {
    let scope = outer.with(&signature.generics);
    let mut places = Places {
        scope: &scope,
        carrier: &mut carried,
    };
    visit_signature(&mut places, signature);
    places.visit_block_mut(body);
    carried.add_to(&mut signature.generics);
}

/// In the order in which it is written, which is that of the parameters that it gains.
pub fn visit_signature(places: &mut Places, signature: &mut Signature) {
    let mut clause = signature.generics.where_clause.take();
    places.visit_signature_mut(signature);
    clause
        .iter_mut()
        .for_each(|clause| places.visit_where_clause_mut(clause));
    signature.generics.where_clause = clause;
}
