//! Decides how the derives of a struct or an enum see its fields.
//!
//! A field that has a formula becomes an associated type, such as `L::Array<u8>`. The standard derives and
//! serde's add a bound for that. Most others bound only the type parameters, or need to see a real array.
//! A twin of the type suits them all, but hides any item that a derive declares, such as a builder. The
//! attribute cannot tell which derives do, so only those that it knows move to a twin.

use proc_macro2::TokenTree;
use syn::punctuated::Punctuated;
use syn::{Attribute, Field, Path, Token};

use crate::tokens::{flattened, is_symbol};

const STANDARD: [&str; 9] = [
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Eq",
    "Hash",
    "Ord",
    "PartialEq",
    "PartialOrd",
];
const SERDE: [&str; 2] = ["Deserialize", "Serialize"];
/// These declare no item. `lib.rs` lists their helper attributes.
const ONLY_IMPLS: [&str; 10] = [
    "AnyBitPattern",
    "Arbitrary",
    "BorrowDecode",
    "Decode",
    "Encode",
    "Format",
    "NoUninit",
    "Pod",
    "Zeroable",
    "Zeroize",
];

#[derive(Default)]
pub struct Derives {
    pub has_any: bool,
    /// serde adds a bound for an associated type only if that is a field's whole type.
    pub has_serde: bool,
    /// Whether one stays that may bound only the type parameters.
    pub has_unknown: bool,
    /// Whether any moves to a twin.
    pub needs_twin: bool,
    moves_serde: bool,
}

/// The derives of `attribute`. A malformed list is left to rustc.
pub fn listed(attribute: &Attribute) -> Option<Punctuated<Path, Token![,]>> {
    attribute
        .path()
        .is_ident("derive")
        .then(|| attribute.parse_args_with(Punctuated::parse_terminated).ok())?
}

fn is_among(derive: &Path, names: &[&str]) -> bool {
    derive
        .segments
        .last()
        .is_some_and(|last| names.iter().any(|name| last.ident == name))
}

/// Whether serde passes the field to a function, or takes it from one, which needs its real type.
fn names_a_function(attribute: &Attribute) -> bool {
    let trees = flattened(&attribute.meta);
    let is_key = |(index, tree): (usize, &TokenTree)| {
        let word = tree.to_string();
        (word.ends_with("with") || word.ends_with("as") || word == "default" || word == "getter")
            && is_symbol(trees.get(index + 1), '=')
    };
    is_among(attribute.path(), &["serde", "serde_as"]) && trees.iter().enumerate().any(is_key)
}

impl Derives {
    /// `fields` are those that depend on a formula.
    pub fn new(attributes: &[Attribute], fields: &[&Field]) -> Self {
        let all = Vec::from_iter(attributes.iter().filter_map(listed).flatten());
        let mut derives = Self {
            has_any: !all.is_empty(),
            has_serde: all.iter().any(|derive| is_among(derive, &SERDE)),
            has_unknown: all.iter().any(|derive| {
                ![&STANDARD[..], &SERDE, &ONLY_IMPLS]
                    .iter()
                    .any(|names| is_among(derive, names))
            }),
            needs_twin: false,
            moves_serde: fields
                .iter()
                .flat_map(|field| &field.attrs)
                .any(names_a_function),
        };
        derives.needs_twin = all.iter().any(|derive| derives.moves(derive));
        derives
    }

    pub fn moves(&self, derive: &Path) -> bool {
        is_among(derive, &ONLY_IMPLS) || self.moves_serde && is_among(derive, &SERDE)
    }
}
