//! Keeps the fragments of a `macro_rules!` whole.
//!
//! The compiler ignores their invisible brackets once they have been through a proc macro, so `$e * 2`
//! with `1 + 1` would come back as 3.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::{Expr, Lit};

use crate::tokens::{generated, regrouped};

fn has_operator(fragment: &Group) -> bool {
    use Expr::{Binary, Cast, Closure, Range, Reference, Unary};
    matches!(
        syn::parse2(fragment.stream()),
        Ok(Binary(_) | Cast(_) | Closure(_) | Range(_) | Reference(_) | Unary(_))
    )
}

/// `tokens`, with parentheses around each fragment that needs them.
pub fn bracketed(tokens: TokenStream) -> TokenStream {
    let (mut trees, mut done) = (tokens.into_iter().peekable(), TokenStream::new());
    while let Some(tree) = trees.next() {
        let TokenTree::Group(group) = &tree else {
            done.extend([tree]);
            continue;
        };
        // A const argument may be `-1`, and not `(-1)`. Only a `.` binds tighter than its sign.
        let is_receiver =
            matches!(trees.peek(), Some(TokenTree::Punct(next)) if next.as_char() == '.');
        let is_literal = || !is_receiver && syn::parse2::<Lit>(group.stream()).is_ok();
        let contents = bracketed(group.stream());
        done.extend([
            if group.delimiter() == Delimiter::None && has_operator(group) && !is_literal() {
                let mut visible = Group::new(Delimiter::Parenthesis, contents);
                visible.set_span(generated(group.span()));
                visible.into()
            } else {
                regrouped(group, contents)
            },
        ]);
    }
    done
}
