//! Lets the tests of each pass start from text.

use crate::emit::Code;
use crate::syntax::{Bracket, Shape, Token};

/// The tokens of `text`, each with its byte offset as its id.
pub fn lex(text: &str) -> Vec<Token> {
    group(text, &mut 0)
}

fn group(text: &str, place: &mut usize) -> Vec<Token> {
    let mut tokens = Vec::new();
    while let Some(first) = text[*place..].chars().next() {
        let (id, rest) = (*place, &text[*place..]);
        let run = |is_inside: &dyn Fn(char) -> bool| {
            &rest[..rest.find(|symbol| !is_inside(symbol)).unwrap_or(rest.len())]
        };
        let word = match first {
            '"' => &rest[..rest[1..].find('"').unwrap() + 2],
            '0'..='9' => run(&|symbol| symbol.is_alphanumeric() || symbol == '.'),
            _ => run(&|symbol| symbol.is_alphanumeric() || symbol == '_'),
        };
        *place += word.len().max(1);
        let shape = match first {
            ' ' | '\n' => continue,
            ')' | ']' | '}' => break,
            '(' => Shape::Group(Bracket::Round, group(text, place)),
            '[' => Shape::Group(Bracket::Square, group(text, place)),
            '{' => Shape::Group(Bracket::Curly, group(text, place)),
            '"' | '0'..='9' => Shape::Literal(word.to_owned()),
            _ if !word.is_empty() => Shape::Word(word.to_owned()),
            _ => Shape::Punct(
                first,
                rest[1..].starts_with(|next: char| next.is_ascii_punctuation()),
            ),
        };
        tokens.push(Token { shape, id });
    }
    tokens
}

/// `code` without spaces, and with only the last name of each item. `original` spells an input token.
pub fn render(code: &Code, original: &dyn Fn(usize) -> String) -> String {
    let all = |codes: &[Code]| Vec::from_iter(codes.iter().map(|code| render(code, original)));
    match code {
        Code::Template(text, holes) => {
            assert_eq!(text.matches('@').count(), holes.len(), "{text}");
            let filled = text
                .split('@')
                .zip(all(holes).into_iter().chain([String::new()]));
            filled
                .map(|(part, hole)| {
                    part.replace([' ', '\n'], "").replace("$::__private::", "") + &hole
                })
                .collect()
        }
        Code::Item(_, code) | Code::At(_, code) => render(code, original),
        Code::Generic(path, arguments) => {
            format!("{}<{}>", render(path, original), all(arguments).join(","))
        }
        Code::Sequence(codes) => all(codes).concat(),
        Code::Commas(codes) => all(codes).join(","),
        Code::Word(word) => (*word).to_owned(),
        Code::Name(name) => name.clone(),
        Code::Integer(value) => value.to_string(),
        Code::Text(text) => format!("{text:?}"),
        Code::Original(id) | Code::Regrouped(id, _) => original(*id),
    }
}
