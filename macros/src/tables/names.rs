//! Names for particular numbers. There are thousands, so each is spelled in few tokens.

use super::{RADIX, each};

pub const LARGEST_ALIAS: usize = 1024;
pub const LARGEST_CONST: usize = 10_000;

pub fn consts() -> String {
    "pub type U0 = Nil;".to_owned()
        + &each(1..LARGEST_ALIAS + 1, &|value| {
            format!(
                "pub type U{value} = Dig<U{}, D{}>;",
                value / RADIX,
                value % RADIX
            )
        })
}

/// `Then07<H>` is `100 * H + 7`, and `Negated7` is -7.
pub fn shorthand() -> String {
    each(1..RADIX, &|digit| {
        format!("pub type Negated{digit} = Negated<Dig<Nil, D{digit}>>;")
    }) + &each(0..RADIX * RADIX, &|pair| {
        let (tens, units) = (pair / RADIX, pair % RADIX);
        format!("pub type Then{tens}{units}<H> = Dig<Dig<H, D{tens}>, D{units}>;")
    })
}

/// `Tabled` up to `largest`, and for the powers of two and ten that the target's `usize` holds.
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
    let number = aliased(value);
    format!("{target} impl Tabled<{value}> for Table {{ type Digits = {number}; }}")
}

fn aliased(value: u64) -> String {
    let hundred = (RADIX * RADIX) as u64;
    if value <= LARGEST_ALIAS as u64 {
        format!("U{value}")
    } else {
        format!("Then{:02}<{}>", value % hundred, aliased(value / hundred))
    }
}
