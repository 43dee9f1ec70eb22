//! Names for particular numbers.

use super::{RADIX, each, numeral};

pub const LARGEST_ALIAS: usize = 1024;
pub const LARGEST_CONST: usize = 10_000;

pub fn consts() -> String {
    each(0..LARGEST_ALIAS + 1, &|value| {
        let number = numeral(value);
        format!(
            "#[cfg_attr(doc, doc = \"The number {value}. See the [example](self).\")]
             pub type U{value} = {number};"
        )
    })
}

/// `Then042<H>` is `1000 * H + 42`.
pub fn groups() -> String {
    each(0..RADIX.pow(3), &|group| {
        let (x, y, z) = (group / RADIX / RADIX, group / RADIX % RADIX, group % RADIX);
        format!("pub type Then{group:03}<H> = Dig<Dig<Dig<H, D{x}>, D{y}>, D{z}>;")
    })
}

/// `ToNat` up to `largest`, and for the powers of two and ten that the target's `usize` holds.
pub fn to_nat(largest: usize) -> String {
    let mut table = each(0..largest + 1, &|value| entry(value as u64));
    for base in [2, RADIX as u64] {
        let mut power: u64 = 1;
        while let Some(next) = power.checked_mul(base) {
            power = next;
            if power > largest as u64 {
                table += &entry(power);
            }
        }
    }
    table
}

fn entry(value: u64) -> String {
    let target = match value {
        ..0x1_0000 => "",
        0x1_0000..0x1_0000_0000 => "#[cfg(not(target_pointer_width = \"16\"))]",
        _ => "#[cfg(target_pointer_width = \"64\")]",
    };
    let mut number = "Nil".to_owned();
    for digit in value.to_string().trim_start_matches('0').chars() {
        number = format!("Dig<{number}, D{digit}>");
    }
    format!("{target} impl Tabled<{value}> for Table {{ type Digits = {number}; }}")
}
