//! The border with the compiler. Parsing and emitting work on plain data, so tests can run them.

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

use crate::emit::{self, Piece};
use crate::error::{Error, Result};
use crate::syntax::{self, Bracket, MAX_NESTING, Shape, Token};

pub fn translate(call: TokenStream) -> TokenStream {
    let mut call = call.into_iter();
    let (Some(root), Some(name), Some(TokenTree::Group(input))) =
        (call.next(), call.next(), call.next())
    else {
        return report("call this macro through `denary`", None);
    };
    let (name, mut originals) = (name.to_string(), Vec::new());
    if name == "count" {
        return count(input.stream(), &root);
    }
    let (tokens, expansion) = match read(input.stream(), &mut originals, 0) {
        Ok(tokens) => {
            let expansion = emit::expand(&name, &tokens, &|| input.stream().to_string());
            (tokens, expansion)
        }
        Err(error) => (Vec::new(), Err(error)),
    };
    let pieces = expansion.unwrap_or_else(|error| {
        let call = report(&error.message, error.token.map(|id| originals[id].span()));
        originals.push(Group::new(Delimiter::Brace, call).into());
        emit::invalid(&name, &tokens, originals.len() - 1)
    });
    write(&pieces, &root, &originals)
}

/// Each element is in brackets, and is any Rust at all, so only its attributes are read.
fn count(elements: TokenStream, root: &TokenTree) -> TokenStream {
    let (mut originals, mut attributes) = (Vec::new(), Vec::new());
    for element in elements {
        let start = originals.len();
        leading_attributes(&element, &mut originals);
        attributes.push(start..originals.len());
    }
    write(&emit::count(&attributes), root, &originals)
}

/// Adds the brackets of each attribute that starts the contents of `tree`.
fn leading_attributes(tree: &TokenTree, found: &mut Vec<TokenTree>) {
    let TokenTree::Group(group) = tree else {
        return;
    };
    let mut trees = group.stream().into_iter();
    while let Some(first) = trees.next() {
        match &first {
            TokenTree::Punct(punct) if punct.as_char() == '#' => found.extend(trees.next()),
            TokenTree::Group(inner) if inner.delimiter() == Delimiter::None => {
                return leading_attributes(&first, found);
            }
            _ => return,
        }
    }
}

/// A `compile_error!` call that points at `span`, or else at the whole macro call.
pub fn report(message: &str, span: Option<Span>) -> TokenStream {
    let call = format!("::core::compile_error! {{ {message:?} }}");
    let mut trees = Vec::new();
    for mut tree in call.parse::<TokenStream>().unwrap_or_default() {
        tree.set_span(span.unwrap_or_else(Span::call_site));
        trees.push(tree);
    }
    TokenStream::from_iter(trees)
}

/// Copies `stream` into plain tokens, each of which knows its place in `originals`.
fn read(stream: TokenStream, originals: &mut Vec<TokenTree>, depth: usize) -> Result<Vec<Token>> {
    let mut tokens = Vec::new();
    for tree in stream {
        let shape = match &tree {
            TokenTree::Ident(word) => Shape::Word(word.to_string()),
            TokenTree::Literal(literal) => Shape::Literal(literal.to_string()),
            TokenTree::Punct(punct) => {
                Shape::Punct(punct.as_char(), punct.spacing() == Spacing::Joint)
            }
            TokenTree::Group(_) if depth == MAX_NESTING => {
                originals.push(tree);
                return Err(Error::at(originals.len() - 1, syntax::too_deep()));
            }
            TokenTree::Group(group) => {
                let bracket = match group.delimiter() {
                    Delimiter::Parenthesis => Bracket::Round,
                    Delimiter::Brace => Bracket::Curly,
                    Delimiter::Bracket => Bracket::Square,
                    Delimiter::None => Bracket::Fragment,
                };
                Shape::Group(bracket, read(group.stream(), originals, depth + 1)?)
            }
        };
        let id = originals.len();
        tokens.push(Token { shape, id });
        originals.push(tree);
    }
    Ok(tokens)
}

fn write(pieces: &[Piece], root: &TokenTree, originals: &[TokenTree]) -> TokenStream {
    let mut writer = Writer {
        root: root.clone(),
        span: Span::call_site(),
        trees: Vec::new(),
        enclosing: Vec::new(),
    };
    for piece in pieces {
        match piece {
            Piece::Code(code) => writer.code(code),
            Piece::Original(id) => writer.trees.push(originals[*id].clone()),
            Piece::Regrouped(id, bracket) => writer.trees.push(regroup(&originals[*id], *bracket)),
            Piece::Text(text) => writer.trees.push(Literal::string(text).into()),
            Piece::At(id) => {
                let place = originals[*id].span();
                writer.span = writer.span.located_at(place);
                writer.root.set_span(root.span().located_at(place));
            }
        }
    }
    TokenStream::from_iter(writer.trees)
}

/// The group's stream is passed on unopened, which keeps the fragments inside it whole.
fn regroup(original: &TokenTree, bracket: Bracket) -> TokenTree {
    let TokenTree::Group(group) = original else {
        return original.clone();
    };
    let delimiter = match bracket {
        Bracket::Round => Delimiter::Parenthesis,
        _ => Delimiter::Brace,
    };
    Group::new(delimiter, group.stream()).into()
}

struct Writer {
    root: TokenTree,
    span: Span,
    trees: Vec<TokenTree>,
    /// What precedes each bracket that is still open.
    enclosing: Vec<Vec<TokenTree>>,
}

impl Writer {
    fn code(&mut self, code: &str) {
        let bytes = code.as_bytes();
        let mut next = 0;
        while next < bytes.len() {
            let start = next;
            while next < bytes.len()
                && matches!(bytes[next], b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | 0x80..)
            {
                next += 1;
            }
            if bytes[start].is_ascii_digit() {
                let value = code[start..next].parse().unwrap_or_default();
                self.trees
                    .push(TokenTree::Literal(Literal::u128_unsuffixed(value)));
            } else if next > start {
                let word = Ident::new(&code[start..next], self.span);
                self.trees.push(TokenTree::Ident(word));
            } else {
                next += 1;
                self.symbol(bytes[start], next < bytes.len() && bytes[next] == b':');
            }
        }
    }

    fn symbol(&mut self, symbol: u8, colon_follows: bool) {
        let mut tree = match symbol {
            b' ' => return,
            b'(' | b'[' | b'{' => return self.enclosing.push(std::mem::take(&mut self.trees)),
            b')' => self.close(Delimiter::Parenthesis),
            b']' => self.close(Delimiter::Bracket),
            b'}' => self.close(Delimiter::Brace),
            b'$' => return self.trees.push(self.root.clone()),
            b':' if colon_follows => TokenTree::Punct(Punct::new(':', Spacing::Joint)),
            _ => TokenTree::Punct(Punct::new(symbol as char, Spacing::Alone)),
        };
        tree.set_span(self.span);
        self.trees.push(tree);
    }

    fn close(&mut self, delimiter: Delimiter) -> TokenTree {
        let before = self.enclosing.pop().unwrap_or_default();
        let inside = std::mem::replace(&mut self.trees, before);
        TokenTree::Group(Group::new(delimiter, TokenStream::from_iter(inside)))
    }
}
