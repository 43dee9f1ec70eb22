//! What the prover knows of each family of operations.
//!
//! A rule is a name and a statement in maths. The code beside it only chooses where to use it, so a
//! mistake there can lose a proof, but cannot give a false one.

pub mod bits;
pub mod division;
pub mod divisors;
pub mod logarithms;
pub mod order;
pub mod powers;
pub mod statement;
#[cfg(test)]
mod tests;

use super::budget::Attempt;
use super::formula::Operator::*;
use super::polynomial::Polynomial;
use super::search::{Atom, Branch};

pub struct Rule {
    #[cfg(test)]
    pub name: &'static str,
    pub statement: &'static str,
}

/// A rule with several cases, and what its letters stand for.
pub type Split = (&'static Rule, Vec<Polynomial>);

macro_rules! rules {
    ($($name:ident: $statement:literal;)+) => {
        $(pub const $name: &super::Rule = &super::Rule { #[cfg(test)] name: stringify!($name), statement: $statement };)+
        #[cfg(test)]
        pub const RULES: &[&super::Rule] = &[$($name),+];
    };
}
use rules;

/// Uses a rule that puts `atom` in terms of simpler ones, and tells whether there was one.
pub fn rewrite(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    match atom.operator {
        Quot | Rem | DivCeil | DivExact | NextMultipleOf => division::rewrite(atom, branch),
        Pow | Shl | Shr | Factorial => powers::rewrite(atom, branch),
        Ilog | Iroot | NextPowerOfTwo => logarithms::rewrite(atom, branch),
        Gcd | Lcm => divisors::rewrite(atom, branch),
        BitAnd | BitOr | Xor => bits::rewrite(atom, branch),
        // The encoder has made polynomials of these.
        Sum | Diff | Prod | Min | Max | AbsDiff | SaturatingSub => Ok(false),
    }
}

/// States what `atom` is, once nothing can be rewritten.
pub fn define(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    match atom.operator {
        Quot | Rem => division::define(atom, branch),
        Gcd => divisors::define(atom, branch),
        Pow => powers::define(atom, branch),
        _ => Ok(false),
    }
}
