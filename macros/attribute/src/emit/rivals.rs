//! Keeps two formulas of an item distinct, should their constants be equal.
//!
//! ```text
//! Input:  N + HEAD, N + TAIL
//! Output: X, Apart<{ TAIL == HEAD }, 1, Y>
//! ```

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote_spanned};

use super::paths::Printer;
use crate::formula::Term;
use crate::plan::Gained;

impl Printer<'_> {
    /// The number of a gained formula, as a type that none of its rivals is.
    pub fn distinct_number(&self, gained: &Gained) -> TokenStream {
        self.set_apart(gained, "Apart", self.number(&gained.formula.term))
    }

    /// `number`, inside the type `wrapper` if it has rivals.
    pub fn set_apart(&self, gained: &Gained, wrapper: &str, number: TokenStream) -> TokenStream {
        let term = &gained.formula.term;
        if gained.rivals.is_empty() {
            return number;
        }
        let is_equal = |pairs: Vec<[&Term; 2]>| {
            let sides = pairs
                .into_iter()
                .map(|pair| pair.map(|side| self.low_bits(side)));
            let tests = sides.map(|[ours, theirs]| quote_spanned!(self.span=> (#ours == #theirs)));
            quote_spanned!(self.span=> #(#tests)&*)
        };
        let rivals = gained
            .rivals
            .iter()
            .filter_map(|rival| term.differences(&rival.term));
        let tests = rivals.map(is_equal);
        let is_repeat = quote_spanned!(self.span=> { #(#tests)|* });
        let index = Literal::usize_unsuffixed(gained.rivals.len()).into_token_stream();
        self.generic(wrapper, &[is_repeat, index, number])
    }
}
