//! Calls in a formula: of integer methods, and of a `const fn` that has the attribute.

use proc_macro2::{Ident, Literal};
use quote::{ToTokens, quote_spanned};
use syn::{Error, Expr, ExprCall, GenericArgument, GenericParam, PathArguments, Result, Type};

use super::tree::{Form, Node};
use super::types::{Class, Primitive};
use super::{Reader, bare};
use crate::tokens::generated;

/// The type of a method's argument or result.
#[derive(Clone, Copy)]
enum Like {
    Receiver,
    Unsigned,
    U32,
}

use Like::{Receiver, U32, Unsigned};

/// Its name, its operation, the types that have it, its argument and its result.
type Method = (&'static str, &'static str, Class, Option<Like>, Like);

const METHODS: [Method; 17] = [
    ("abs", "Abs", Class::Signed, None, Receiver),
    (
        "abs_diff",
        "AbsDiff",
        Class::Integer,
        Some(Receiver),
        Unsigned,
    ),
    (
        "div_ceil",
        "DivCeil",
        Class::Integer,
        Some(Receiver),
        Receiver,
    ),
    (
        "div_euclid",
        "DivEuclid",
        Class::Integer,
        Some(Receiver),
        Receiver,
    ),
    (
        "div_floor",
        "DivFloor",
        Class::Integer,
        Some(Receiver),
        Receiver,
    ),
    ("ilog", "Ilog", Class::Integer, Some(Receiver), U32),
    ("ilog10", "Ilog10", Class::Integer, None, U32),
    ("ilog2", "Ilog2", Class::Integer, None, U32),
    ("isqrt", "Isqrt", Class::Integer, None, Receiver),
    ("max", "Max", Class::Any, Some(Receiver), Receiver),
    ("min", "Min", Class::Any, Some(Receiver), Receiver),
    (
        "next_multiple_of",
        "NextMultipleOf",
        Class::Unsigned,
        Some(Receiver),
        Receiver,
    ),
    (
        "next_power_of_two",
        "NextPowerOfTwo",
        Class::Unsigned,
        None,
        Receiver,
    ),
    ("pow", "Pow", Class::Integer, Some(U32), Receiver),
    (
        "rem_euclid",
        "RemEuclid",
        Class::Integer,
        Some(Receiver),
        Receiver,
    ),
    (
        "saturating_sub",
        "SaturatingSub",
        Class::Integer,
        Some(Receiver),
        Receiver,
    ),
    ("signum", "Signum", Class::Signed, None, Receiver),
];

impl Reader<'_> {
    /// `operands` start with the receiver, whose type is `owner` if the call names it.
    pub(super) fn method(
        &mut self,
        name: &Ident,
        operands: &[&Expr],
        owner: Option<Primitive>,
    ) -> Result<Node> {
        let Some(&(_, operation, class, argument, result)) =
            METHODS.iter().find(|method| name == method.0)
        else {
            let message = format!(
                "a formula has no method `{name}`; write it as a `const fn` that has `#[const_exprs]`, or use one of: {}",
                METHODS.map(|method| method.0).join(", ")
            );
            return Err(Error::new(name.span(), message));
        };
        if operands.len() != 1 + usize::from(argument.is_some()) {
            let expected = if argument.is_some() {
                "a.$(b)"
            } else {
                "a.$()"
            }
            .replace('$', &name.to_string());
            return Err(Error::new(name.span(), format!("expected `{expected}`")));
        }
        let (receiver, span) = (self.types.fresh(owner), generated(name.span()));
        let mut nodes = vec![self.alike(operands[0], receiver)?];
        self.types
            .demand(receiver, class, name.to_string(), name.span());
        match argument {
            Some(U32) => nodes.push(self.typed(operands[1], Primitive::U32)?),
            Some(_) => nodes.push(self.alike(operands[1], receiver)?),
            None => {}
        }
        let result = match (result, self.types.known(receiver)) {
            (Receiver, _) => receiver,
            (U32, _) => self.types.fresh(Some(Primitive::U32)),
            (Unsigned, Some(known)) => self.types.fresh(Some(known.unsigned())),
            (Unsigned, None) => {
                let (private, signed) =
                    (self.scope.private(span), self.types.spelled(receiver, span));
                self.types
                    .claimed(quote_spanned!(span=> <#signed as #private::Primitive>::Unsigned))
            }
        };
        Ok(Node::new(
            Form::Operation(operation, receiver),
            result,
            nodes,
        ))
    }

    /// A const argument, as the expression that it is.
    fn constant_argument(&self, argument: &GenericArgument, call: &ExprCall) -> Result<Expr> {
        match argument {
            GenericArgument::Const(expr) => return Ok(expr.clone()),
            GenericArgument::Type(ty) if Primitive::of(ty).is_none() => {
                let name = syn::parse2::<Ident>(ty.to_token_stream());
                let is_type = |name: &Ident| {
                    matches!(self.scope.parameter(name), Some(GenericParam::Type(_)))
                };
                if matches!(ty, Type::Path(_) | Type::Group(_))
                    && name.is_ok_and(|name| !is_type(&name))
                {
                    return syn::parse2(ty.to_token_stream());
                }
            }
            _ => {}
        }
        let message = "a formula cannot call a function on a generic type, such as `size_of::<T>()`; \
                       give the type's trait a `#[type_const]`, or for a condition write `const { assert!(…) }` in the body";
        Err(Error::new_spanned(call, message))
    }

    pub(super) fn call(&mut self, call: &ExprCall) -> Result<Node> {
        let not_free = || {
            Error::new_spanned(
                &call.func,
                "a formula can call only a free function; write it as a `const fn` that has `#[const_exprs]`",
            )
        };
        let Expr::Path(function) = bare(&call.func) else {
            return Err(not_free());
        };
        let (mut path, mut operands) = (function.path.clone(), Vec::new());
        let last = path.segments.last_mut().ok_or_else(not_free)?;
        if let PathArguments::AngleBracketed(constants) = std::mem::take(&mut last.arguments) {
            for argument in &constants.args {
                operands.push(self.constant_argument(argument, call)?);
            }
        }
        operands.extend(call.args.iter().cloned());
        let name = last.ident.clone();
        let owner = match (&function.qself, path.segments.iter().rev().nth(1)) {
            (Some(qself), _) => qself.ty.to_token_stream().to_string(),
            (None, owner) => owner.map_or_else(String::new, |owner| owner.ident.to_string()),
        };
        if let Some(primitive) = Primitive::named(&owner) {
            return self.method(&name, &Vec::from_iter(&operands), Some(primitive));
        } else if function.qself.is_some()
            || owner.starts_with(char::is_uppercase)
            || self.is_generic(&path)
        {
            return Err(not_free());
        }
        let (is_recursion, span) = (
            self.function.is_some_and(|own| path.is_ident(own)),
            generated(name.span()),
        );
        let (private, count) = (
            self.scope.private(span),
            Literal::usize_unsuffixed(operands.len()),
        );
        let callee = self.scope.context.callee(path);
        let function = quote_spanned!(span=> <#callee as #private::Function<#count>>);
        let (mut nodes, mut parameters) =
            (Vec::new(), quote_spanned!(span=> #function::Parameters));
        for operand in &operands {
            let variable = self
                .types
                .claimed(quote_spanned!(span=> <#parameters as #private::Parameters>::First));
            nodes.push(self.alike(operand, variable)?);
            parameters = quote_spanned!(span=> <#parameters as #private::Parameters>::Rest);
        }
        let form = if is_recursion {
            Form::Recursion
        } else {
            Form::Call(quote_spanned!(span=> #function::Body))
        };
        Ok(Node::new(
            form,
            self.types.claimed(quote_spanned!(span=> #function::Output)),
            nodes,
        ))
    }
}
