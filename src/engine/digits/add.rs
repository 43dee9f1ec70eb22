//! Addition.
//!
//! ```text
//! (10a + x) + (10b + y) + c = 10(a + b + carry) + digit,  where x + y + c = 10 carry + digit
//! ```
//!
//! A digit takes two look-ups. The left operand's impl names the entry `Plus{x + c}`, and the right
//! operand's impl for `y` holds that entry. `Next` adds one, and `AddTens<T>` adds `10 × T`.

use super::One;
use super::width::{Of, OfBoth, Width};

pub type Add<A, B> = <OfBoth<A, B> as Width>::Add<A, B>;
pub type Next<A> = <Of<A> as Width>::Add<A, One>;
