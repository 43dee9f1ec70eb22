//! Factorials. Splitting the range in halves keeps the recursion shallow.
//!
//! ```text
//! product(low..=high) = product(low..=middle) × product(middle + 1..=high)
//! ```

use super::add::{Add, Next};
use super::cmp::IsLess;
use super::mul::{Half, Mul};
use super::{Digits, One};
use crate::engine::lazy::digits::If;
use crate::engine::lazy::{Ready, steps};

pub type Factorial<N> = Product<One, N>;

type Product<Low, High> =
    If<IsLess<Low, High>, Halves<Low, Half<Add<Low, High>>, High>, Ready<Low>>;

steps! {
    Halves<Low: Digits, Middle: Digits, High: Digits> -> digits =
        Mul<Product<Next<Middle>, High>, Product<Low, Middle>>;
}
