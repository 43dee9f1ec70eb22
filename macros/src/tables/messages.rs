//! The traits that word a failed bound, one for each mix of its numbers' lengths.
//!
//! Each has an impl for `True`. With none, the compiler would list every impl of the bound itself.

use super::RADIX;
use super::constants::entries;
use super::names::targets_holding;
use crate::bound::{BOUNDS, Bound};

/// A number has one, three or five parts.
const LENGTHS: usize = 3;
const LARGEST_SHORT: i128 = 999_999;

/// The digits of `mix`, in base three, are the lengths.
fn in_decimal(bound: &str, words: &[&str], mix: usize) -> String {
    let (mut message, mut rest, mut count, mut texts) = (String::new(), mix, 0, String::new());
    for after in words {
        let parts = count..count + 1 + 2 * (rest % LENGTHS);
        (rest, count) = (rest / LENGTHS, parts.end);
        message += &(each!(parts.clone(), |part| format!("{{P{part}}}")) + after);
        texts += &format!(
            "Short<({})>,",
            each!(parts, |part| format!("Part<P{part}>,"))
        );
    }
    let parameters = each!(0..count, |part| format!("const P{part}: i128,"));
    let arguments = each!(0..count, |part| format!("P{part},"));
    format!(
        "#[diagnostic::on_unimplemented(message = {message:?}, label = \"this bound is not met\")]
         pub trait {bound}{mix}<{parameters}> {{}}
         impl<{parameters}> {bound}{mix}<{arguments}> for True {{}}
         impl<{parameters} Operands> Met for (rule::{bound}, False, ({texts}), Operands)
         where False: {bound}{mix}<{arguments}> {{}}"
    )
}

/// One trait, and an impl for each place where the first long number may stand.
fn as_types(bound: &str, words: &[&str]) -> String {
    let count = words.len();
    let message = each!(0..count, |index| format!("`{{N{index}}}`{}", words[index]));
    let numbers = each!(0..count, |index| format!("N{index},"));
    let impls = each!(0..count, |long| {
        let others = each!(0..long, |index| format!("T{index},"))
            + &each!(long + 1..count, |index| format!("T{index},"));
        let texts = each!(0..long, |index| format!("Short<T{index}>,"))
            + "Long,"
            + &each!(long + 1..count, |index| format!("T{index},"));
        format!(
            "impl<{numbers} {others}> Met for (rule::{bound}, False, ({texts}), ({numbers}))
             where False: {bound}Long<{numbers}> {{}}"
        )
    });
    format!(
        "#[diagnostic::on_unimplemented(message = {message:?}, label = \"this bound is not met\")]
         pub trait {bound}Long<{numbers}> {{}}
         impl<{numbers}> {bound}Long<{numbers}> for True {{}}
         {impls}"
    )
}

pub fn table() -> String {
    let mut table = each!(0..RADIX * RADIX, |value| {
        let (tens, units) = (value / RADIX, value % RADIX);
        format!(
            "impl Pair for (D{tens}, D{units}) {{ type Value = Part<{value}>; type Negative = Part<-{value}>; }}"
        )
    });
    table += &each!(&entries(0, 0), |&value| match value {
        ..=LARGEST_SHORT => String::new(),
        _ => format!(
            "{} impl Tabled<{value}> for Long {{ type Text = Short<(Part<{value}>,)>; }}",
            targets_holding(value as u64)
        ),
    });
    for &Bound { name, words, .. } in BOUNDS {
        if words.is_empty() {
            continue;
        }
        table += &each!(0..LENGTHS.pow(words.len() as u32), |mix| {
            in_decimal(name, words, mix)
        });
        table += &as_types(name, words);
    }
    table
}
