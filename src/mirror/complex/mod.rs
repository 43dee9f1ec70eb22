//! Complex numbers with fractions for parts.

mod add;
#[cfg(feature = "elementary")]
mod arg;
mod div;
mod mul;
mod parts;
mod pow;
mod text;

use super::{Ratio, Reason};

/// A complex number with fractions for parts.
///
/// ```
/// use denary::mirror::{Complex, Ratio};
///
/// let z: Complex = "1 - 2i".parse()?;
/// assert_eq!(z, Complex::new(Ratio::from(1), Ratio::from(-2)));
/// assert_eq!(z.checked_recip()?.to_string(), "1/5+2/5i");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Default, Eq, Hash, PartialEq)]
pub struct Complex {
    re: Ratio,
    im: Ratio,
}

impl Complex {
    /// `re + im × i`. See [`Complex`] for an example.
    pub fn new(re: Ratio, im: Ratio) -> Self {
        Self { re, im }
    }

    fn is_real(&self) -> bool {
        self.im.numer().is_zero()
    }
}

impl From<Ratio> for Complex {
    fn from(re: Ratio) -> Self {
        Self::new(re, Ratio::default())
    }
}

impl TryFrom<Complex> for Ratio {
    type Error = Reason;

    fn try_from(value: Complex) -> Result<Self, Reason> {
        if value.is_real() {
            Ok(value.re)
        } else {
            Err(Reason::NotReal)
        }
    }
}
