//! The entries that `DENARY_CONSTS` adds to the tables of constants.

use std::env::{self, VarError};

use crate::spelling::size_of_digits;
use crate::syntax::literal;
use crate::syntax::table::{Integer, MOST_ENTRIES};

const VARIABLE: &str = "DENARY_CONSTS";
/// Only `#[const_exprs]` has tables of signed types.
const LEAST: i128 = if cfg!(feature = "const-exprs") {
    i64::MIN as i128
} else {
    0
};

/// Adds to numbers that are in order, and keeps them so.
pub fn insert(entries: &mut Vec<i128>, entry: i128) {
    if let Err(place) = entries.binary_search(&entry) {
        entries.insert(place, entry);
    }
}

fn value(text: &str) -> Option<i128> {
    let text = text.trim();
    if let Some((owner, name)) = text.split_once("::") {
        let integer =
            Integer::named(owner).filter(|integer| !integer.is_size && integer.bits <= 64)?;
        let (least, most) = integer.range();
        return match name {
            "MIN" => Some(least),
            "MAX" => Some(most),
            _ => None,
        };
    }
    let (sign, digits) = text
        .strip_prefix('-')
        .map_or((1, text), |rest| (-1, rest.trim_start()));
    let number = literal::read(digits)
        .ok()
        .filter(|number| number.is_natural())?;
    Some(sign * i128::try_from(size_of_digits(&number.digits)?).ok()?)
}

fn add(entry: &str, entries: &mut Vec<i128>) -> Result<(), &'static str> {
    let ends = match entry.split_once("..") {
        None => (value(entry), value(entry)),
        Some((first, rest)) => match rest.strip_prefix('=') {
            Some(last) => (value(first), value(last)),
            None => (value(first), value(rest).map(|end| end - 1)),
        },
    };
    let (Some(first), Some(last)) = ends else {
        return Err("expected an integer or a range, as in \"1280, 921_600, 5000..=5100\"");
    };
    if first > last {
        return Err("this range is empty; write its lower end first");
    } else if first < LEAST || last > u64::MAX.into() {
        return Err("no table is of a type that holds it");
    }
    for value in first..=last {
        insert(entries, value);
        if entries.len() > MOST_ENTRIES {
            return Err("the variable may have at most 20,000 entries");
        }
    }
    Ok(())
}

fn parse(text: &str) -> Result<Vec<i128>, String> {
    let mut entries = Vec::new();
    for entry in text.trim().split_terminator(',') {
        if let Err(cause) = add(entry, &mut entries) {
            return Err(format!(
                "`{VARIABLE}` has the entry `{}`: {cause}",
                entry.trim()
            ));
        }
    }
    Ok(entries)
}

pub fn entries() -> Result<Vec<i128>, String> {
    match env::var(VARIABLE) {
        Ok(text) => parse(&text),
        Err(VarError::NotPresent) => Ok(Vec::new()),
        Err(VarError::NotUnicode(text)) => parse(&text.to_string_lossy()),
    }
}

#[test]
fn each_form_of_entry_is_read() {
    for (text, expected) in [
        ("", &[][..]),
        (" \t", &[]),
        ("921_600, 0x500,1280 , ", &[1280, 921_600]),
        ("7..9, 8 ..= 10,u8::MAX", &[7, 8, 9, 10, 255]),
    ] {
        assert_eq!(parse(text).as_deref(), Ok(expected));
    }
    assert_eq!(
        parse("0..20_000, 5").map(|entries| entries.len()),
        Ok(20_000)
    );
    for entry in [
        "",
        "x",
        "1.5",
        "1e3",
        "1 000",
        "5..5",
        "9..=8",
        "1..",
        "--1",
        "2i",
        "'",
        "é",
        "300u8",
        "usize::MAX",
        "0..=20_000",
        "18446744073709551616",
    ] {
        let error = parse(&format!("1, {entry}, 2")).unwrap_err();
        assert!(
            error.starts_with(&format!("`DENARY_CONSTS` has the entry `{entry}`: ")),
            "{error}"
        );
    }
}
