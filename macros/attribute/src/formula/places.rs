//! Reads the places of one item, and settles the type of each formula.

use syn::spanned::Spanned;
use syn::{Expr, Result, Type};

use super::read::Reader;
use super::{Formula, Ty, equations, errors, meaning, stable};
use crate::collect::{Place, Position};
use crate::primitive::Primitive;
use crate::syntax::bare;
use crate::tokens::{Code, generated};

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
    if matches!(
        (&place.position, &place.written),
        (Position::Requirement, Expr::Verbatim(_))
    ) {
        return Err(errors::not_a_condition(&place.written));
    }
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
        Position::Requirement => Primitive::BOOL,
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
    equations::apply(places, &mut readings);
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
