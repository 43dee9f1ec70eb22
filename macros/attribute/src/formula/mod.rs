//! The second pass: reads the expression at each place as a typed tree, or says why it cannot be a formula.

mod assumption;
mod calls;
mod errors;
mod function;
mod guards;
mod meaning;
mod methods;
mod name;
mod operands;
mod operators;
mod read;
mod stable;
mod tree;
mod types;

pub use assumption::Assumption;
pub use function::{Function, function};
use proc_macro2::{Ident, Span};
use quote::ToTokens;
use read::Reader;
use syn::spanned::Spanned;
use syn::{Expr, Result, Type};
pub use tree::{Callee, Concrete, Form, Term, Ty};
pub use types::Check;

use crate::collect::{Place, Position};
use crate::primitive::Primitive;
use crate::syntax::bare;
use crate::tokens::{Code, generated};

pub struct Formula {
    pub term: Term,
    /// A known type, or the result of a function.
    pub ty: Ty,
    /// Whether its type is only a guess, and a function that it calls could tell.
    is_guessed: bool,
    pub checks: Vec<Check>,
    /// The const parameters that it reads.
    pub parameters: Vec<(Ident, Primitive)>,
    pub callees: Vec<Callee>,
    pub assumptions: Vec<Assumption>,
    pub written: Expr,
    /// What rustc evaluates to confirm the value. Some formulas that work are not valid Rust.
    pub on_stable: Option<Expr>,
    /// The expression that the tree was read from, which `meaning.rs` describes.
    pub meaning: Expr,
    pub is_generic: bool,
    pub span: Span,
}

impl Formula {
    /// The parameter, if that is all it is.
    pub fn lone(&self) -> Option<&Ident> {
        match &self.term.form {
            Form::Parameter(name, _) => Some(name),
            _ => None,
        }
    }

    /// Whether stable Rust cannot take its meaning as it is, so that an item must carry its value.
    pub fn needs_carrying(&self) -> bool {
        self.is_generic && self.lone().is_none()
    }

    /// `N`, if it is `N::USIZE`.
    pub fn natural(&self) -> Option<&Code> {
        match (&self.term.form, &self.term.operands[..]) {
            (
                Form::Operation("Fit"),
                [
                    Term {
                        form: Form::Number(number),
                        ..
                    },
                ],
            ) => Some(number).filter(|_| self.ty == Ty::Known(Primitive::USIZE)),
            _ => None,
        }
    }

    /// Whether it has an operand such as `T::SIZE` or `N::USIZE`.
    pub fn reads_a_type(&self) -> bool {
        self.term
            .all()
            .iter()
            .any(|term| matches!(term.form, Form::Number(_) | Form::TypeConst(_)))
    }

    pub fn has_branches(&self) -> bool {
        self.term
            .all()
            .iter()
            .any(|term| matches!(term.form, Form::If | Form::And | Form::Or))
    }

    /// The formula as a length, for a message.
    pub fn text(&self) -> String {
        let text = bare(&self.written)
            .to_token_stream()
            .to_string()
            .replace(" :: ", "::");
        if self.ty == Ty::Known(Primitive::USIZE) {
            text
        } else {
            format!("({text}) as usize")
        }
    }

    /// A name for the parameter that carries it.
    pub fn name(&self) -> String {
        name::of(bare(&self.written))
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.ty == other.ty && self.term == other.term
    }

    /// Whether the two differ at most as `T::SIZE` does from `<T as Wire>::SIZE`.
    pub fn is_like(&self, other: &Self) -> bool {
        self.is_same(other)
            || self.ty == other.ty
                && (self.term.is_short_for(&other.term) || other.term.is_short_for(&self.term))
    }
}

/// The type of a `#[type_const]`.
pub fn type_const_primitive(ty: &Type) -> Result<Primitive> {
    let primitive = Primitive::of(ty).filter(|primitive| primitive.has_table());
    primitive.ok_or_else(|| errors::type_const_type(ty))
}

/// How many of the blocks around `place` may give its names their meaning.
///
/// A body may import again what its signature already names. The two formulas must then stay one, and
/// rustc confirms that they are.
fn depth(place: &Place, all: &[Place]) -> usize {
    let is_local = |place: &Place| place.scope.names_a_local_item(&place.written);
    let code = |place: &Place| Code::new(bare(&place.written));
    let is_outer_twin = |other: &Place| {
        other.is_enabled
            && other.member.is_none_or(|_| other.member == place.member)
            && !is_local(other)
            && code(other) == code(place)
    };
    if is_local(place) && !all.iter().any(is_outer_twin) {
        place.scope.blocks.len()
    } else {
        0
    }
}

/// Unless `may_guess`, a const argument that is a call has the type that the function returns.
fn formula(place: &Place, all: &[Place], may_guess: bool) -> Result<Formula> {
    let written = bare(&place.written);
    let (meaning, assumptions) = meaning::meaning(&place.written, &place.scope, depth(place, all))?;
    let mut reader = Reader::new(&place.scope, None);
    reader.assumptions = assumptions;
    let node = reader.read(&meaning)?;
    let is_open = matches!(place.position, Position::Argument(None))
        && reader.types.known(node.result).is_none();
    let output = reader.types.output(node.result).filter(|_| is_open);
    let primitive = match &place.position {
        Position::Length | Position::Count => Primitive::USIZE,
        Position::Default(primitive) => *primitive,
        Position::TypeConst(ty) => {
            reader.primitive(ty);
            type_const_primitive(ty)?
        }
        Position::Argument(hint) => {
            // A function such as `max` most often returns the type that it takes.
            let first = reader.parameters.first().map(|(_, primitive)| *primitive);
            let passed = first.filter(|_| reader.types.is_claimed(node.result));
            let known = reader.types.known(node.result);
            known.or(*hint).or(passed).unwrap_or(Primitive::USIZE)
        }
    };
    if !primitive.has_table() {
        return Err(errors::no_table(written, primitive));
    }
    let ty = output
        .clone()
        .filter(|_| !may_guess)
        .unwrap_or(Ty::Known(primitive));
    if let Ty::Known(primitive) = ty {
        reader
            .types
            .assign(node.result, primitive, written.span())?;
    }
    let formula = Formula {
        term: reader.types.finish(node)?,
        ty,
        is_guessed: may_guess && output.is_some(),
        checks: reader.types.checks(),
        parameters: reader.parameters,
        callees: reader.callees,
        assumptions: reader.assumptions,
        written: place.written.clone(),
        on_stable: reader
            .is_rust
            .then(|| stable::on_stable(written, &place.scope)),
        is_generic: place.scope.is_generic(&meaning),
        meaning,
        span: generated(written.span()),
    };
    match place.position {
        Position::Default(_) if formula.needs_carrying() => {
            Err(errors::in_a_default(&place.written))
        }
        _ => Ok(formula),
    }
}

/// The formula at each of `places`.
pub fn read(places: &[Place]) -> Vec<Result<Formula>> {
    let mut readings = Vec::from_iter(places.iter().map(|place| formula(place, places, true)));
    // A guess stands where another place shows it to be right, so that the two share a parameter.
    for (index, place) in places.iter().enumerate() {
        let is_shown = |guess: &Formula| {
            readings
                .iter()
                .flatten()
                .any(|other| !other.is_guessed && other.is_same(guess))
        };
        let is_doubtful = readings[index]
            .as_ref()
            .map_or(true, |guess| guess.is_guessed && !is_shown(guess));
        if place.is_enabled && is_doubtful {
            readings[index] = formula(place, places, false);
        }
    }
    // The compiler reports equal errors at one span once, so a bad expression keeps its first error.
    let mut seen: Vec<(Code, syn::Error)> = Vec::new();
    for (place, reading) in places.iter().zip(&mut readings) {
        let (Err(error), true) = (reading, place.is_enabled) else {
            continue;
        };
        let written = Code::new(bare(&place.written));
        let is_repeat = |(code, first): &&(Code, syn::Error)| {
            *code == written && first.to_string() == error.to_string()
        };
        match seen.iter().find(is_repeat) {
            Some((_, first)) => *error = first.clone(),
            None => seen.push((written, error.clone())),
        }
    }
    readings
}
