//! The leaves of a formula: literals, concrete constants, parameters and associated constants.

use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, Expr, ExprLit, ExprPath, GenericParam, Lit, Result};

use super::tree::{Form, Node};
use super::types::{Class, Primitive};
use super::{Owner, Reader};
use crate::tokens::generated;

impl Reader<'_> {
    pub(super) fn literal(&mut self, literal: &ExprLit, is_negative: bool) -> Result<Node> {
        let (size, known) = match &literal.lit {
            Lit::Int(int)
                if int.suffix().is_empty() || Primitive::named(int.suffix()).is_some() =>
            {
                let digits = int.base10_digits();
                let size = digits.trim_start_matches('-').parse().map_err(|_| {
                    Error::new(int.span(), "this literal is too large for any integer type")
                })?;
                let variable = self.types.fresh(Primitive::named(int.suffix()));
                // Only a macro can put the sign inside the literal.
                let is_negative = is_negative != digits.starts_with('-');
                let class = if is_negative {
                    Class::Signed
                } else {
                    Class::Integer
                };
                self.types.demand(
                    variable,
                    class,
                    format!("{}{size}", if is_negative { "-" } else { "" }),
                    int.span(),
                );
                return Ok(Node::new(
                    Form::Literal(is_negative && size > 0, size),
                    variable,
                    Vec::new(),
                ));
            }
            Lit::Bool(truth) if !is_negative => (truth.value.into(), Primitive::BOOL),
            Lit::Byte(byte) if !is_negative => (byte.value().into(), Primitive::U8),
            _ => {
                return Err(Error::new_spanned(
                    literal,
                    "a formula works on integers and `bool`s; write one here",
                ));
            }
        };
        Ok(Node::new(
            Form::Literal(false, size),
            self.types.fresh(Some(known)),
            Vec::new(),
        ))
    }

    pub(super) fn concrete(&mut self, expr: &Expr) -> Node {
        let span = generated(expr.span());
        let private = self.scope.private(span);
        let variable = self.types.fresh(match expr {
            Expr::Cast(cast) => Primitive::of(&cast.ty),
            _ => None,
        });
        self.types.own_types.push((
            variable,
            quote_spanned!(span=> #private::TypeOf<{ #private::code(&(#expr)) }>),
        ));
        Node::new(Form::Concrete(expr.to_token_stream()), variable, Vec::new())
    }

    pub(super) fn path(&mut self, path: &ExprPath) -> Result<Node> {
        let (Some(name), None) = (path.path.get_ident(), &path.qself) else {
            return self.associated(path);
        };
        if let Some(index) = self.locals.iter().rposition(|(local, _)| local == name) {
            return Ok(Node::new(
                Form::Local(index),
                self.locals[index].1,
                Vec::new(),
            ));
        }
        let Some(GenericParam::Const(parameter)) = self.scope.parameter(name) else {
            let message = format!(
                "`{name}` is a type; if it is one of denary's numbers, write `{name}::USIZE`"
            );
            return Err(Error::new(name.span(), message));
        };
        let Some(primitive) =
            Primitive::of(&parameter.ty).filter(|primitive| primitive.has_table())
        else {
            let message = format!(
                "a formula cannot use a const parameter of the type `{}`; declare `{name}` as a `bool`, or as an integer type of up to 64 bits by its own name",
                parameter.ty.to_token_stream()
            );
            return Err(Error::new(name.span(), message));
        };
        if self.parameters.iter().all(|(known, _)| known != name) {
            self.parameters.push((name.clone(), primitive));
        }
        Ok(Node::new(
            Form::Parameter(name.clone(), primitive),
            self.types.fresh(Some(primitive)),
            Vec::new(),
        ))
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
            return Err(Error::new_spanned(path, "expected the name of a constant"));
        };
        owner.path.segments.pop_punct();
        let (has_trait, owner) = match (&path.qself, path.path.segments.len()) {
            (Some(qself), length) if qself.position + 1 == length => {
                (qself.position > 0, qself.ty.to_token_stream())
            }
            _ => (false, owner.into_token_stream()),
        };
        let read_as = Primitive::named(&name.to_string().to_lowercase())
            .filter(|_| !name.to_string().contains(char::is_lowercase));
        if let Some(primitive) = read_as.filter(|primitive| *primitive != Primitive::BOOL) {
            return Ok(Node::new(
                Form::Number(owner),
                self.types.fresh(Some(primitive)),
                Vec::new(),
            ));
        }
        let is_parameter = match owner.to_string().as_str() {
            "Self" => self.scope.owner == Owner::Generic,
            _ => {
                syn::parse2(owner.clone()).is_ok_and(|first| self.scope.parameter(&first).is_some())
            }
        };
        if !has_trait && !is_parameter {
            let message = format!(
                "a formula cannot use a generic type's inherent constant; write the definition of `{name}` here, \
                 or make it a trait's `#[type_const]` and write `<Type as Trait>::{name}`"
            );
            return Err(Error::new_spanned(path, message));
        }
        let (short, span) = (quote!(#owner::#name), generated(path.span()));
        let written = if has_trait {
            path.to_token_stream()
        } else {
            short.clone()
        };
        let private = self.scope.private(span);
        let variable = self
            .types
            .claimed(quote_spanned!(span=> <#written as #private::TypeConst>::Of));
        Ok(Node::new(
            Form::Marked([written, short]),
            variable,
            Vec::new(),
        ))
    }
}
