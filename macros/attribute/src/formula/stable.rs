//! The user's expression, in a form that stable Rust can evaluate in a constant.
//!
//! ```text
//! Input:  N.max(3)
//! Output: { let [a, b] = [N, 3]; if a > b { a } else { b } }
//! ```

use proc_macro2::Span;
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;
use syn::visit_mut::{self, VisitMut};

use super::calls::owner;
use super::methods::method;
use crate::collect::Scope;
use crate::primitive::Primitive;
use crate::syntax::bare;

struct Rewriter<'a>(&'a Scope);

pub fn on_stable(written: &Expr, scope: &Scope) -> Expr {
    let mut expr = written.clone();
    Rewriter(scope).visit_expr_mut(&mut expr);
    expr
}

fn written_out(expr: &Expr) -> Option<Expr> {
    let (name, operands, ty) = match expr {
        Expr::MethodCall(call) => (
            &call.method,
            Vec::from_iter([&*call.receiver].into_iter().chain(&call.args)),
            quote!(_),
        ),
        Expr::Call(call) => {
            let Expr::Path(function) = bare(&call.func) else {
                return None;
            };
            let ty = owner(function).filter(|ty| Primitive::of(ty).is_some())?;
            (
                &function.path.segments.last()?.ident,
                Vec::from_iter(&call.args),
                ty.into_token_stream(),
            )
        }
        _ => return None,
    };
    let block = method(name)?.written_out?();
    let operands = operands.into_iter().map(bare);
    Some(Expr::Verbatim(
        quote_spanned!(Span::mixed_site()=> ({ let [a, b]: [#ty; 2] = [#(#operands),*]; #block })),
    ))
}

impl VisitMut for Rewriter<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        // A concrete receiver may be of any type, with a `max` of its own.
        if self.0.is_generic(expr) {
            visit_mut::visit_expr_mut(self, expr);
            if let Some(other) = written_out(expr) {
                *expr = other;
            }
        }
    }
}
