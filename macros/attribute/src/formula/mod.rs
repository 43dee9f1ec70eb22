//! A Rust expression as a formula: its tree, its type, its name, and the type that works it out.

mod calls;
mod name;
mod operands;
mod read;
mod scope;
mod spell;
mod tree;
mod types;

pub use read::{Reader, bare, plain_name};
pub use scope::{Context, Owner, Scope, name_of};
pub use spell::Speller;
pub use types::Primitive;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, Expr, Result};

use crate::tokens::generated;
use tree::Form;

#[derive(Clone)]
pub struct Formula {
    /// A type that is its value, as an `Int`.
    pub number: TokenStream,
    /// Each is a type, and a trait that confirms what was taken of it.
    checks: Vec<[TokenStream; 2]>,
    pub primitive: Primitive,
    pub name: String,
    /// The expression, with each `Self::CONSTANT` of the impl written out.
    pub source: TokenStream,
    pub span: Span,
    /// The const parameters that it reads.
    pub parameters: Vec<(Ident, Primitive)>,
    /// The parameter, if that is all it is.
    pub lone: Option<Ident>,
    /// `N`, if it is `N::USIZE`.
    pub natural: Option<TokenStream>,
    /// Whether the compiler has nothing to work out in `number` while the parameters are generic.
    pub is_resolved: bool,
    /// `number` as text, and the same with no trait in the path of any constant.
    keys: [String; 2],
    /// `number` as text with a hole for each concrete part, and those parts.
    pub outline: (String, Vec<TokenStream>),
}

/// The type that a place wants.
#[derive(Clone, Copy)]
pub enum Wanted {
    Exactly(Primitive),
    /// For a const argument, whose parameter is declared elsewhere. The formula's own type comes first.
    Likely(Option<Primitive>),
}

impl Formula {
    /// `written` gives the name, and `expr` the meaning.
    pub fn new(written: &Expr, expr: &Expr, wanted: Wanted, scope: &Scope) -> Result<Self> {
        let mut reader = Reader::new(scope, None);
        let tree = reader.read(expr)?;
        let primitive = match wanted {
            Wanted::Exactly(primitive) => primitive,
            Wanted::Likely(hint) => {
                // A function such as `max` most often gives the type that it takes.
                let passed = reader
                    .parameters
                    .first()
                    .filter(|_| reader.types.is_claimed(tree.variable));
                let guess = hint.or(passed.map(|(_, primitive)| *primitive));
                reader
                    .types
                    .known(tree.variable)
                    .or(guess)
                    .unwrap_or(Primitive::USIZE)
            }
        };
        if !primitive.has_table() {
            let message = format!(
                "denary has no constants of the type `{primitive}`; use a type of up to 64 bits"
            );
            return Err(Error::new_spanned(written, message));
        }
        reader
            .types
            .assign(tree.variable, primitive, written.span())?;
        reader.types.check()?;
        let span = generated(written.span());
        let mut speller = Speller::new(scope, &reader.types, span);
        let number = speller.number(&tree);
        let keys = [number.to_string(), speller.without_traits(&tree)]
            .map(|key| format!("{primitive} {key}"));
        Ok(Self {
            number,
            checks: speller.checks(),
            primitive,
            name: name::of(written),
            source: expr.to_token_stream(),
            span,
            lone: match &tree.form {
                Form::Parameter(name, _) => Some(name.clone()),
                _ => None,
            },
            natural: match &tree.form {
                Form::Number(number) if primitive == Primitive::USIZE => Some(number.clone()),
                _ => None,
            },
            is_resolved: speller.is_resolved(&tree),
            keys,
            outline: speller.outline(&tree),
            parameters: reader.parameters,
        })
    }

    pub fn is_spelled_as(&self, other: &Self) -> bool {
        self.keys[0] == other.keys[0]
    }

    /// Whether the two differ at most as `T::SIZE` does from `<T as Wire>::SIZE`.
    pub fn is_like(&self, other: &Self) -> bool {
        self.is_spelled_as(other) || self.keys[0] == other.keys[1] || self.keys[1] == other.keys[0]
    }

    /// The same with its checks inside its number, for a place that can have no bounds.
    pub fn self_checked(&self) -> Self {
        let check = |number, [claim, check]: &[TokenStream; 2]| quote_spanned!(self.span=> <#claim as #check>::Then<#number>);
        Self {
            number: self.checks.iter().fold(self.number.clone(), check),
            ..self.clone()
        }
    }

    /// Its value as a type such as `Const<12>`, under `bounds`.
    pub fn constant(&self, scope: &Scope) -> TokenStream {
        let (number, table) = (&self.number, scope.table(self.primitive, self.span));
        quote_spanned!(self.span=> <#number as #table::ToConst>::Const)
    }

    /// That each parameter is in its table.
    pub fn entries(&self, scope: &Scope) -> Vec<TokenStream> {
        let entry = |(name, primitive): &(Ident, Primitive)| {
            let table = scope.table(*primitive, self.span);
            quote_spanned!(self.span=> (): #table::Entry<{ #name }>)
        };
        self.parameters.iter().map(entry).collect()
    }

    /// That it has a constant, which is `known` if that is given.
    pub fn bounds(&self, scope: &Scope, known: Option<TokenStream>) -> Vec<TokenStream> {
        let (number, table) = (&self.number, scope.table(self.primitive, self.span));
        let known = known.map(|known| quote_spanned!(self.span=> <Const = #known>));
        let mut bounds = self.entries(scope);
        bounds.extend(
            self.checks
                .iter()
                .map(|[claim, check]| quote_spanned!(self.span=> #claim: #check)),
        );
        bounds.push(quote_spanned!(self.span=> #number: #table::ToConst #known));
        bounds
    }
}
