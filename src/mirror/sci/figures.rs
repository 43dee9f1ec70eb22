//! Reading, dropping and setting significant figures.

use super::{Sci, width};
use crate::mirror::int::Rounding;
use crate::mirror::{Checked, Dec, Int, Nat, Reason};

impl Sci {
    /// As [`sci::Exact`](crate::sci::Exact).
    pub fn checked_exact(&self) -> Result<Dec, Reason> {
        Dec::normal(self.top().clone(), self.scale())
    }

    /// As [`sci::Sig`](crate::sci::Sig).
    pub fn checked_sig(&self, figures: u32) -> Result<Self, Reason> {
        match figures {
            0 => Err(Reason::FiguresBelowOne),
            _ if self.is_exact_zero() => {
                Ok(Self::at_place(Int::ZERO, (1 - i64::from(figures)).into()))
            }
            _ if self.top().is_zero() => Ok(self.clone()),
            _ => Self::to_figures(self.top(), &1.into(), self.scale(), &figures.into()),
        }
    }

    /// As [`sci::Figures`](crate::sci::Figures).
    pub fn checked_figures(&self) -> Result<Nat, Reason> {
        if self.is_exact() {
            Err(Reason::UnlimitedFigures)
        } else {
            width(self.top()).try_into()
        }
    }

    /// As [`sci::Exponent`](crate::sci::Exponent).
    pub fn checked_exponent(&self) -> Result<Int, Reason> {
        if self.is_exact_zero() {
            Err(Reason::LogOfZero)
        } else {
            Ok(self.order())
        }
    }

    /// The fewest figures among two numbers, at least one of which is inexact.
    pub(super) fn fewest(&self, other: &Self) -> Int {
        let inexact = [self, other]
            .into_iter()
            .filter(|number| !number.is_exact());
        inexact
            .map(|number| width(number.top()))
            .min()
            .unwrap_or_default()
    }

    /// `top / bottom × 10^scale` to `count` figures, for a `top` that is not zero.
    pub(super) fn to_figures(top: &Int, bottom: &Int, scale: Int, count: &Int) -> Checked<Self> {
        let gap = bottom.length() - top.length();
        let sorts_before = top.abs().cmp_scaled(&gap, &bottom.abs()).is_lt();
        let shift = count + gap - Int::from(u8::from(!sorts_before));
        let (figures, place) = (
            top.rounded(bottom, &shift, Rounding::HalfToEven)?,
            scale - shift,
        );
        Ok(if figures.length() > *count {
            Self::at_place(figures / Int::from(10), place + Int::from(1))
        } else {
            Self::at_place(figures, place)
        })
    }
}
