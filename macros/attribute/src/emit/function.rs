//! A function or a method gains a const parameter for each of its formulas.
//!
//! ```text
//! Input:  fn push<const N: usize>(a: [u8; N]) -> [u8; N + 1] { … }
//! Output: fn push<const N: usize, const N_PLUS_1: usize>(a: [u8; N]) -> [u8; N_PLUS_1] where … { … }
//! ```

use proc_macro2::TokenStream;
use syn::visit_mut::VisitMut;
use syn::{Block, CapturedParam, FnArg, PreciseCapture, Signature};

use super::Emitter;
use super::bounds::Bounds;
use super::confirm::Context;
use super::fill::{Filler, Parameters};
use crate::collect::Part;
use crate::plan::Carried;
use crate::tokens::free_names;

/// A function, or a method with a body.
pub struct Function<'f, 'a> {
    pub signature: &'f mut Signature,
    pub body: &'f mut Block,
    /// Its index among the members, if it is a method.
    pub member: Option<usize>,
    /// The parameters that it gains, and those of its impl.
    pub own: &'f Carried<'a>,
    pub outer: &'f Carried<'a>,
}

/// Adds the gained parameters to each `use<…>`, which must list every const parameter in scope.
pub struct Capturer<'c, 'a>(pub &'c [&'c Carried<'a>]);

impl VisitMut for Capturer<'_, '_> {
    fn visit_precise_capture_mut(&mut self, capture: &mut PreciseCapture) {
        let gained = self.0.iter().flat_map(|carried| carried.own());
        capture
            .params
            .extend(gained.map(|gained| CapturedParam::Ident(gained.name.clone())));
    }
}

impl<'a> Emitter<'a> {
    /// `places` are more for the body to confirm, and `items` go before the body.
    pub fn function(
        &self,
        function: Function<'_, 'a>,
        mut places: Vec<usize>,
        items: Vec<TokenStream>,
    ) {
        let Function {
            signature,
            body,
            member,
            own,
            outer,
        } = function;
        let carried = [own, outer];
        let own_places = self.formulas.of_member(member);
        places.extend(own_places.filter(|&index| self.formulas.places[index].part != Part::Body));
        let patterns = signature.inputs.iter().filter_map(|input| match input {
            FnArg::Typed(typed) => Some(&typed.pat),
            FnArg::Receiver(_) => None,
        });
        let arguments = &Vec::from_iter(patterns.flat_map(free_names));
        self.confirm(
            body,
            Parameters(&carried),
            Context {
                places,
                arguments,
                items,
            },
        );

        let mut parameters = Parameters(&carried);
        let mut filler = Filler::new(self, &mut parameters);
        filler.visit_signature_mut(signature);
        filler.visit_block_mut(body);
        Capturer(&carried).visit_return_type_mut(&mut signature.output);
        Bounds::of_function().gain(&mut signature.generics, own, &self.printer);
    }
}
