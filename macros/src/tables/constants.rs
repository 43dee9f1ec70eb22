//! The table of constants of each integer type, which is one list of entries read both ways.
//!
//! Forward it has an impl for each entry. Backward it is a tree with a branch for each digit, so that a
//! number that is not in it has somewhere to end, and an error can say which it was.

use super::names::{aliased, named_powers};
use super::{RADIX, push};
use crate::environment::{self, insert};
use crate::spelling::LARGEST_ALIAS;
use crate::syntax::table::Integer;

const LARGEST_IN_A_ROW: i128 = if cfg!(feature = "large-consts") {
    10_000
} else if cfg!(feature = "const-exprs") {
    4096
} else {
    LARGEST_ALIAS as i128
};

/// The one error about `DENARY_CONSTS`. The tables pass a bad value over.
pub fn environment_error() -> String {
    match environment::entries() {
        Ok(_) => String::new(),
        Err(message) => format!("compile_error!({message:?});"),
    }
}

/// The powers and the user's entries, in order, with `first` to `last`.
pub fn entries(first: i128, last: i128) -> Vec<i128> {
    let mut entries = environment::entries().unwrap_or_default();
    for value in first..last + 1 {
        insert(&mut entries, value);
    }
    for &power in &named_powers() {
        insert(&mut entries, power.into());
    }
    for power in [512, 1000, 1024] {
        insert(&mut entries, power);
    }
    entries
}

/// `name` is such as `forward usize u64`: the way, the type, and the type of its width on the target.
pub fn table(name: &str) -> Option<String> {
    let mut words = name.split_whitespace();
    let (way, is_length) = (words.next()?, words.next()? == "usize");
    let (least, most) = Integer::named(words.next()?)?.range();
    let all = if is_length {
        entries(0, LARGEST_IN_A_ROW)
    } else {
        entries(-128, 256)
    };
    let held = &all[count_below(&all, least)..count_below(&all, most + 1)];
    Some(match way {
        "forward" => each!(held, |&value| {
            format!(
                "impl Tabled<{value}> for Table {{ type Digits = {}; }}",
                number(value)
            )
        }),
        _ => {
            let mut source = String::new();
            branch(0, 1, held, &mut source);
            if least < 0 {
                branch(0, -1, held, &mut source);
            }
            source
        }
    })
}

/// The small table of `#[const_exprs]`, which appends two digits to a number.
pub fn two_digits() -> String {
    each!(0..RADIX * RADIX, |value| {
        let after = push(&push("H", value / RADIX), value % RADIX);
        format!("impl TwoDigits<{value}> for () {{ type After<H: Digits> = {after}; }}")
    })
}

fn count_below(entries: &[i128], value: i128) -> usize {
    match entries.binary_search(&value) {
        Ok(place) | Err(place) => place,
    }
}

fn number(value: i128) -> String {
    let size = aliased(value.unsigned_abs() as u64);
    if value < 0 {
        format!("Negated<{size}>")
    } else {
        size
    }
}

/// How many entries are `sign` times a number that starts with the digits of `start` and goes on, and
/// one of them.
fn longer(start: i128, sign: i128, entries: &[i128]) -> (usize, i128) {
    let (mut count, mut example, mut scale) = (0, 0, RADIX as i128);
    while start * scale <= u64::MAX.into() {
        let (near, far) = (sign * start * scale, sign * ((start + 1) * scale - 1));
        let found =
            &entries[count_below(entries, near.min(far))..count_below(entries, near.max(far) + 1)];
        (count, example) = (count + found.len(), *found.first().unwrap_or(&example));
        scale *= RADIX as i128;
    }
    (count, example)
}

/// Writes the branches of `start`, and of those below it.
fn branch(start: i128, sign: i128, entries: &[i128], source: &mut String) {
    let children = each!(0..RADIX as i128, |digit| {
        let size = start * RADIX as i128 + digit;
        let value = sign * size;
        match size {
            0 => "Gone,".to_owned(),
            _ => match (
                entries.binary_search(&value).is_ok(),
                longer(size, sign, entries),
            ) {
                (false, (0, _)) => "Gone,".to_owned(),
                (true, (0, _)) => format!("Leaf<Const<{value}>>,"),
                (false, (1, only)) => format!("Only<{}, Const<{only}>>,", number(only)),
                (is_entry, _) => {
                    branch(size, sign, entries, source);
                    format!("{}<Const<{value}>>,", if is_entry { "Fork" } else { "Gap" })
                }
            },
        }
    });
    let node = match (start, sign) {
        (0, -1) => "Minus<Const<0>>".to_owned(),
        _ => format!("Const<{}>", sign * start),
    };
    *source += &format!("impl Branches for {node} {{ type Ten = ({children}); }}");
}
