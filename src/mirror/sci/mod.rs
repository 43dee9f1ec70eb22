//! Numbers with significant figures.

mod add;
mod cmp;
mod div;
mod figures;
mod mul;
mod pow;
mod root;
mod round;
mod text;

use super::{Dec, Int};

/// A number with a count of significant figures, or an exact one, under the rules of the kind
/// [`Sci`](crate::Sci).
///
/// `==` tells `1.20` from `1.2`; [`cmp_value`](Self::cmp_value) does not. Text with a point or an
/// exponent is inexact, so an exact number that needs either prints as `exact(0.25)`.
///
/// ```
/// use denary::mirror::Sci;
///
/// let product = "1.20e4".parse::<Sci>()? * "2.0".parse::<Sci>()?;
/// assert_eq!(product.to_string(), "2.4e4");
/// assert_eq!(product.to_engineering_string(), "24e3");
/// assert_eq!((Sci::from(1) / Sci::from(4)).to_string(), "exact(0.25)");
/// # Ok::<(), denary::mirror::ParseError>(())
/// ```
#[derive(Clone, Eq, Hash, PartialEq)]
pub struct Sci(Value);

#[derive(Clone, Eq, Hash, PartialEq)]
enum Value {
    Exact(Dec),
    /// `figures × 10^place`.
    Measured {
        figures: Int,
        place: Int,
    },
}

/// The digits in `figures`, where zero counts as one.
fn width(figures: &Int) -> Int {
    figures.size().len().max(1).into()
}

impl Sci {
    /// Whether the number has no count of figures. See [`Sci`] for an example of the type.
    pub fn is_exact(&self) -> bool {
        self.as_exact().is_some()
    }

    fn as_exact(&self) -> Option<&Dec> {
        match &self.0 {
            Value::Exact(value) => Some(value),
            Value::Measured { .. } => None,
        }
    }

    fn at_place(figures: Int, place: Int) -> Self {
        Self(Value::Measured { figures, place })
    }

    /// The inexact number whose first figure is worth `10^order`.
    pub(super) fn with_order(figures: Int, order: Int) -> Self {
        let place = order + Int::from(1) - width(&figures);
        Self::at_place(figures, place)
    }

    pub(super) fn top(&self) -> &Int {
        match &self.0 {
            Value::Exact(value) => value.significand(),
            Value::Measured { figures, .. } => figures,
        }
    }

    pub(super) fn scale(&self) -> Int {
        match &self.0 {
            Value::Exact(value) => value.scale(),
            Value::Measured { place, .. } => place.clone(),
        }
    }

    fn order(&self) -> Int {
        self.scale() + width(self.top()) - Int::from(1)
    }

    fn is_exact_zero(&self) -> bool {
        self.is_exact() && self.top().is_zero()
    }
}

impl Default for Sci {
    fn default() -> Self {
        Dec::default().into()
    }
}

impl From<Dec> for Sci {
    fn from(value: Dec) -> Self {
        Self(Value::Exact(value))
    }
}
