//! Rounds the text of a decimal while writing it, with ties to even and without an allocator.

use core::fmt::{self, Write};

use super::format::repeat;

/// The digits on each side of the point. Zeros follow them without end.
pub struct Figures<'a> {
    whole: &'a [u8],
    fraction: &'a [u8],
}

impl<'a> Figures<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        Self {
            whole: whole.as_bytes(),
            fraction: fraction.as_bytes(),
        }
    }

    #[inline]
    pub fn write_pointed(&self, out: &mut dyn Write, places: usize) -> fmt::Result {
        let (point, end) = (self.whole.len(), self.whole.len() + places);
        if self.carries(0, end) {
            out.write_char('1')?;
        }
        self.write_rounded(out, 0, point, end)
    }

    #[inline]
    pub fn write_exponent(
        &self,
        out: &mut dyn Write,
        places: Option<usize>,
        letter: char,
    ) -> fmt::Result {
        let mut nonzero = (0..self.len()).filter(|&index| self.digit(index) > 0);
        let first = nonzero.next().unwrap_or(0);
        let places = places.unwrap_or(nonzero.next_back().map_or(0, |last| last - first));
        let carried = self.write_mantissa(out, first, places)?;
        let exponent = self.whole.len() as i128 - 1 - first as i128 + i128::from(carried);
        write!(out, "{letter}{exponent}")
    }

    /// For figures that already have an exponent, which may be of any length.
    #[inline]
    pub fn write_measured(
        &self,
        out: &mut dyn Write,
        places: Option<usize>,
        letter: char,
        exponent: &str,
    ) -> fmt::Result {
        let carried = self.write_mantissa(out, 0, places.unwrap_or(self.fraction.len()))?;
        out.write_char(letter)?;
        if carried {
            write_successor(out, exponent)
        } else {
            out.write_str(exponent)
        }
    }

    /// Tells whether the rounding carried, as from 9.96 to 1.0.
    #[inline]
    fn write_mantissa(
        &self,
        out: &mut dyn Write,
        first: usize,
        places: usize,
    ) -> Result<bool, fmt::Error> {
        let carried = self.carries(first, first + 1 + places);
        match carried {
            true => Figures::new("1").write_rounded(out, 0, 1, 1 + places)?,
            false => self.write_rounded(out, first, first + 1, first + 1 + places)?,
        }
        Ok(carried)
    }

    #[inline]
    fn write_rounded(
        &self,
        out: &mut dyn Write,
        start: usize,
        point: usize,
        end: usize,
    ) -> fmt::Result {
        let rounds_up = self.rounds_up(end);
        let nines = (start..end)
            .rev()
            .take_while(|&index| self.digit(index) == 9)
            .count();
        for index in start..end {
            if index == point {
                out.write_char('.')?;
            }
            let is_raised = rounds_up && index + nines + 1 >= end;
            out.write_char((b'0' + (self.digit(index) + u8::from(is_raised)) % 10).into())?;
        }
        Ok(())
    }

    #[inline]
    fn carries(&self, start: usize, end: usize) -> bool {
        self.rounds_up(end) && (start..end).all(|index| self.digit(index) == 9)
    }

    #[inline]
    fn rounds_up(&self, end: usize) -> bool {
        let breaks_tie = self.digit(end - 1) % 2 == 1
            || (end + 1..self.len()).any(|index| self.digit(index) > 0);
        self.digit(end) + u8::from(breaks_tie) > 5
    }

    #[inline]
    fn len(&self) -> usize {
        self.whole.len() + self.fraction.len()
    }

    #[inline]
    fn digit(&self, index: usize) -> u8 {
        let symbol = self
            .whole
            .get(index)
            .or_else(|| self.fraction.get(index - self.whole.len()));
        symbol.map_or(0, |symbol| symbol - b'0')
    }
}

/// Writes the integer after the one that `text` spells.
#[inline]
fn write_successor(out: &mut dyn Write, text: &str) -> fmt::Result {
    let (passed, left, step) = if text.starts_with('-') {
        ('0', '9', -1)
    } else {
        ('9', '0', 1)
    };
    let head = text.trim_end_matches(passed);
    match (head, head.as_bytes()) {
        _ if text == "-1" => out.write_char('0')?,
        ("-1", _) => out.write_char('-')?,
        (_, [.., last]) => write!(
            out,
            "{}{}",
            &head[..head.len() - 1],
            (last - b'0') as i8 + step
        )?,
        (_, []) => out.write_char('1')?,
    }
    repeat(out, left, text.len() - head.len())
}
