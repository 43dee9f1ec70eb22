//! Reads a whole `const fn`, so that formulas can call it.

use proc_macro2::Ident;
use quote::format_ident;
use syn::spanned::Spanned;
use syn::{FnArg, GenericParam, ItemFn, Pat, Result, ReturnType, Signature};

use super::read::Reader;
use super::tree::{Callee, Term};
use crate::collect::Scope;
use crate::primitive::Primitive;
use crate::syntax::plain_name;

pub struct Function {
    /// The types of the const parameters, and then of the others.
    pub operands: Vec<Primitive>,
    pub output: Primitive,
    pub body: Term,
    pub callees: Vec<Callee>,
}

/// Returns `None` unless each is an integer or a `bool` with a plain name.
fn operands(signature: &Signature) -> Option<Vec<(Ident, Primitive)>> {
    let constants = signature
        .generics
        .params
        .iter()
        .map(|parameter| match parameter {
            GenericParam::Const(constant) => {
                Some((constant.ident.clone(), Primitive::of(&constant.ty)?))
            }
            _ => None,
        });
    let others = signature.inputs.iter().map(|input| {
        let FnArg::Typed(typed) = input else {
            return None;
        };
        let name = match &*typed.pat {
            Pat::Wild(_) => format_ident!("denary_unused"),
            pattern => plain_name(pattern)?.clone(),
        };
        Some((name, Primitive::of(&typed.ty)?))
    });
    constants.chain(others).collect()
}

/// Returns `None` if the signature is not one that a formula can call, and an error if the body is at fault.
pub fn function(item: &ItemFn) -> Option<Result<Function>> {
    let signature = &item.sig;
    let ReturnType::Type(_, output) = &signature.output else {
        return None;
    };
    let output = Primitive::of(output)?;
    let operands = operands(signature).filter(|operands| !operands.is_empty())?;
    let is_plain = signature.constness.is_some() && signature.unsafety.is_none();
    is_plain.then(|| read(item, &operands, output))
}

fn read(item: &ItemFn, operands: &[(Ident, Primitive)], output: Primitive) -> Result<Function> {
    let scope = Scope::default();
    let mut reader = Reader::new(&scope, Some(&item.sig.ident));
    for (name, primitive) in operands {
        let variable = reader.types.fresh(Some(*primitive));
        reader.locals.push((name.clone(), variable));
    }
    let body = reader.block(&item.block.stmts, item.block.span())?;
    reader
        .types
        .assign(body.result, output, item.sig.ident.span())?;
    Ok(Function {
        operands: operands.iter().map(|(_, primitive)| *primitive).collect(),
        output,
        body: reader.types.finish(body)?,
        callees: reader.callees,
    })
}
