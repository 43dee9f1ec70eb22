//! A formula as a type that has nothing to evaluate, which the current solver can always match with itself.
//!
//! To compare a method with its trait, that solver may need an impl's `Self` type before it has evaluated
//! the impl's bounds. So the default of a struct's parameter goes through the recipe, and the impl has a
//! bound on the same recipe.
//!
//! ```text
//! Input:  N + TAG
//! Output: Step<Add<usize>, Given<<() as Entry<N>>::Number>, Operand<…>>
//! ```

use proc_macro2::TokenStream;
use quote::quote_spanned;

use super::paths::Printer;
use crate::formula::{Form, Term, Ty};
use crate::plan::Gained;

/// Whether the formula has a recipe that is better than its number.
fn needs_recipe(gained: &Gained) -> bool {
    let is_settled = |term: &&Term| match &term.form {
        Form::Number(_) => false,
        Form::TypeConst(constant) => constant.qualified.is_none(),
        _ => matches!(term.ty, None | Some(Ty::Known(_))),
    };
    !gained.is_stuck() && gained.formula.term.all().iter().all(is_settled)
}

impl Printer<'_> {
    fn steps(&self, term: &Term) -> TokenStream {
        let operands = Vec::from_iter(term.operands.iter().map(|operand| self.steps(operand)));
        let apply = |name: &str, arguments: &[TokenStream]| {
            self.generic(if name == "Apply" { "Step" } else { name }, arguments)
        };
        match &term.form {
            Form::Concrete(concrete) => self.operand(concrete, term.known_type()),
            Form::Parameter(..) | Form::TypeConst(_) => self.generic("Given", &[self.number(term)]),
            _ => self.level(term, &operands, &apply),
        }
    }

    pub fn recipe(&self, gained: &Gained) -> Option<TokenStream> {
        let term = &gained.formula.term;
        needs_recipe(gained).then(|| self.set_apart(gained, "SetApart", self.steps(term)))
    }

    /// The constant of a formula that a struct carries.
    pub fn default_constant(&self, gained: &Gained) -> TokenStream {
        let table = self.table_of(&gained.formula.ty);
        match self.recipe(gained) {
            Some(recipe) => quote_spanned!(self.span=> <#recipe as #table::RecipeToConst>::Const),
            None => self.constant(gained.formula, &self.distinct_number(gained)),
        }
    }
}
