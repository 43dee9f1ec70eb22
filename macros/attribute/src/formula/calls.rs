//! Calls in a formula: of integer methods, and of a `const fn` that has the attribute.

use proc_macro2::Ident;
use quote::{ToTokens, quote, quote_spanned};
use syn::{
    Expr, ExprCall, ExprMethodCall, ExprPath, GenericArgument, GenericParam, PathArguments,
    PathSegment, Result, Type, TypePath,
};

use super::errors;
use super::methods::{Like, method};
use super::operators::is_untyped;
use super::read::Reader;
use super::tree::{Callee, Form, Ty};
use super::types::{Node, Variable};
use crate::primitive::Primitive;
use crate::syntax::{bare, lone_name};
use crate::tokens::Code;

/// What stands before the name of `function`, such as the `usize` of `usize::max`.
pub fn owner(function: &ExprPath) -> Option<Type> {
    if let Some(qself) = &function.qself {
        return Some((*qself.ty).clone());
    }
    let mut path = function.path.clone();
    path.segments.pop();
    path.segments.pop_punct()?;
    Some(Type::Path(TypePath { qself: None, path }))
}

impl Reader<'_> {
    pub(super) fn method_call(&mut self, call: &ExprMethodCall) -> Result<Node> {
        let operands = Vec::from_iter([&*call.receiver].into_iter().chain(&call.args));
        let receiver = self.types.fresh(None);
        // Rust rejects `2.pow(N)`, since it does not know the type of `2`.
        let is_written_out =
            method(&call.method).is_some_and(|method| method.written_out.is_some());
        self.is_rust &= is_written_out || !is_untyped(&call.receiver);
        self.method(&call.method, &operands, receiver)
    }

    /// The first of `operands` has the type `receiver`.
    fn method(&mut self, name: &Ident, operands: &[&Expr], receiver: Variable) -> Result<Node> {
        // A bad receiver, such as a `char`, is the cause of an unknown method.
        let first = operands.first().map(|first| self.alike(first, receiver));
        let mut nodes = Vec::from_iter(first.transpose()?);
        let method = method(name).ok_or_else(|| errors::unknown_method(name))?;
        if operands.len() != 1 + method.arguments.len() {
            return Err(errors::argument_count(method, name.span()));
        }
        self.types
            .demand(receiver, method.receiver, name.to_string(), name.span());
        for (argument, like) in operands[1..].iter().zip(method.arguments) {
            let variable = self.like(*like, receiver);
            nodes.push(self.alike(argument, variable)?);
        }
        Ok(Node {
            form: Form::Operation(method.operation),
            result: self.like(method.result, receiver),
            works_in: receiver,
            operands: nodes,
        })
    }

    fn like(&mut self, like: Like, receiver: Variable) -> Variable {
        match (like, self.types.known(receiver)) {
            (Like::Receiver, _) => receiver,
            (Like::U32, _) => self.types.fresh(Some(Primitive::U32)),
            (Like::Unsigned, Some(known)) => self.types.fresh(Some(known.unsigned())),
            (Like::Unsigned, None) => {
                let signed = self.types.ty(receiver);
                self.types.claimed(Ty::Unsigned(Box::new(signed)))
            }
        }
    }

    /// A const argument, as the expression that it is. `syn` takes a lone name for a type.
    fn const_argument(&self, argument: &GenericArgument, call: &ExprCall) -> Result<Expr> {
        let is_constant =
            |name: Ident| !matches!(self.scope.parameter(&name), Some(GenericParam::Type(_)));
        match argument {
            GenericArgument::Const(expr) => Ok(expr.clone()),
            GenericArgument::Type(ty @ (Type::Path(_) | Type::Group(_)))
                if Primitive::of(ty).is_none()
                    && syn::parse2(ty.to_token_stream()).is_ok_and(is_constant) =>
            {
                syn::parse2(ty.to_token_stream())
            }
            _ => Err(errors::generic_type_argument(call)),
        }
    }

    pub(super) fn call(&mut self, call: &ExprCall) -> Result<Node> {
        let not_free = || errors::not_a_free_function(&call.func);
        let Expr::Path(function) = bare(&call.func) else {
            return Err(not_free());
        };
        let mut path = function.path.clone();
        let last = path.segments.last_mut().ok_or_else(not_free)?;
        let name = last.ident.clone();
        let mut constants = Vec::new();
        if let PathArguments::AngleBracketed(arguments) = std::mem::take(&mut last.arguments) {
            for argument in &arguments.args {
                constants.push(self.const_argument(argument, call)?);
            }
        }
        let operands = Vec::from_iter(constants.iter().chain(&call.args));
        if let Some(primitive) = owner(function).and_then(|ty| self.primitive(&ty)) {
            let receiver = self.types.fresh(Some(primitive));
            return self.method(&name, &operands, receiver);
        }
        let is_type =
            |segment: &PathSegment| segment.ident.to_string().starts_with(char::is_uppercase);
        if function.qself.is_some()
            || path.segments.iter().rev().nth(1).is_some_and(is_type)
            || self.is_generic(&path)
        {
            return Err(not_free());
        }
        if self.function.is_some() && path.segments.last().is_some_and(is_type) {
            return Err(errors::not_an_integer(call));
        }
        let neighbours = &self.scope.neighbours;
        if path.get_ident().is_some() && neighbours.is_also_a_type(&name) {
            return Err(errors::is_also_a_type(&name));
        }
        // An import of a bare name is ambiguous if a macro declares it and a glob import has it too.
        let is_neighbour =
            path.leading_colon.is_none() && neighbours.is_in_module(&path.segments[0].ident);
        let start = is_neighbour.then(|| quote_spanned!(name.span()=> self::));
        let callee = Callee {
            path: Code::new(quote!(#start #path)),
            count: operands.len(),
            const_count: constants.len(),
        };
        self.is_rust &= constants
            .iter()
            .all(|constant| lone_name(constant).is_some() || !self.is_generic(constant));
        let mut nodes = Vec::new();
        for (index, operand) in operands.into_iter().enumerate() {
            let variable = self.types.claimed(Ty::Parameter(callee.clone(), index));
            nodes.push(self.alike(operand, variable)?);
        }
        let result = self.types.claimed(Ty::Output(callee.clone()));
        if !self.callees.contains(&callee) {
            self.callees.push(callee.clone());
        }
        let is_recursion = self.function.is_some_and(|own| path.is_ident(own));
        let form = if is_recursion {
            Form::Recursion
        } else {
            Form::Call(callee)
        };
        Ok(Node::new(form, result, nodes))
    }
}
