//! Finds out which `cfg` conditions hold. rustc evaluates only those on the item itself before it calls
//! an attribute, so the attribute copies the others there and has itself called again.
//!
//! ```text
//! Input:  #[const_exprs] struct S { #[cfg(unix)] a: u8 }
//! Output: #[settled]
//!         #[cfg_attr(unix, denary_holds(unix))]
//!         #[cfg_attr(not(unix), denary_fails(unix))]
//!         struct S { #[cfg(unix)] a: u8 }
//! ```

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Block, ExprCall, Item, Local, Meta, Result, Signature, Token};

use crate::tokens::{Code, is_symbol};

#[derive(Default)]
pub struct Conditions {
    holding: Vec<Code>,
    failing: Vec<Code>,
}

/// The tokens in the parentheses of `attribute`, if it has this name.
fn arguments<'a>(meta: &'a Meta, name: &str) -> Option<&'a TokenStream> {
    match meta {
        Meta::List(list) if list.path.is_ident(name) => Some(&list.tokens),
        _ => None,
    }
}

/// The tokens before the first comma, and those after it.
fn split(tokens: &TokenStream) -> (Code, TokenStream) {
    let mut trees = tokens.clone().into_iter();
    let first = TokenStream::from_iter(
        trees
            .by_ref()
            .take_while(|tree| !is_symbol(Some(tree), ',')),
    );
    (Code::new(first), trees.collect())
}

fn condition(meta: &Meta) -> Option<Code> {
    Some(split(arguments(meta, "cfg")?).0)
}

/// The condition and the attributes of a `cfg_attr`. One that is malformed is left to rustc.
fn conditional(meta: &Meta) -> Option<(Code, Punctuated<Meta, Token![,]>)> {
    let (condition, rest) = split(arguments(meta, "cfg_attr")?);
    Some((condition, Punctuated::parse_terminated.parse2(rest).ok()?))
}

/// Lists each condition in what it visits.
#[derive(Default)]
pub struct Questions(Vec<Code>);

impl Questions {
    fn add(&mut self, meta: &Meta) {
        let (condition, inner) = match conditional(meta) {
            Some((condition, inner)) => (Some(condition), inner),
            None => (condition(meta), Punctuated::new()),
        };
        self.0
            .extend(condition.filter(|condition| !self.0.contains(condition)));
        inner.iter().for_each(|meta| self.add(meta));
    }

    /// The attributes that become the answers. Returns `None` if there is no question.
    pub fn marks(&self) -> Option<TokenStream> {
        let all = &self.0;
        (!all.is_empty()).then(|| quote!(#(#[cfg_attr(#all, denary_holds(#all))] #[cfg_attr(not(#all), denary_fails(#all))])*))
    }
}

impl VisitMut for Questions {
    fn visit_attribute_mut(&mut self, attribute: &mut Attribute) {
        self.add(&attribute.meta);
    }
}

fn leading_attributes(input: ParseStream) -> Result<Vec<Attribute>> {
    let attributes = input.call(Attribute::parse_outer)?;
    input.parse::<TokenStream>()?;
    Ok(attributes)
}

impl Conditions {
    /// Takes the answers out of the item's attributes.
    pub fn take(attributes: &mut Vec<Attribute>) -> Self {
        let mut take = |name| {
            let answer = |attribute: &Attribute| arguments(&attribute.meta, name).map(Code::new);
            let answers = Vec::from_iter(attributes.iter().filter_map(answer));
            attributes.retain(|attribute| answer(attribute).is_none());
            answers
        };
        Self {
            holding: take("denary_holds"),
            failing: take("denary_fails"),
        }
    }

    /// Whether no `cfg` in front of `node` is known to fail.
    pub fn enable(&self, node: impl ToTokens) -> bool {
        let fails = |attribute: &Attribute| {
            condition(&attribute.meta).is_some_and(|found| self.failing.contains(&found))
        };
        self.failing.is_empty()
            || !leading_attributes
                .parse2(node.into_token_stream())
                .is_ok_and(|all| all.iter().any(fails))
    }

    fn add_expanded(&self, attribute: Attribute, all: &mut Vec<Attribute>) {
        match conditional(&attribute.meta) {
            Some((condition, _)) if self.failing.contains(&condition) => {}
            Some((condition, inner)) if self.holding.contains(&condition) => {
                for meta in inner {
                    self.add_expanded(
                        Attribute {
                            meta,
                            ..attribute.clone()
                        },
                        all,
                    );
                }
            }
            _ => all.push(attribute),
        }
    }

    /// Replaces each `cfg_attr` in `item` with what it stands for.
    pub fn expand(&self, item: &mut Item) {
        if !self.holding.is_empty() || !self.failing.is_empty() {
            Expander(self).visit_item_mut(item);
        }
    }

    /// Removes the arguments and the statements that are disabled.
    pub fn strip(&self, function: &mut syn::ItemFn) {
        Stripper(self).visit_item_fn_mut(function);
    }

    pub fn retain<T: ToTokens, P: Default>(&self, list: &mut Punctuated<T, P>) {
        *list = std::mem::take(list)
            .into_iter()
            .filter(|node| self.enable(node))
            .collect();
    }
}

struct Expander<'a>(&'a Conditions);

impl VisitMut for Expander<'_> {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        for attribute in std::mem::take(attributes) {
            self.0.add_expanded(attribute, attributes);
        }
    }
}

struct Stripper<'a>(&'a Conditions);

impl VisitMut for Stripper<'_> {
    fn visit_signature_mut(&mut self, signature: &mut Signature) {
        self.0.retain(&mut signature.generics.params);
        self.0.retain(&mut signature.inputs);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        block.stmts.retain(|statement| self.0.enable(statement));
        visit_mut::visit_block_mut(self, block);
    }

    fn visit_expr_call_mut(&mut self, call: &mut ExprCall) {
        self.0.retain(&mut call.args);
        visit_mut::visit_expr_call_mut(self, call);
    }

    fn visit_local_mut(&mut self, local: &mut Local) {
        let holds = |attribute: &Attribute| {
            condition(&attribute.meta).is_some_and(|found| self.0.holding.contains(&found))
        };
        local.attrs.retain(|attribute| !holds(attribute));
        visit_mut::visit_local_mut(self, local);
    }
}
