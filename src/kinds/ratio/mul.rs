//! Products. Cancelling first keeps the numbers short. With `g = gcd(a, d)` and `h = gcd(c, b)`:
//!
//! ```text
//! a/b × c/d = (a/g)(c/h) / ((b/h)(d/g))
//! ```

use super::kind::{Apply, Op};
use super::reduce::{Common, Join, Over};
use crate::engine::lazy::ratio::After;
use crate::engine::lazy::steps;
use crate::{Int, int};

/// `A * B`.
#[doc = example!(ratio::Prod(2 / 3, 3 / 4) = "1/2")]
pub type Prod<A, B> = Apply<Multiply, A, B>;

pub enum Multiply {}

impl Op for Multiply {
    type Out<A: Int, B: Int, C: Int, D: Int> =
        After<A, Cancel<A, B, C, D, Common<A, D>, Common<C, B>>>;
}

steps! {
    Cancel<A: Int, B: Int, C: Int, D: Int, G: Int, H: Int> -> ratio =
        Join<int!(Over<A, G> * Over<C, H>), int!(Over<B, H> * Over<D, G>)>;
}
