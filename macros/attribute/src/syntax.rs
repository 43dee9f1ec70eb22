//! Questions about `syn`'s trees that more than one pass asks.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{
    Attribute, Block, Expr, ExprPath, GenericArgument, GenericParam, Generics, Item, Macro, Pat,
    Path, PathArguments, PredicateLifetime, PredicateType, Result, Stmt, Token, Type, TypePath,
    WherePredicate,
};

use crate::tokens::free_names;

/// `expr` without the brackets that only group it.
pub fn bare(expr: &Expr) -> &Expr {
    let statements = match expr {
        Expr::Paren(paren) => return bare(&paren.expr),
        Expr::Group(group) => return bare(&group.expr),
        Expr::Block(block) => &block.block.stmts,
        Expr::Const(block) => &block.block.stmts,
        _ => return expr,
    };
    match &statements[..] {
        [Stmt::Expr(only, None)] => bare(only),
        _ => expr,
    }
}

/// The name that `expr` is, if it is nothing more.
pub fn lone_name(expr: &Expr) -> Option<&Ident> {
    match bare(expr) {
        Expr::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

/// The name that `pattern` binds, if it does nothing more.
pub fn plain_name(pattern: &Pat) -> Option<&Ident> {
    match pattern {
        Pat::Ident(named) if named.by_ref.is_none() && named.subpat.is_none() => Some(&named.ident),
        _ => None,
    }
}

pub fn name_of(parameter: &GenericParam) -> &Ident {
    match parameter {
        GenericParam::Lifetime(lifetime) => &lifetime.lifetime.ident,
        GenericParam::Type(ty) => &ty.ident,
        GenericParam::Const(constant) => &constant.ident,
    }
}

pub fn types_and_consts(generics: &Generics) -> impl Iterator<Item = &GenericParam> {
    let parameters = generics.params.iter();
    parameters.filter(|parameter| !matches!(parameter, GenericParam::Lifetime(_)))
}

/// Whether `tokens` name one of the parameters of `generics`.
pub fn mention_any(tokens: impl ToTokens, generics: &Generics) -> bool {
    let names = free_names(tokens);
    let mut parameters = generics.params.iter();
    parameters.any(|parameter| names.contains(name_of(parameter)))
}

pub fn has_attribute(attributes: &[Attribute], name: &str) -> bool {
    attributes
        .iter()
        .any(|attribute| attribute.path().is_ident(name))
}

/// The attributes of an item that can have formulas. Returns `None` for any other kind of item.
pub fn attributes(item: &mut Item) -> Option<&mut Vec<Attribute>> {
    Some(match item {
        Item::Enum(item) => &mut item.attrs,
        Item::Fn(item) => &mut item.attrs,
        Item::Impl(item) => &mut item.attrs,
        Item::Mod(item) => &mut item.attrs,
        Item::Struct(item) => &mut item.attrs,
        Item::Trait(item) => &mut item.attrs,
        Item::Type(item) => &mut item.attrs,
        _ => return None,
    })
}

/// Expressions between `,` and `;`, which is what `assert_eq!`, `vec!` and most other macros take.
fn separated(input: ParseStream) -> Result<Vec<(Expr, TokenStream)>> {
    let mut parts = Vec::new();
    while !input.is_empty() {
        let expr = input.parse()?;
        parts.push(match input.parse::<Option<Token![;]>>()? {
            None if !input.is_empty() => (expr, input.parse::<Token![,]>()?.into_token_stream()),
            semicolon => (expr, semicolon.into_token_stream()),
        });
    }
    Ok(parts)
}

/// Calls `edit` on each argument of `call`, if they are all expressions. It returns whether it changed
/// one. If none changed, the macro keeps the very tokens that it had.
pub fn edit_arguments(call: &mut Macro, mut edit: impl FnMut(&mut Expr) -> bool) {
    let Ok(mut parts) = separated.parse2(call.tokens.clone()) else {
        return;
    };
    let mut has_changed = false;
    for (expr, _) in &mut parts {
        has_changed |= edit(expr);
    }
    if has_changed {
        let parts = parts
            .iter()
            .map(|(expr, separator)| quote!(#expr #separator));
        call.tokens = parts.collect();
    }
}

/// The const arguments of each segment of `path`.
pub fn const_arguments(path: &mut Path) -> Vec<&mut Expr> {
    let mut all = Vec::new();
    for segment in &mut path.segments {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            all.extend(
                arguments
                    .args
                    .iter_mut()
                    .filter_map(|argument| match argument {
                        GenericArgument::Const(expr) => Some(expr),
                        _ => None,
                    }),
            );
        }
    }
    all
}

/// `SIZE`, if `expr` is `Self::SIZE`.
pub fn lone_self_constant(expr: &Expr) -> Option<&Ident> {
    let Expr::Path(ExprPath {
        qself: None, path, ..
    }) = bare(expr)
    else {
        return None;
    };
    let is_own = path.segments.len() == 2 && path.segments[0].ident == "Self";
    is_own.then(|| &path.segments[1].ident)
}

/// Whether `call` has the name of a standard macro that always panics.
pub fn is_panic(call: &Macro) -> bool {
    let name = call.path.segments.last().map(|last| &last.ident);
    name.is_some_and(|name| {
        ["panic", "todo", "unimplemented", "unreachable"]
            .iter()
            .any(|known| name == known)
    })
}

/// Whether `block` may declare names, by an item or by a macro.
pub fn may_declare(block: &Block) -> bool {
    block
        .stmts
        .iter()
        .any(|statement| matches!(statement, Stmt::Item(_) | Stmt::Macro(_)))
}

/// Whether `name` is that of a standard macro, which declares no name and uses only those that it is given.
pub fn is_standard_macro(name: &str) -> bool {
    let all = "assert assert_eq assert_ne debug_assert debug_assert_eq debug_assert_ne eprintln format \
               matches panic println todo unimplemented unreachable vec write writeln";
    all.split(' ').any(|known| known == name)
}

/// The bounds that stand on the parameters of `generics`, and then its `where` clause.
pub fn predicates(generics: &Generics) -> Vec<WherePredicate> {
    let inline = generics
        .params
        .iter()
        .filter_map(|parameter| match parameter {
            GenericParam::Type(ty) if !ty.bounds.is_empty() => {
                Some(WherePredicate::Type(PredicateType {
                    lifetimes: None,
                    bounded_ty: Type::Path(TypePath {
                        qself: None,
                        path: ty.ident.clone().into(),
                    }),
                    colon_token: Default::default(),
                    bounds: ty.bounds.clone(),
                }))
            }
            GenericParam::Lifetime(own) if !own.bounds.is_empty() => {
                Some(WherePredicate::Lifetime(PredicateLifetime {
                    lifetime: own.lifetime.clone(),
                    colon_token: Default::default(),
                    bounds: own.bounds.clone(),
                }))
            }
            _ => None,
        });
    let written = generics
        .where_clause
        .iter()
        .flat_map(|clause| clause.predicates.clone());
    inline.chain(written).collect()
}

/// The name that `ty` is, if it is nothing more. `syn` takes a const parameter for such a type too.
pub fn lone_type_name(ty: &Type) -> Option<&Ident> {
    match ty {
        Type::Group(group) => lone_type_name(&group.elem),
        Type::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}
