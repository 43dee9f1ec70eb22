//! Recognises Rust's types, only to find where one ends. The compiler checks the rest.

use super::cursor::Cursor;
use super::{Bracket, MAX_NESTING, Shape, Token};

/// Words that start a type which is not a path.
const PREFIXES: &[&str] = &["dyn", "impl", "for", "unsafe", "extern", "fn"];

/// The brackets that keep a fragment whole among a type's tokens, if it needs any. The compiler
/// ignores invisible ones once they have been through a proc macro.
pub fn visible_bracket(fragment: &[Token]) -> Option<Bracket> {
    let mut cursor = Cursor::new(fragment, false);
    match cursor.shape(0)? {
        Shape::Punct('\'', _) => None,
        Shape::Literal(_) | Shape::Group(Bracket::Curly | Bracket::Fragment, _)
            if fragment.len() == 1 =>
        {
            None
        }
        _ if !(cursor.skip_type() && cursor.at_end()) => Some(Bracket::Curly),
        Shape::Punct('&' | '*', _) => Some(Bracket::Round),
        Shape::Word(word) if PREFIXES.contains(&word.as_str()) => Some(Bracket::Round),
        _ => None,
    }
}

/// Each `skip_` method tells whether the tokens have its form, and steps over them if so.
impl Cursor<'_> {
    /// How many tokens the type arguments that start here take, with their `<` and `>`.
    pub(super) fn type_arguments_length(&self) -> Option<usize> {
        let mut probe = self.clone();
        probe
            .skip_arguments()
            .then(|| probe.position - self.position)
    }

    /// How many tokens the type that starts here takes, if a comma or the end follows it.
    pub(super) fn type_length(&self) -> Option<usize> {
        let mut probe = self.clone();
        if probe.skip_type()
            && probe.position <= self.tokens.len()
            && (probe.at_end() || probe.sees(0, ","))
        {
            return Some(probe.position - self.position);
        }
        None
    }

    fn skip(&mut self, symbols: &str) -> bool {
        self.eat(symbols).is_some()
    }

    fn skip_if(&mut self, is_wanted: fn(&Shape) -> bool) -> bool {
        let found = self.shape(0).is_some_and(is_wanted);
        self.position += usize::from(found);
        found
    }

    fn skip_literal(&mut self) -> bool {
        self.skip_if(|shape| matches!(shape, Shape::Literal(_)))
    }

    fn skip_name(&mut self) -> bool {
        self.skip_if(|shape| match shape {
            Shape::Word(word) => !matches!(word.as_str(), "as" | "else" | "if"),
            Shape::Group(bracket, _) => *bracket == Bracket::Fragment,
            _ => false,
        })
    }

    fn skip_lifetime(&mut self) -> bool {
        match self.shape(0) {
            Some(Shape::Group(Bracket::Fragment, contents)) => {
                Cursor::new(contents, false).sees(0, "'") && self.skip_name()
            }
            _ => self.skip("'") && self.skip_name(),
        }
    }

    fn skip_nested(&mut self, rule: fn(&mut Self) -> bool) -> bool {
        self.nesting += 1;
        let found = self.nesting <= MAX_NESTING && rule(self);
        self.nesting -= 1;
        found
    }

    fn skip_type(&mut self) -> bool {
        self.skip_nested(Self::skip_type_form)
    }

    fn skip_type_form(&mut self) -> bool {
        if let Some(Shape::Group(bracket @ (Bracket::Round | Bracket::Square), contents)) =
            self.shape(0)
        {
            let mut inside = Cursor::new(contents, false);
            (self.position, inside.nesting) = (self.position + 1, self.nesting);
            let mut is_list = true;
            while *bracket == Bracket::Round && is_list && !inside.at_end() {
                is_list = inside.skip_type() && (inside.at_end() || inside.skip(","));
            }
            is_list
        } else if self.skip("&") {
            self.skip_lifetime();
            self.eat_word("mut");
            self.skip_type()
        } else if self.skip("*") {
            (self.eat_word("const") || self.eat_word("mut")) && self.skip_type()
        } else if self.eat_word("dyn") || self.eat_word("impl") {
            self.skip_bounds()
        } else if self.eat_word("for") {
            self.skip_arguments() && self.skip_type()
        } else if self.eat_word("unsafe") || self.eat_word("extern") {
            if !self.sees_word(0, "fn") && !self.sees_word(0, "extern") {
                self.position += 1;
            }
            self.skip_type()
        } else if self.skip("<") {
            self.skip_type()
                && (!self.eat_word("as") || self.skip_path())
                && self.skip(">")
                && self.sees(0, "::")
                && self.skip_path()
        } else {
            self.skip("!") || self.skip_path()
        }
    }

    fn skip_path(&mut self) -> bool {
        self.skip("::");
        loop {
            let takes_signature = matches!(self.shape(0), Some(Shape::Word(word))
                if word == "fn" || word.starts_with("Fn") || word.starts_with("AsyncFn"));
            if !self.skip_name() {
                return false;
            }
            if takes_signature && self.skip_if(|shape| shape.is_group(Bracket::Round)) {
                return !self.skip("->") || self.skip_type();
            }
            if self.sees(0, "::") && self.sees(2, "<") {
                self.position += 2;
            }
            if self.sees(0, "<") && !self.skip_arguments() {
                return false;
            }
            if self.sees(0, "!") && matches!(self.shape(1), Some(Shape::Group(..))) {
                self.position += 2;
            }
            if !self.skip("::") {
                return true;
            }
        }
    }

    fn skip_bounds(&mut self) -> bool {
        loop {
            self.skip("?");
            if !(self.skip_lifetime() || self.skip_type()) {
                return false;
            }
            if !self.skip("+") {
                return true;
            }
        }
    }

    fn skip_arguments(&mut self) -> bool {
        if !self.skip("<") {
            return false;
        }
        while !self.skip(">") {
            let is_whole = self.skip_argument()
                && (!self.skip("=") || self.skip_argument())
                && (!self.skip(":") || self.skip_bounds());
            if !is_whole || !(self.sees(0, ">") || self.skip(",")) {
                return false;
            }
        }
        true
    }

    fn skip_argument(&mut self) -> bool {
        if self.skip("-") {
            return self.skip_literal() || self.skip_name();
        }
        self.skip_literal()
            || self.skip_if(|shape| shape.is_group(Bracket::Curly))
            || self.skip_lifetime()
            || self.skip_type()
    }
}
