//! Writes resolved terms and lowered functions as Rust. It decides nothing, and cannot fail.

mod assertion;
mod code;
mod function;
mod literal;
#[cfg(feature = "prove")]
mod proof;
mod table;
mod term;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use assertion::assertion;
pub use code::Code;
pub use function::{function, invalid_items};
#[cfg(feature = "prove")]
pub use proof::proof;
pub use table::tables;
pub use term::term;

use crate::error::TokenId;
use crate::resolve::Integer;
use crate::syntax::Preamble;
use code::{PRIVATE, rust};

/// The length of an `arr!`, from the attributes of each element. A `cfg` may remove one, so the
/// compiler counts them if there are any.
pub fn count(elements: &[Range<TokenId>]) -> Code {
    if elements.iter().all(Range::is_empty) {
        return literal::integer(&Integer::new(false, elements.len() as u128));
    }
    let mut units = Vec::new();
    for attributes in elements {
        for attribute in attributes.clone() {
            units.push(rust!("#@", Code::Original(attribute)));
        }
        units.push(rust!("(),"));
    }
    rust!("$::nat!({ <[()]>::len(&[@]) })", Code::Sequence(units))
}

pub fn invalid_type(report: Code) -> Code {
    Code::item(PRIVATE, "Invalid").of(vec![report])
}

/// The `cfg` attributes of an item, for the hidden items that go with it.
fn conditions(preamble: &Preamble) -> Code {
    let mut attributes = Vec::new();
    for token in preamble.attributes {
        if token.starts_with("cfg") {
            attributes.push(rust!("#@", Code::Original(token.id)));
        }
    }
    Code::Sequence(attributes)
}
