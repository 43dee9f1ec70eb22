//! Reads the compiler's spelling of types in one pass, inside out. What it does not know, it keeps.

use super::{Edit, Meaning, Term, apply_within, const_exprs, formula, number};
use crate::names::Names;
use crate::parameters::is_in_word;

/// Room for a number of 1,000 digits inside other types.
const DEEPEST: usize = 1200;

struct Parser<'a> {
    text: &'a str,
    position: usize,
    names: &'a Names,
    as_code: bool,
    edits: Vec<Edit>,
}

/// `None` if the text nests too deeply.
pub fn parse(text: &str, names: &Names, as_code: bool) -> Option<(Term, Vec<Edit>)> {
    let mut parser = Parser {
        text,
        position: 0,
        names,
        as_code,
        edits: Vec::new(),
    };
    let term = parser.run(0, &[])?;
    Some((term, parser.edits))
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.position += if found { prefix.len() } else { 0 };
        found
    }

    /// The text since `start`, with the edits made since there were `count`.
    fn since(&self, (start, count): (usize, usize), meaning: Meaning) -> Term {
        let text = apply_within(self.text, start..self.position, &self.edits[count..]);
        Term {
            text,
            meaning,
            looseness: 0,
        }
    }

    /// Anything, up to one of `ends`. It has a meaning if it is a single type.
    fn run(&mut self, depth: usize, ends: &[&str]) -> Option<Term> {
        if depth > DEEPEST {
            return None;
        }
        let (start, mut last, mut pieces) = ((self.position, self.edits.len()), None, 0);
        while let Some(symbol) = self
            .rest()
            .chars()
            .next()
            .filter(|_| !ends.iter().any(|end| self.rest().starts_with(end)))
        {
            (last, pieces) = (None, pieces + 1);
            if is_in_word(symbol) || symbol == '<' {
                last = Some(self.term(depth)?);
            } else if let Some(close) = [("(", ")"), ("[", "]")]
                .iter()
                .find_map(|(open, close)| self.eat(open).then_some(close))
            {
                self.run(depth + 1, &[close])?;
                self.eat(close);
            } else if !self.eat("->") {
                self.position += symbol.len_utf8();
            }
        }
        Some(
            last.filter(|_| pieces == 1)
                .unwrap_or_else(|| self.since(start, Meaning::Unknown)),
        )
    }

    fn word(&mut self) -> &'a str {
        let rest = self.rest();
        let word = &rest[..rest
            .find(|symbol| !is_in_word(symbol))
            .unwrap_or(rest.len())];
        self.position += word.len();
        word
    }

    fn eat_separator(&mut self) -> bool {
        self.rest()
            .strip_prefix("::")
            .is_some_and(|rest| rest.starts_with(is_in_word))
            && self.eat("::")
    }

    /// The arguments here, if any, and whether they are closed.
    fn arguments(&mut self, depth: usize) -> Option<(Vec<Term>, bool)> {
        let mut arguments = Vec::new();
        if !self.eat("<") {
            return Some((arguments, true));
        }
        loop {
            arguments.push(self.run(depth + 1, &[", ", ">"])?);
            if !self.eat(", ") {
                return Some((arguments, self.eat(">")));
            }
        }
    }

    /// `path<arguments>`, or `<subject as Trait>::Name<arguments>`.
    fn term(&mut self, depth: usize) -> Option<Term> {
        let (start, mut subject) = ((self.position, self.edits.len()), None);
        if self.eat("<") {
            let inner = self.run(depth + 1, &[" as ", ">"])?;
            let owner = if self.eat(" as ") {
                self.run(depth + 1, &[">"])?
            } else {
                Term::default()
            };
            if !(self.eat(">") && self.eat_separator()) {
                return Some(self.since(start, Meaning::Unknown));
            }
            subject = Some((inner, owner));
        }
        let (path_start, mut name) = (self.position, self.word());
        while subject.is_none() && self.eat_separator() {
            name = self.word();
        }
        let path = &self.text[path_start..self.position];
        let (arguments, is_closed) = self.arguments(depth)?;
        Some(self.finish(
            start,
            subject.filter(|_| is_closed),
            if is_closed { [path, name] } else { [""; 2] },
            &arguments,
        ))
    }

    /// Apart from `term`, to keep the recursion's frames small.
    #[inline(never)]
    fn finish(
        &mut self,
        start: (usize, usize),
        subject: Option<(Term, Term)>,
        [path, name]: [&str; 2],
        arguments: &[Term],
    ) -> Term {
        let is_member = self.text[..start.0].ends_with("::");
        let known = match &subject {
            Some((subject, owner)) if !self.as_code => {
                formula::read(subject, owner, name, arguments)
            }
            None if !is_member && self.names.is_denarys(path) => {
                match self.names.parameters.formula(path) {
                    Some(carried)
                        if self.text[..start.0].ends_with(['<', ' '])
                            && !self.text[..start.0].ends_with("; ") =>
                    {
                        Some(formula::plain(format!("{{ {carried} }}")))
                    }
                    Some(carried) => Some(formula::plain(carried.to_owned())),
                    None => number::read(name, arguments),
                }
            }
            _ => None,
        };
        let Some(term) = known else {
            let inner = subject.as_ref().map(|(subject, _)| subject);
            let ours =
                const_exprs::meaning(path, name, arguments).filter(|_| self.names.is_denarys(path));
            return self.since(
                start,
                ours.unwrap_or_else(|| formula::meaning(inner, name, arguments)),
            );
        };
        let text = match (term.macro_name(), path.split_once("::")) {
            (Some(kind), root) if self.as_code => {
                let root = root.map_or(String::new(), |(root, _)| format!("{root}::"));
                if kind == "list" {
                    format!("{root}list!{}", term.text)
                } else {
                    format!("{root}{kind}!({})", term.text)
                }
            }
            _ => term.text.clone(),
        };
        self.edits.truncate(start.1);
        self.edits.push((start.0..self.position, text));
        term
    }
}
