//! Feeds the parser and the emitter seeded random input. They must answer, and never panic.

use fastrand::Rng;

use crate::emit::{self, Piece};
use crate::kind::{self, OPERATIONS};
use crate::syntax::{Bracket, Shape, Token, literal};

const WORDS: &[&str] = &[
    "A", "i", "if", "else", "as", "Self", "nat", "r#if", "_", "dyn", "fn", "extern",
];
const SYMBOLS: &[char] = &[
    '+', '-', '*', '/', '%', '<', '>', '=', '!', '&', '|', '^', ':', ',', '.', '\'',
];
const LITERAL_PARTS: &[&str] = &[
    "0",
    "1",
    "9",
    "00",
    "_",
    ".",
    "e",
    "E",
    "-",
    "+",
    "x",
    "b",
    "o",
    "F",
    "i",
    "u8",
    "f64",
    "é",
    "\"",
    "99999999999999999999",
];
const BRACKETS: [Bracket; 4] = [
    Bracket::Round,
    Bracket::Curly,
    Bracket::Square,
    Bracket::Fragment,
];

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn literal_text(rng: &mut Rng) -> String {
    let start = pick(rng, &["0", "1", "12", "-3", ""]).to_owned();
    (0..rng.usize(0..5)).fold(start, |text, _| text + pick(rng, LITERAL_PARTS))
}

/// Operands and symbols mostly take turns, so that much of the input gets deep into the grammar.
fn tokens(rng: &mut Rng, depth: usize, count: &mut usize) -> Vec<Token> {
    let mut shapes = Vec::new();
    for turn in 0..rng.usize(0..6) {
        if (turn % 2 == 1) != (rng.u8(..8) == 0) {
            shapes.push(Shape::Punct(pick(rng, SYMBOLS), true));
            shapes.extend((rng.u8(..4) == 0).then(|| Shape::Punct(pick(rng, SYMBOLS), rng.bool())));
            continue;
        }
        match rng.u8(..if depth == 0 { 4 } else { 6 }) {
            0 => shapes.push(Shape::Literal(literal_text(rng))),
            1 | 2 => shapes.push(Shape::Literal(rng.u16(..).to_string())),
            3 => shapes.push(Shape::Word(pick(rng, WORDS).to_owned())),
            choice => {
                let name = OPERATIONS[rng.usize(..OPERATIONS.len())].name;
                shapes.extend((choice == 4).then(|| Shape::Word(name.to_owned())));
                shapes.push(Shape::Group(
                    pick(rng, &BRACKETS),
                    tokens(rng, depth - 1, count),
                ));
            }
        }
    }
    let number = |shape| {
        *count += 1;
        Token {
            shape,
            id: *count - 1,
        }
    };
    shapes.into_iter().map(number).collect()
}

fn is_balanced(pieces: &[Piece], open: char, close: char) -> bool {
    let count = |symbol: char| {
        let in_piece = |piece: &Piece| {
            if let Piece::Code(code) = piece {
                code.matches(symbol).count()
            } else {
                0
            }
        };
        pieces.iter().map(in_piece).sum::<usize>()
    };
    count(open) == count(close)
}

#[test]
fn any_tokens_give_balanced_code_or_an_error_at_one_of_them() {
    let mut names: Vec<_> = kind::ALL.iter().map(|kind| kind.name()).collect();
    names.extend(["list", "cond", "static_assert"]);
    let (mut rng, mut accepted) = (Rng::with_seed(1), 0);
    for _ in 0..300_000 {
        let mut count = 0;
        let input = tokens(&mut rng, 3, &mut count);
        match emit::expand(pick(&mut rng, &names), &input, &String::new) {
            Ok(pieces) => {
                accepted += 1;
                assert!(is_balanced(&pieces, '<', '>') && is_balanced(&pieces, '(', ')'));
            }
            Err(error) => assert!(error.token.is_none_or(|id| id < count)),
        }
    }
    assert!(
        accepted > 10_000,
        "only {accepted} inputs reached the emitter"
    );
}

#[test]
fn any_literal_is_refused_or_read_as_the_standard_library_reads_it() {
    let (mut rng, mut compared) = (Rng::with_seed(2), 0);
    for _ in 0..300_000 {
        let text = literal_text(&mut rng);
        let ours = literal::read(&text).and_then(|number| number.exact());
        if let (Ok((digits, places)), Ok(float)) = (ours, text.replace('_', "").parse::<f64>()) {
            compared += 1;
            assert_eq!(
                format!("0{digits}e-{places}").parse(),
                Ok(float.abs()),
                "{text}"
            );
        }
    }
    assert!(compared > 10_000, "only {compared} literals were numbers");
}
