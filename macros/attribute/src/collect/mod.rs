//! The first pass: finds each *place* of an item that may hold a formula, and the scope around it.
//!
//! It interprets no expression, and changes the item only by numbering the places.

mod declared;
mod hints;
mod items;
mod marker;
mod places;
mod scope;
mod wrappers;

use std::rc::Rc;

pub use declared::{Declared, Kind, Neighbours};
pub use hints::Hints;
pub use marker::{is_marker, names_outside_places, place_at, places_in};
pub use scope::{Definition, Owner, Scope};
use syn::{Expr, Item, Type};
pub use wrappers::{type_arguments, wraps};

use crate::cfg::Conditions;
use crate::primitive::Primitive;

pub struct Collected {
    /// The item, with a marker at each place.
    pub item: Item,
    /// In the order of the parameters that a function gains for them, which callers rely on.
    pub places: Vec<Place>,
}

/// An array's length, a repeat count or a const argument that names a generic parameter.
pub struct Place {
    pub written: Expr,
    pub position: Position,
    pub scope: Rc<Scope>,
    /// The index of the member of an impl or a trait that it is in.
    pub member: Option<usize>,
    pub part: Part,
    /// Whether no `cfg` removes it.
    pub is_enabled: bool,
}

pub enum Position {
    /// The length of an array type.
    Length,
    /// The count of a repeat expression.
    Count,
    /// A const argument, with the type that its parameter is likely to have.
    Argument(Option<Primitive>),
    /// The condition of a `require!`. Its predicate becomes `[(); marker]:`.
    Requirement,
    /// The default of a const parameter.
    Default(Primitive),
    /// The value of an impl's `#[type_const]`, of this type. It has no marker, since it stays as it is.
    TypeConst(Box<Type>),
}

/// The part of an item or a member.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Signature,
    /// The `where` clause of a function.
    Clause,
    Body,
}

pub fn collect(
    mut item: Item,
    hints: &Hints,
    conditions: &Conditions,
    neighbours: Rc<Neighbours>,
) -> Collected {
    let mut finder = places::Finder::new(hints, conditions, neighbours);
    finder.item(&mut item);
    Collected {
        item,
        places: finder.places,
    }
}
