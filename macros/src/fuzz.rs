//! Feeds the passes seeded random input. They must answer, and never panic.

use fastrand::Rng;

use crate::call::Macro;
use crate::kind;
use crate::operation::OPERATIONS;
use crate::syntax::{Bracket, Shape, Token, literal};
use crate::testing::render;

const WORDS: &[&str] = &[
    "A", "i", "if", "else", "as", "Self", "nat", "r#if", "_", "dyn", "fn", "extern", "F", "G",
    "true", "self", "where", "u8", "MAX",
];
const SYMBOLS: &[char] = &[
    '+', '-', '*', '/', '%', '<', '>', '=', '!', '&', '|', '^', ':', ',', '.', '\'', ';',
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
    numbered(shapes, count)
}

fn numbered(shapes: Vec<Shape>, count: &mut usize) -> Vec<Token> {
    let number = |shape| {
        *count += 1;
        Token {
            shape,
            id: *count - 1,
        }
    };
    shapes.into_iter().map(number).collect()
}

/// Productions that give mostly good items. In them, spaces part the tokens.
const GRAMMAR: &[(&str, &[&str])] = &[
    (
        "$functions",
        &[
            "$function",
            "$function pub type G < A : $kind , B = A > : $kind = $body ;",
        ],
    ),
    (
        "$function",
        &[
            "# [ cfg ] type F < A : $kind + B > : $kind = $body ;",
            "type F < A > = $type ;",
            "type F < A > : $kind where A : $kind , A :: B : B = $body ;",
            "type F < A > : $kind = $body where A : $kind + B ;",
        ],
    ),
    (
        "$kind",
        &["Nat", "Nat", "Nat", "Ratio", "Sci", "Bool", "List"],
    ),
    ("$body", &["$value", "$if", "$if", "$test"]),
    (
        "$if",
        &[
            "if $test { $value } else { $value }",
            "if $test { $value } else $if",
        ],
    ),
    (
        "$test",
        &[
            "A < 1",
            "A == $value",
            "$test && $test",
            "! F ( A )",
            "true",
        ],
    ),
    (
        "$value",
        &[
            "A",
            "1",
            "{ A }",
            "- 2",
            "F ( $value )",
            "G ( A , $value )",
            "F < A >",
            "$value * $value",
            "$value / $value",
            "u8 :: MAX",
            "( $if )",
        ],
    ),
    (
        "$type",
        &[
            "A",
            "[ F < A > ; 2 ]",
            "F ( & A )",
            "if $test { $type } else { $type }",
        ],
    ),
    (
        "$tables",
        &[
            "pub F : $integer = $range ;",
            "F : $integer = $range , $range ; $tables",
        ],
    ),
    (
        "$proof",
        &[
            "$sum $relation $sum",
            "$sum $relation $sum where $fact , $fact",
        ],
    ),
    ("$relation", &["==", "==", "<", ">=", "!="]),
    (
        "$sum",
        &[
            "A",
            "A",
            "B",
            "U8",
            "7",
            "F < A >",
            "nat ! ( $sum )",
            "$sum + $sum",
            "$sum - $sum",
            "$sum * $sum",
            "$sum / $sum",
            "min ( $sum , $sum )",
            "$sum ** $entry",
            "$value",
        ],
    ),
    (
        "$fact",
        &[
            "$sum : $bound",
            "A : $bound + $bound",
            "F < A > = $sum",
            "B = $sum",
        ],
    ),
    (
        "$bound",
        &[
            "NonZero",
            "a :: PowerOfTwo",
            "( Defined )",
            "AtMost < $sum >",
            "MultipleOf < $sum >",
            "Between < $sum , Const < 3 > >",
        ],
    ),
    ("$integer", &["u8", "i8", "i128", "u128", "isize"]),
    (
        "$range",
        &[
            "$entry",
            "$entry .. $entry",
            "$entry ..= $entry",
            "( $entry )",
        ],
    ),
    (
        "$entry",
        &[
            "0",
            "7",
            "- 7",
            "255",
            "- 128",
            "i8 :: MIN",
            "0x7F",
            "1.5",
            "340282366920938463463374607431768211455",
        ],
    ),
];

/// Expands `text`, and now and then drops or replaces a token.
fn produce(rng: &mut Rng, text: &'static str, depth: usize, words: &mut Vec<&'static str>) {
    for word in text.split(' ') {
        match GRAMMAR.iter().find(|(name, _)| *name == word) {
            Some((_, choices)) if depth > 0 => {
                let choice = pick(rng, choices);
                produce(rng, choice, depth - 1, words);
            }
            Some(_) => words.push("A"),
            None if rng.u8(..100) > 0 => words.push(word),
            None => words.extend(
                rng.bool()
                    .then(|| pick(rng, &["<", ">", ",", ";", "=", ":", "-", "else", ")"])),
            ),
        }
    }
}

fn lexed(rng: &mut Rng, words: &mut std::slice::Iter<&str>, count: &mut usize) -> Vec<Token> {
    let mut shapes = Vec::new();
    while let Some(&word) = words.next() {
        let bracket = match word {
            ")" | "}" | "]" => break,
            "(" => pick(
                rng,
                &[
                    Bracket::Round,
                    Bracket::Round,
                    Bracket::Round,
                    Bracket::Fragment,
                ],
            ),
            "{" => Bracket::Curly,
            "[" => Bracket::Square,
            _ if word.starts_with(char::is_alphanumeric) => {
                let shape = if word.starts_with(char::is_numeric) {
                    Shape::Literal
                } else {
                    Shape::Word
                };
                shapes.push(shape(word.to_owned()));
                continue;
            }
            _ => {
                shapes.extend(
                    word.char_indices()
                        .map(|(at, symbol)| Shape::Punct(symbol, at + 1 < word.len())),
                );
                continue;
            }
        };
        shapes.push(Shape::Group(bracket, lexed(rng, words, count)));
    }
    numbered(shapes, count)
}

/// Whether the macro `name` accepts `input`.
fn accepts(name: &str, input: &[Token], count: usize) -> bool {
    let called = Macro::named(name).unwrap();
    let outcome = called.expand(input, &String::new);
    let is_accepted = outcome.is_ok();
    let code = outcome.unwrap_or_else(|error| {
        assert!(error.token.is_none_or(|id| id < count));
        called.expand_invalid(input, count)
    });
    let text = render(&code, &|_| String::new());
    for (open, close) in [('<', '>'), ('(', ')'), ('[', ']'), ('{', '}')] {
        assert_eq!(
            text.matches(open).count(),
            text.matches(close).count(),
            "{text}"
        );
    }
    is_accepted
}

#[test]
fn nearly_right_items_give_balanced_code_or_an_error_at_a_token() {
    let mut rng = Rng::with_seed(3);
    for (name, start, turns) in [
        ("type_fn", "$functions", 50_000),
        ("const_table", "$tables", 50_000),
        #[cfg(feature = "prove")]
        ("prove", "$proof", 5_000),
    ] {
        let mut accepted = 0;
        for _ in 0..turns {
            let (mut words, mut count) = (Vec::new(), 0);
            produce(&mut rng, start, 9, &mut words);
            let input = lexed(&mut rng, &mut words.iter(), &mut count);
            accepted += usize::from(accepts(name, &input, count));
        }
        assert!(
            accepted > turns / 25,
            "only {accepted} inputs to {name} were good"
        );
    }
}

#[test]
fn any_tokens_give_balanced_code_or_an_error_at_one_of_them() {
    let mut names: Vec<_> = kind::ALL.iter().map(|kind| kind.name()).collect();
    names.extend([
        "list",
        "cond",
        "static_assert",
        "generic_assert",
        "type_fn",
        "const_table",
        #[cfg(feature = "prove")]
        "prove",
    ]);
    let (mut rng, mut accepted) = (Rng::with_seed(1), 0);
    for _ in 0..300_000 {
        let mut count = 0;
        let input = tokens(&mut rng, 3, &mut count);
        accepted += usize::from(accepts(pick(&mut rng, &names), &input, count));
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
