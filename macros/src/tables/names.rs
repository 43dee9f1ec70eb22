//! Names for particular numbers. There are thousands, so each is spelled in few tokens.

use super::{RADIX, repeated};
use crate::spelling::{self, COUNTS, HEAD, LARGEST_ALIAS, Spelling, TAIL};

pub fn consts() -> String {
    "pub type U0 = Nil;".to_owned()
        + &each!(1..LARGEST_ALIAS + 1, |value| {
            format!(
                "pub type U{value} = Dig<U{}, D{}>;",
                value / RADIX,
                value % RADIX
            )
        })
}

pub fn shorthand() -> String {
    let mut table = each!(1..RADIX, |digit| {
        format!("pub type Minus{digit} = Negated<U{digit}>;")
    });
    table += &each!(LARGEST_ALIAS / RADIX..RADIX.pow(HEAD as u32), |head| {
        format!("pub type U{head}Then<X> = Dig<U{head}, X>;")
    });
    table += &each!(2..TAIL + 1, |added| appending(COUNTS[HEAD + added], added));
    table += &appending("More", TAIL);
    for &power in &named_powers() {
        table += &format!(
            "pub type U{power} = Dig<{}, D{}>;",
            aliased(power / 10),
            power % 10
        );
    }
    table
}

fn appending(name: &str, added: usize) -> String {
    let parameters = each!(0..added, |index| format!(", X{index}"));
    let ends = each!(0..added, |index| format!(", X{index}>"));
    format!(
        "pub type {name}Digits<H{parameters}> = {}H{ends};",
        repeated("Dig<", added)
    )
}

pub fn named_powers() -> Vec<u64> {
    let mut powers = Vec::new();
    for &base in &[2, RADIX as u64] {
        let mut power: u64 = 1;
        while let Some(next) = power.checked_mul(base) {
            power = next;
            if spelling::is_named(power) {
                powers.push(power);
            }
        }
    }
    powers
}

/// The attribute that keeps an item to the targets whose `usize` holds `value`.
pub fn targets_holding(value: u64) -> &'static str {
    match value {
        ..0x1_0000 => "",
        0x1_0000..0x1_0000_0000 => "#[cfg(not(target_pointer_width = \"16\"))]",
        _ => "#[cfg(target_pointer_width = \"64\")]",
    }
}

pub fn aliased(value: u64) -> String {
    fn source(spelling: &Spelling) -> String {
        let arguments = each!(&spelling.arguments, |argument| source(argument) + ",");
        if arguments.is_empty() {
            spelling.name.clone()
        } else {
            format!("{}<{arguments}>", spelling.name)
        }
    }
    source(&spelling::natural(&format!("{value}")))
}
