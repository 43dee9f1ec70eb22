//! The border with the compiler. The passes work on plain data, so tests can run them.

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

use crate::call::Macro;
use crate::emit::{self, Code};
use crate::error::{Error, Result};
use crate::syntax::{self, Bracket, MAX_NESTING, Shape, Token};

pub fn translate(call: TokenStream) -> TokenStream {
    let mut call = call.into_iter();
    let (Some(root), Some(name), Some(TokenTree::Group(input))) =
        (call.next(), call.next(), call.next())
    else {
        return report("call this macro through `denary`", [Span::call_site(); 2]);
    };
    let (name, mut originals) = (name.to_string(), Vec::new());
    let Some(called) = Macro::named(&name) else {
        return count(input.stream(), root);
    };
    let (tokens, expansion) = match read(input.stream(), &mut originals, 0) {
        Ok(tokens) => {
            let expansion = called.expand(&tokens, &|| input.stream().to_string());
            (tokens, expansion)
        }
        Err(error) => (Vec::new(), Err(error)),
    };
    let code = expansion.unwrap_or_else(|error| {
        let span =
            |token: Option<usize>| token.map_or_else(Span::call_site, |id| originals[id].span());
        let call = report(
            &error.message,
            [span(error.token), span(error.last.or(error.token))],
        );
        originals.push(Group::new(Delimiter::Brace, call).into());
        called.expand_invalid(&tokens, originals.len() - 1)
    });
    write(&code, root, &originals)
}

/// The macro call `call`, with `first` at the start of its input.
pub fn with_first(call: TokenStream, first: &str) -> TokenStream {
    let mut trees = Vec::from_iter(call);
    if let Some(TokenTree::Group(input)) = trees.last_mut() {
        let mut stream: TokenStream = first.parse().unwrap_or_default();
        stream.extend([input.stream()]);
        *input = Group::new(Delimiter::Brace, stream);
    }
    TokenStream::from_iter(trees)
}

/// The length of an `arr!`. Each element is in brackets, and is any Rust at all, so only its attributes are read.
fn count(elements: TokenStream, root: TokenTree) -> TokenStream {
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
            TokenTree::Punct(punct) if punct.as_char() == '#' => match trees.next() {
                Some(brackets) => found.push(brackets),
                None => return,
            },
            TokenTree::Group(inner) if inner.delimiter() == Delimiter::None => {
                return leading_attributes(&first, found);
            }
            _ => return,
        }
    }
}

/// A `compile_error!` call that points from `first` to `last`.
pub fn report(message: &str, [first, last]: [Span; 2]) -> TokenStream {
    let call = format!("::core::compile_error! {{ {message:?} }}");
    let mut trees = Vec::new();
    for mut tree in call.parse::<TokenStream>().unwrap_or_default() {
        tree.set_span(if matches!(tree, TokenTree::Group(_)) {
            last
        } else {
            first
        });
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

fn write(code: &Code, root: TokenTree, originals: &[TokenTree]) -> TokenStream {
    let mut writer = Writer {
        originals,
        root,
        span: Span::call_site(),
        trees: Vec::new(),
    };
    writer.code(code);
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

struct Writer<'a> {
    originals: &'a [TokenTree],
    root: TokenTree,
    span: Span,
    trees: Vec<TokenTree>,
}

impl Writer<'_> {
    fn code(&mut self, code: &Code) {
        match code {
            Code::Template(text, holes) => self.template(&mut &**text, &mut holes.iter()),
            Code::Item(modules, name) => {
                self.trees.push(self.root.clone());
                for module in *modules {
                    self.separator();
                    self.word(module);
                }
                self.separator();
                self.code(name);
            }
            Code::Generic(path, arguments) => {
                self.code(path);
                self.punct('<', Spacing::Alone);
                if let [others @ .., last] = &arguments[..] {
                    self.commas(others);
                    self.code(last);
                }
                self.punct('>', Spacing::Alone);
            }
            Code::Sequence(codes) => codes.iter().for_each(|code| self.code(code)),
            Code::Commas(codes) => self.commas(codes),
            Code::Word(word) => self.word(word),
            Code::Name(name) => self.word(name),
            Code::Integer(value) => self.push(TokenTree::Literal(Literal::u128_unsuffixed(*value))),
            Code::Text(text) => self.trees.push(TokenTree::Literal(Literal::string(text))),
            Code::Original(id) => self.trees.push(self.originals[*id].clone()),
            Code::Regrouped(id, bracket) => {
                self.trees.push(regroup(&self.originals[*id], *bracket))
            }
            Code::At(id, code) => {
                let (span, root, place) =
                    (self.span, self.root.clone(), self.originals[*id].span());
                self.span = span.located_at(place);
                self.root.set_span(root.span().located_at(place));
                self.code(code);
                (self.span, self.root) = (span, root);
            }
        }
    }

    /// Writes `rest` up to its end, or to the bracket that closes the group that it is in.
    fn template(&mut self, rest: &mut &str, holes: &mut std::slice::Iter<Code>) {
        while let [first, after @ ..] = rest.as_bytes() {
            let is_outside_word = |symbol: char| !symbol.is_ascii_alphanumeric() && symbol != '_';
            let length = rest.find(is_outside_word).unwrap_or(rest.len());
            let word = &rest[..length];
            *rest = &rest[length.max(1)..];
            match (first, after) {
                (b'0', _) => self.code(&Code::Integer(0)),
                _ if length > 0 => self.word(word),
                (b' ' | b'\n', _) => {}
                (b')' | b']' | b'}', _) => return,
                (b'(', _) => self.group(Delimiter::Parenthesis, rest, holes),
                (b'[', _) => self.group(Delimiter::Bracket, rest, holes),
                (b'{', _) => self.group(Delimiter::Brace, rest, holes),
                (b'$', _) => self.trees.push(self.root.clone()),
                (b'@', _) => self.code(holes.next().unwrap_or(&Code::NOTHING)),
                (b':', [b':', ..]) => self.punct(*first as char, Spacing::Joint),
                _ => self.punct(*first as char, Spacing::Alone),
            }
        }
    }

    fn group(&mut self, delimiter: Delimiter, rest: &mut &str, holes: &mut std::slice::Iter<Code>) {
        let before = std::mem::take(&mut self.trees);
        self.template(rest, holes);
        let inside = std::mem::replace(&mut self.trees, before);
        self.push(TokenTree::Group(Group::new(
            delimiter,
            TokenStream::from_iter(inside),
        )));
    }

    fn commas(&mut self, codes: &[Code]) {
        for code in codes {
            self.code(code);
            self.punct(',', Spacing::Alone);
        }
    }

    fn separator(&mut self) {
        self.punct(':', Spacing::Joint);
        self.punct(':', Spacing::Alone);
    }

    fn word(&mut self, word: &str) {
        self.trees
            .push(TokenTree::Ident(Ident::new(word, self.span)));
    }

    fn punct(&mut self, symbol: char, spacing: Spacing) {
        self.push(TokenTree::Punct(Punct::new(symbol, spacing)));
    }

    fn push(&mut self, mut tree: TokenTree) {
        tree.set_span(self.span);
        self.trees.push(tree);
    }
}
