//! The names that the items of a block or a module declare.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenTree};
use quote::ToTokens;
use syn::{Block, ImplItem, Item, ItemFn, ItemImpl, Path, ReturnType, Stmt, Type, UseTree};

use super::scope::Definition;
use super::wrappers::wrappers;
use crate::syntax::{has_attribute, is_panic};
use crate::tokens::{Code, flattened, is_symbol};

pub struct Declared {
    pub name: Ident,
    pub kind: Kind,
}

pub enum Kind {
    Const(Box<Definition>),
    Import(Path),
    Function {
        returns: bool,
    },
    /// A type, a trait or a module.
    Type,
    Other,
}

fn imports(tree: &UseTree, mut path: Path, all: &mut Vec<Declared>) {
    let (last, name) = match tree {
        UseTree::Path(start) => {
            path.segments.push(start.ident.clone().into());
            return imports(&start.tree, path, all);
        }
        UseTree::Group(group) => {
            return group
                .items
                .iter()
                .for_each(|tree| imports(tree, path.clone(), all));
        }
        UseTree::Glob(_) => return,
        UseTree::Name(plain) => (&plain.ident, None),
        UseTree::Rename(renamed) => (&renamed.ident, Some(renamed.rename.clone())),
    };
    if last != "self" || path.segments.is_empty() {
        path.segments.push(last.clone().into());
    }
    let name = name.or_else(|| Some(path.segments.last()?.ident.clone()));
    all.extend(name.map(|name| Declared {
        name,
        kind: Kind::Import(path),
    }));
}

fn returns(function: &ItemFn) -> bool {
    let is_never =
        matches!(&function.sig.output, ReturnType::Type(_, ty) if matches!(**ty, Type::Never(_)));
    let only_panics = match &function.block.stmts[..] {
        [Stmt::Macro(statement)] => is_panic(&statement.mac),
        [Stmt::Expr(syn::Expr::Macro(expr), _)] => is_panic(&expr.mac),
        _ => false,
    };
    !is_never && !only_panics
}

pub fn items_of(block: &Block) -> impl Iterator<Item = &Item> {
    block.stmts.iter().filter_map(|statement| match statement {
        Stmt::Item(item) => Some(item),
        _ => None,
    })
}

/// A glob import or a macro may declare more.
pub fn declared<'a>(items: impl IntoIterator<Item = &'a Item>) -> Vec<Declared> {
    let mut all = Vec::new();
    for item in items {
        let (name, kind) = match item {
            Item::Const(item) => (
                &item.ident,
                Kind::Const(Box::new(Definition::new(&item.ident, &item.ty, &item.expr))),
            ),
            Item::Fn(item) => (
                &item.sig.ident,
                Kind::Function {
                    returns: returns(item),
                },
            ),
            Item::Enum(item) => (&item.ident, Kind::Type),
            Item::ExternCrate(item) => (
                item.rename.as_ref().map_or(&item.ident, |(_, name)| name),
                Kind::Type,
            ),
            Item::Mod(item) => (&item.ident, Kind::Type),
            Item::Struct(item) => (&item.ident, Kind::Type),
            Item::Trait(item) => (&item.ident, Kind::Type),
            Item::Type(item) => (&item.ident, Kind::Type),
            Item::Union(item) => (&item.ident, Kind::Type),
            Item::Static(item) => (&item.ident, Kind::Other),
            Item::Macro(syn::ItemMacro {
                ident: Some(name), ..
            }) => (name, Kind::Other),
            Item::Use(item) => {
                let path = Path {
                    leading_colon: item.leading_colon,
                    segments: Default::default(),
                };
                imports(&item.tree, path, &mut all);
                continue;
            }
            _ => continue,
        };
        all.push(Declared {
            name: name.clone(),
            kind,
        });
    }
    all
}

/// Leaves out those under a `cfg`, since nothing has asked whether that holds.
fn inherent_constants(item: &Item) -> Vec<(Code, Definition)> {
    let Item::Impl(item @ ItemImpl { trait_: None, .. }) = item else {
        return Vec::new();
    };
    let definition = |member: &ImplItem| match member {
        ImplItem::Const(constant)
            if !has_attribute(&item.attrs, "cfg") && !has_attribute(&constant.attrs, "cfg") =>
        {
            Some((
                Code::new(&item.self_ty),
                Definition::new(&constant.ident, &constant.ty, &constant.expr),
            ))
        }
        _ => None,
    };
    item.items.iter().filter_map(definition).collect()
}

/// What the attribute can see of the names beside an item.
#[derive(Default)]
pub struct Neighbours {
    /// The items of the module or the block around it, if that is under the attribute.
    declared: Vec<Declared>,
    is_block: bool,
    /// The types of the module that `wrappers.rs` finds.
    pub wrappers: Vec<Ident>,
    /// The constants of the module's inherent impls, each with its type.
    inherent: Vec<(Code, Definition)>,
    /// Each name that starts a path, such as the `crc` of `crc::POLY`.
    path_starts: HashSet<Ident>,
}

impl Neighbours {
    /// `code` is all that is in view, and `items` are those of the module.
    pub fn new(code: impl ToTokens, items: &[Item]) -> Self {
        let trees = flattened(code);
        let is_colon = |index: usize| is_symbol(trees.get(index), ':');
        let start = |(index, tree): (usize, &TokenTree)| match tree {
            TokenTree::Ident(name) if is_colon(index + 1) && is_colon(index + 2) => {
                let is_later = is_colon(index.wrapping_sub(1)) && is_colon(index.wrapping_sub(2));
                (!is_later && !is_symbol(trees.get(index + 3), '<')).then(|| name.clone())
            }
            _ => None,
        };
        Self {
            declared: declared(items),
            is_block: false,
            wrappers: wrappers(items),
            inherent: items.iter().flat_map(inherent_constants).collect(),
            path_starts: trees.iter().enumerate().filter_map(start).collect(),
        }
    }

    pub fn of_block(block: &Block) -> Self {
        Self {
            declared: declared(items_of(block)),
            is_block: true,
            ..Self::new(block, &[])
        }
    }

    fn kinds<'a>(&'a self, name: &'a Ident) -> impl Iterator<Item = &'a Kind> {
        let named = self
            .declared
            .iter()
            .filter(move |declared| declared.name == *name);
        named.map(|declared| &declared.kind)
    }

    /// Whether `self::name` is known to be what `name` is.
    pub fn is_in_module(&self, name: &Ident) -> bool {
        !self.is_block && self.kinds(name).next().is_some()
    }

    /// Whether the name of a function is also that of a module or a type, so that the function's
    /// translation cannot have it.
    pub fn is_also_a_type(&self, name: &Ident) -> bool {
        let has = |is_wanted: fn(&Kind) -> bool| self.kinds(name).any(is_wanted);
        self.path_starts.contains(name)
            || has(|kind| matches!(kind, Kind::Type))
            || has(|kind| matches!(kind, Kind::Import(_)))
                && has(|kind| matches!(kind, Kind::Function { .. }))
    }

    pub fn inherent_constant(&self, ty: &Type, name: &Ident) -> Option<&Definition> {
        let ty = Code::new(ty);
        let found = self
            .inherent
            .iter()
            .find(|(owner, constant)| *owner == ty && constant.name == *name);
        found.map(|(_, constant)| constant)
    }

    pub fn never_returns(&self, name: &Ident) -> bool {
        self.kinds(name)
            .any(|kind| matches!(kind, Kind::Function { returns: false }))
    }
}
