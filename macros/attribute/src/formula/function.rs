//! Reads a whole `const fn`, so that formulas can call it.

use std::rc::Rc;

use proc_macro2::Ident;
use quote::format_ident;
use syn::spanned::Spanned;
use syn::{FnArg, GenericParam, ItemFn, Pat, Result, ReturnType, Signature, Type};

use super::assumption::Assumption;
use super::read::Reader;
use super::tree::{Callee, Form, Term, Ty};
use crate::collect::{Neighbours, Scope};
use crate::primitive::Primitive;
use crate::syntax::plain_name;

pub struct Function {
    /// The types of the const parameters, and then of the others.
    pub operands: Vec<Primitive>,
    pub output: Primitive,
    pub body: Term,
    pub callees: Vec<Callee>,
    pub assumptions: Vec<Assumption>,
}

/// Returns `None` unless each is a const parameter, or an argument with a plain name.
fn operands(signature: &Signature) -> Option<Vec<(Ident, &Type)>> {
    let constants = signature
        .generics
        .params
        .iter()
        .map(|parameter| match parameter {
            GenericParam::Const(constant) => Some((constant.ident.clone(), &constant.ty)),
            _ => None,
        });
    let others = signature.inputs.iter().map(|input| match input {
        FnArg::Typed(typed) if matches!(*typed.pat, Pat::Wild(_)) => {
            Some((format_ident!("denary_unused"), &*typed.ty))
        }
        FnArg::Typed(typed) => Some((plain_name(&typed.pat)?.clone(), &*typed.ty)),
        FnArg::Receiver(_) => None,
    });
    constants.chain(others).collect()
}

/// Returns `None` if the signature is not one that a formula can call, and an error if the body is at fault.
pub fn function(item: &ItemFn, neighbours: Rc<Neighbours>) -> Option<Result<Function>> {
    let signature = &item.sig;
    let ReturnType::Type(_, output) = &signature.output else {
        return None;
    };
    if signature.constness.is_none()
        || signature.unsafety.is_some()
        || neighbours.is_also_a_type(&signature.ident)
    {
        return None;
    }
    let scope = Scope::new(neighbours);
    let mut reader = Reader::new(&scope, Some(&signature.ident));
    let output = reader.primitive(output)?;
    let mut primitives = Vec::new();
    for (name, ty) in operands(signature).filter(|operands| !operands.is_empty())? {
        let primitive = reader.primitive(ty)?;
        let variable = reader.types.fresh(Some(primitive));
        reader.locals.push((name, variable));
        primitives.push(primitive);
    }
    Some(body(item, reader, primitives, output))
}

fn body(
    item: &ItemFn,
    mut reader: Reader,
    operands: Vec<Primitive>,
    output: Primitive,
) -> Result<Function> {
    let body = reader.block(&item.block.stmts, item.block.span())?;
    reader
        .types
        .assign(body.result, output, item.sig.ident.span())?;
    let body = reader.types.finish(body)?;
    let mut assumptions = reader.assumptions;
    for term in body.all() {
        match (&term.form, &term.ty) {
            (Form::Concrete(concrete), None) => {
                assumptions.push(Assumption::IsInteger(Ty::OfConcrete(concrete.expr.clone())))
            }
            (_, Some(alias @ Ty::Alias(_))) => {
                assumptions.push(Assumption::IsInteger(alias.clone()))
            }
            _ => {}
        }
    }
    Ok(Function {
        operands,
        output,
        body,
        callees: reader.callees,
        assumptions,
    })
}
