//! The traits that say, in decimal, why a number has no constant. There is one for each count of digits.
//!
//! Each has an impl for `True`. With none, the compiler would list every impl of `Verdict`.

/// The digits of `u64::MAX`.
const LONGEST: usize = 20;

/// `Why` is one of `denary`'s types, and `$` in a text is the number.
struct Refusal {
    why: &'static str,
    longest: usize,
    message: &'static str,
    label: &'static str,
    notes: &'static [&'static str],
}

/// The first is for every build. The others are for the overflows of `#[const_exprs]`.
const REFUSALS: &[Refusal] = &[
    Refusal {
        why: "Outside",
        longest: LONGEST,
        message: "the constant $ is not in denary's table",
        label: "this needs $ as a `{T}` constant",
        notes: &[
            "add it under `[env]` in `.cargo/config.toml`: DENARY_CONSTS = \"$\"",
            "for a large length there is also `denary::Array<T, nat!($)>`, which needs no table",
        ],
    },
    Refusal {
        why: "Above",
        longest: 2 * LONGEST,
        message: "a formula reaches $, which is too large for `{T}`",
        label: "with these constants, the formula overflows",
        notes: &[],
    },
    Refusal {
        why: "Below",
        longest: 2 * LONGEST,
        message: "a formula goes below zero, to $, which `{T}` cannot hold",
        label: "with these constants, the formula overflows",
        notes: &[],
    },
];

fn of_length(refusal: &Refusal, count: usize) -> String {
    let (why, number) = (refusal.why, each!(0..count, |part| format!("{{P{part}}}")));
    let filled = |text: &str| text.replace('$', &number);
    let (message, label) = (filled(refusal.message), filled(refusal.label));
    let notes = each!(refusal.notes, |note| format!(", note = {:?}", filled(note)));
    let (parameters, arguments) = parts(count);
    format!(
        "#[diagnostic::on_unimplemented(message = {message:?}, label = {label:?} {notes})]
         pub trait {why}{count}<T, {parameters}> {{ type Const; }}
         impl<T, {parameters}> {why}{count}<T, {arguments}> for True {{ type Const = (); }}
         impl<T, {parameters}> Verdict<T> for ({why}, Of{count}<{arguments}>)
         where False: {why}{count}<T, {arguments}> {{
             type Const = <False as {why}{count}<T, {arguments}>>::Const;
         }}"
    )
}

fn parts(count: usize) -> (String, String) {
    (
        each!(0..count, |part| format!("const P{part}: i128,")),
        each!(0..count, |part| format!("P{part},")),
    )
}

/// The type that holds `count` digits, and how it takes one more.
fn holder(count: usize, longest: usize) -> String {
    let ((parameters, arguments), next) = (parts(count), count + 1);
    let longer = if count == longest {
        "TooLong".to_owned()
    } else {
        format!("Of{next}<{arguments} NEXT>")
    };
    format!(
        "pub enum Of{count}<{parameters}> {{}}
         impl<{parameters}> Parts for Of{count}<{arguments}> {{ type Then<const NEXT: i128> = {longer}; }}"
    )
}

/// `denary` says whether it has the attribute, since Cargo may turn this crate's feature on for another
/// build of `denary`, such as a build script's.
pub fn table(has_overflows: bool) -> String {
    let refusals = if has_overflows {
        REFUSALS
    } else {
        &REFUSALS[..1]
    };
    let longest = refusals[refusals.len() - 1].longest;
    each!(0..longest + 1, |count| holder(count, longest))
        + &each!(refusals, |refusal| each!(1..refusal.longest + 1, |count| {
            of_length(refusal, count)
        }))
}
