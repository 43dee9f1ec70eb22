//! A function or a method gains a const parameter for each of its formulas.
//!
//! ```text
//! Input:  fn push<const N: usize>(a: [u8; N]) -> [u8; N + 1] { … }
//! Output: fn push<const N: usize, const N_PLUS_1: usize>(a: [u8; N]) -> [u8; N_PLUS_1] where … { … }
//! ```

use syn::visit_mut::VisitMut;
use syn::{Block, Signature};

use super::Emitter;
use super::bounds::gain;
use super::fill::{Filler, Parameters};
use crate::plan::Carried;

impl<'a> Emitter<'a> {
    /// The function gains the parameters of `own`. `outer` has those of its impl.
    pub fn function(
        &self,
        signature: &mut Signature,
        body: &mut Block,
        own: &Carried<'a>,
        outer: &Carried<'a>,
    ) {
        let mut parameters = Parameters(&[own, outer]);
        let mut filler = Filler::new(self, &mut parameters);
        filler.visit_signature_mut(signature);
        filler.visit_block_mut(body);
        gain(&mut signature.generics, own, &self.printer);
    }
}
