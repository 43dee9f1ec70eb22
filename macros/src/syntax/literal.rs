//! Reads a number from a literal's text, never through a float or a machine integer.

use crate::spelling::size_of_digits;
use crate::{MAX_DIGITS, RADIX};

/// As many as `i128` holds, with room to count the places.
const MAX_EXPONENT_DIGITS: usize = 38;

/// The value is `digits × 10^exponent`, times `i` if it is imaginary.
#[derive(Debug, PartialEq)]
pub struct Number {
    pub negative: bool,
    /// No leading zeros, so zero is empty. Trailing zeros are as written.
    pub digits: String,
    pub exponent: i128,
    /// Whether it was written with a point or an exponent.
    pub measured: bool,
    pub imaginary: bool,
}

pub fn too_long() -> String {
    format!("this literal is too large: a number has at most {MAX_DIGITS} digits")
}

pub fn read(text: &str) -> Result<Number, String> {
    // Only another proc macro can put the sign inside the literal.
    let negative = text.starts_with('-');
    let mut rest = &text.as_bytes()[usize::from(negative)..];
    let radix = match rest {
        [b'0', b'x', ..] => 16,
        [b'0', b'o', ..] => 8,
        [b'0', b'b', ..] => 2,
        [b'0'..=b'9', ..] => RADIX,
        _ => return Err(format!("expected a number, found `{text}`")),
    };
    if radix != RADIX {
        rest = &rest[2..];
    }
    let mut digits = take_digits(&mut rest, radix);
    if digits.is_empty() {
        return Err(format!("expected digits in `{text}`"));
    }
    let (mut exponent, mut measured) = (0, false);
    if radix != RADIX {
        digits = to_decimal(&digits, radix)?;
    } else {
        if let [b'.', after @ ..] = rest {
            (rest, measured) = (after, true);
            let fraction = take_digits(&mut rest, RADIX);
            exponent -= fraction.len() as i128;
            digits += &fraction;
        }
        if let [b'e' | b'E', after @ ..] = rest {
            (rest, measured) = (after, true);
            exponent += take_exponent(&mut rest)?;
        }
    }
    let number = Number {
        negative,
        digits: digits.trim_start_matches('0').to_owned(),
        exponent,
        measured,
        imaginary: rest == b"i",
    };
    if !rest.is_empty() && !number.imaginary {
        number.check_suffix(&text[text.len() - rest.len()..])?;
    }
    Ok(number)
}

fn take_digits(rest: &mut &[u8], radix: usize) -> String {
    let mut digits = String::new();
    while let [first, after @ ..] = *rest {
        if (*first as char).is_digit(radix as u32) {
            digits.push(*first as char);
        } else if *first != b'_' {
            break;
        }
        *rest = after;
    }
    digits
}

fn take_exponent(rest: &mut &[u8]) -> Result<i128, String> {
    let negative = matches!(rest, [b'-', ..]);
    if let [b'+' | b'-', after @ ..] = *rest {
        *rest = after;
    }
    let digits = take_digits(rest, RADIX);
    if digits.is_empty() {
        return Err("expected digits in this literal's exponent".to_owned());
    }
    if digits.trim_start_matches('0').len() > MAX_EXPONENT_DIGITS {
        return Err(format!(
            "a literal's exponent has at most {MAX_EXPONENT_DIGITS} digits"
        ));
    }
    let size = size_of_digits(&digits).unwrap_or(0) as i128;
    Ok(if negative { -size } else { size })
}

fn to_decimal(digits: &str, radix: usize) -> Result<String, String> {
    let mut lowest_first: Vec<u8> = Vec::new();
    for digit in digits.chars() {
        let mut carry = digit.to_digit(radix as u32).unwrap_or(0) as usize;
        for place in &mut lowest_first {
            carry += usize::from(*place) * radix;
            *place = (carry % RADIX) as u8;
            carry /= RADIX;
        }
        while carry > 0 {
            lowest_first.push((carry % RADIX) as u8);
            carry /= RADIX;
        }
        if lowest_first.len() > MAX_DIGITS {
            return Err(too_long());
        }
    }
    let mut decimal = String::new();
    while let Some(digit) = lowest_first.pop() {
        decimal.push((b'0' + digit) as char);
    }
    Ok(decimal)
}

impl Number {
    /// Whether it is written with digits alone.
    pub fn is_natural(&self) -> bool {
        !self.negative && !self.measured && !self.imaginary
    }

    /// A type suffix changes nothing, but one that contradicts the value is a mistake.
    fn check_suffix(&self, suffix: &str) -> Result<(), String> {
        // A signed type allows the size of its minimum, since the sign is a separate token.
        let largest = match suffix {
            "f32" | "f64" => return Ok(()),
            "u8" => u8::MAX.into(),
            "u16" => u16::MAX.into(),
            "u32" => u32::MAX.into(),
            "u64" | "usize" => u64::MAX.into(),
            "u128" => u128::MAX,
            "i8" => 1 << 7,
            "i16" => 1 << 15,
            "i32" => 1 << 31,
            "i64" | "isize" => 1 << 63,
            "i128" => 1 << 127,
            _ => {
                return Err(format!(
                    "unknown suffix `{suffix}`; expected `i` or a number type such as `usize`"
                ));
            }
        };
        let fits = matches!(size_of_digits(&self.digits), Some(size) if size <= largest);
        if fits && !self.measured {
            Ok(())
        } else {
            Err(format!("this literal is not a `{suffix}`; drop the suffix"))
        }
    }

    /// The exact value as digits and decimal places, with no zero ending the places.
    pub fn exact(&self) -> Result<(String, usize), String> {
        if self.digits.is_empty() {
            return Ok((String::new(), 0));
        }
        let digits = self.digits.trim_end_matches('0');
        let exponent = self.exponent + (self.digits.len() - digits.len()) as i128;
        let (zeros, places) = (exponent.max(0), (-exponent).max(0));
        if (digits.len() as i128 + zeros).max(places) > MAX_DIGITS as i128 {
            return Err(too_long());
        }
        let digits = format!("{digits}{:0<1$}", "", zeros as usize);
        Ok((digits, places as usize))
    }
}
