//! The leaves of a formula: literals, concrete expressions, parameters and associated constants.

use proc_macro2::Ident;
use quote::{ToTokens, quote};
use syn::{ExprLit, ExprPath, GenericParam, Lit, LitInt, Path, Result, Type};

use super::assumption::{Assumption, likely_binding};
use super::errors;
use super::read::Reader;
use super::tree::{Form, Ty, TypeConst};
use super::types::{Class, Node};
use crate::collect::Owner;
use crate::primitive::Primitive;
use crate::tokens::{Code, free_names};

/// Standard traits, which a `#[type_const]` is not looked for in.
const WITHOUT_CONSTANTS: [&str; 14] = [
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Display",
    "Eq",
    "Hash",
    "Ord",
    "PartialEq",
    "PartialOrd",
    "Send",
    "Sized",
    "Sync",
    "Unpin",
];

/// The type that a number is read as, if `name` is such as `USIZE`.
fn read_as(name: &Ident) -> Option<Primitive> {
    let name = name.to_string();
    Primitive::named(&name.to_lowercase())
        .filter(|primitive| *primitive != Primitive::BOOL && name == name.to_uppercase())
}

impl Reader<'_> {
    fn leaf(&mut self, form: Form, known: Option<Primitive>) -> Node {
        Node::new(form, self.types.fresh(known), Vec::new())
    }

    fn integer(&mut self, int: &LitInt, is_negated: bool) -> Result<Node> {
        let digits = int.base10_digits();
        let magnitude = digits
            .trim_start_matches('-')
            .parse()
            .map_err(|_| errors::huge_literal(int.span()))?;
        // Only a macro can put the sign inside the literal.
        let has_sign = is_negated != digits.starts_with('-');
        let form = Form::Literal {
            is_negative: has_sign && magnitude > 0,
            magnitude,
        };
        let node = self.leaf(form, Primitive::named(int.suffix()));
        let (class, text) = if has_sign {
            (Class::Signed, format!("-{magnitude}"))
        } else {
            (Class::Integer, magnitude.to_string())
        };
        self.types.demand(node.result, class, text, int.span());
        Ok(node)
    }

    pub(super) fn literal(&mut self, literal: &ExprLit, is_negated: bool) -> Result<Node> {
        let (magnitude, known) = match &literal.lit {
            Lit::Int(int)
                if int.suffix().is_empty() || Primitive::named(int.suffix()).is_some() =>
            {
                return self.integer(int, is_negated);
            }
            Lit::Bool(truth) if !is_negated => (truth.value.into(), Primitive::BOOL),
            Lit::Byte(byte) if !is_negated => (byte.value().into(), Primitive::U8),
            _ => return Err(errors::not_an_integer(literal)),
        };
        Ok(self.leaf(
            Form::Literal {
                is_negative: false,
                magnitude,
            },
            Some(known),
        ))
    }

    /// The variable of a `const fn` that `name` is.
    fn local(&mut self, name: &Ident) -> Option<Node> {
        let indices =
            Vec::from_iter((0..self.locals.len()).filter(|&index| self.locals[index].0 == *name));
        let mut chosen = *indices.first()?;
        if indices.len() > 1 {
            let variables =
                Vec::from_iter(indices.iter().map(|&index| self.locals[index].0.clone()));
            let index = likely_binding(name, &variables);
            chosen = indices[index];
            self.assumptions.push(Assumption::Binds {
                name: name.clone(),
                variables,
                index,
            });
        }
        Some(Node::new(
            Form::Local(chosen),
            self.locals[chosen].1,
            Vec::new(),
        ))
    }

    pub(super) fn path(&mut self, path: &ExprPath) -> Result<Node> {
        let (Some(name), None) = (path.path.get_ident(), &path.qself) else {
            return self.associated(path);
        };
        if let Some(node) = self.local(name) {
            return Ok(node);
        }
        let Some(GenericParam::Const(parameter)) = self.scope.parameter(name) else {
            return Err(errors::is_a_type(name));
        };
        let primitive = Primitive::of(&parameter.ty)
            .filter(|primitive| primitive.has_table())
            .ok_or_else(|| errors::parameter_type(name, &parameter.ty))?;
        if self.parameters.iter().all(|(known, _)| known != name) {
            self.parameters.push((name.clone(), primitive));
        }
        Ok(self.leaf(Form::Parameter(name.clone(), primitive), Some(primitive)))
    }

    /// `<I::Item as Wire>::SIZE`, for `I::Item::SIZE`. Rust finds the trait by itself for a constant, but
    /// not for the hidden type.
    fn through_bound(&self, path: &ExprPath, owner: &Code, name: &Ident) -> Result<Code> {
        let names = free_names(owner);
        let is_associated = names
            .first()
            .is_some_and(|first| self.scope.is_generic_name(first))
            && matches!(syn::parse2(owner.to_token_stream()), Ok(Type::Path(owner)) if owner.path.segments.len() > 1);
        if !is_associated {
            return Err(errors::inherent_constant(path, name));
        }
        let has_none = |path: &&Path| {
            path.segments
                .last()
                .is_some_and(|last| WITHOUT_CONSTANTS.iter().any(|known| last.ident == known))
        };
        let mut traits = self.scope.traits_of(owner);
        traits.retain(|path| !has_none(path));
        match traits[..] {
            [only] => Ok(Code::new(quote!(<#owner as #only>::#name))),
            _ => Err(errors::unknown_trait(path, owner, name)),
        }
    }

    /// `N::USIZE`, `T::SIZE` or `<T as Wire>::SIZE`.
    fn associated(&mut self, path: &ExprPath) -> Result<Node> {
        let mut owner = path.clone();
        let Some(name) = owner
            .path
            .segments
            .pop()
            .map(|last| last.into_value().ident)
        else {
            return Err(errors::unsupported(&path.clone().into()));
        };
        owner.path.segments.pop_punct();
        let (has_trait, owner) = match &path.qself {
            Some(qself) if qself.position + 1 == path.path.segments.len() => {
                (qself.position > 0, Code::new(&qself.ty))
            }
            _ => (false, Code::new(owner)),
        };
        if let Some(primitive) = read_as(&name) {
            // Rust rejects `<N as Nat>::USIZE`, since the constant is in the supertrait `Int`.
            let named_trait = path.path.segments.iter().rev().nth(1).filter(|_| has_trait);
            self.is_rust &= named_trait.is_none_or(|named| named.ident != "Nat");
            return Ok(self.leaf(Form::Number(owner), Some(primitive)));
        }
        let is_parameter = if owner.is_word("Self") {
            self.scope.owner == Owner::Generic
        } else {
            syn::parse2(owner.to_token_stream())
                .is_ok_and(|owner| self.scope.parameter(&owner).is_some())
        };
        let qualified = match (has_trait, is_parameter) {
            (true, _) => Some(Code::new(path)),
            (_, true) => None,
            _ => Some(self.through_bound(path, &owner, &name)?),
        };
        let constant = TypeConst {
            short: Code::new(quote!(#owner::#name)),
            qualified,
        };
        let variable = self.types.claimed(Ty::OfTypeConst(constant.clone()));
        Ok(Node::new(Form::TypeConst(constant), variable, Vec::new()))
    }
}
