//! The rewriting of text, on seeded input that is right, nearly right, and absurd.

use fastrand::Rng;

use crate::diagnostic::Rewriter;
use crate::names::Names;
use crate::rendered;

fn rewritten(text: &str) -> String {
    rendered::rewrite(text, &Rewriter::new(&Names::default(), true))
}

fn spelled(digits: &str) -> String {
    digits
        .chars()
        .fold("Nil".to_owned(), |high, low| format!("Dig<{high}, D{low}>"))
}

#[test]
fn an_integer_reads_as_the_standard_library_prints_it() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let value = rng.i128(..) >> rng.u8(..128);
        let size = spelled(value.unsigned_abs().to_string().trim_start_matches('0'));
        let text = if value < 0 {
            format!("Negated<{size}>")
        } else {
            size
        };
        assert_eq!(
            rewritten(&format!("`fn(&[Foo<{text}>; 2]) -> u8`")),
            format!("`fn(&[Foo<{value}>; 2]) -> u8`")
        );
    }
}

fn random_text(rng: &mut Rng, pieces: &[&str]) -> String {
    (0..rng.usize(..24))
        .map(|_| pieces[rng.usize(..pieces.len())])
        .collect()
}

const NEUTRAL: &[&str] = &[
    "<",
    ">",
    ", ",
    "`",
    "(",
    ")",
    "[",
    "]",
    "::",
    " as ",
    "->",
    "...",
    "_",
    "é",
    "\n",
    "12 | ",
    "\x1b[1m",
    "\x1b[",
    "Dig<",
    "Cons<",
    "Decimal<",
    "Frac<",
    "Cx<",
    "Measured<",
    "Negated<",
    "D0",
    "D7",
    "A",
    "= note: ",
];

#[test]
fn text_with_no_whole_number_passes_unchanged() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..100_000 {
        let text = format!("`{}`", random_text(&mut rng, NEUTRAL));
        assert_eq!(rewritten(&text), text);
    }
}

#[test]
fn any_text_keeps_its_lines_and_colours() {
    let whole = [
        "Nil",
        "Dig<Nil, D1>",
        "ListEnd",
        "<A as Nat>::NatAdd<",
        "<A as Int>::IntRight<Add, ",
        "__F<1, (), ",
    ];
    let (pieces, mut rng, mut changed) = ([NEUTRAL, &whole, &whole].concat(), Rng::with_seed(3), 0);
    for _ in 0..100_000 {
        let text = format!("`{}`", random_text(&mut rng, &pieces));
        let after = rewritten(&text);
        changed += usize::from(after != text);
        for mark in ["\n", "\x1b[1m"] {
            assert_eq!(
                after.matches(mark).count(),
                text.matches(mark).count(),
                "{text:?}"
            );
        }
    }
    assert!(changed > 10_000, "only {changed} texts held a number");
}

#[test]
fn the_longest_number_is_read_and_deeper_text_is_kept() {
    let digits = "7".repeat(1000);
    assert_eq!(
        rewritten(&format!("`{}`", spelled(&digits))),
        format!("`{digits}`")
    );
    for opening in ["Dig<", "<", "(", "<A as "] {
        let text = format!("`{}Nil`", opening.repeat(100_000));
        assert_eq!(rewritten(&text), text);
    }
}

#[test]
fn a_malformed_or_shortened_number_is_never_shown_as_a_value() {
    for text in [
        "`Dig<Dig<..., D4>, D2>`",
        "`Dig<_, D2>`",
        "`my::Nil`",
        "`<T as Ends>::Nil`",
    ] {
        assert_eq!(rewritten(text), text);
    }
    assert_eq!(
        rewritten("`Dig<Dig<Nil, D0>, D2>`"),
        "`Dig<Dig<0, D0>, D2>`"
    );
}
