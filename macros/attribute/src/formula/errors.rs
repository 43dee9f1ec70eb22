//! Every error about an expression that cannot be a formula. `ui-tests/attribute/` pins each one.

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::{Error, Expr, Stmt, Type};

use super::methods::{METHODS, Method};
use crate::primitive::Primitive;

pub fn mismatch(found: Primitive, needed: Primitive, span: Span) -> Error {
    let message =
        format!("this formula has a `{found}` where it needs a `{needed}`; convert it with `as`");
    Error::new(span, message)
}

pub fn not_for_type(found: Primitive, what: &str, span: Span) -> Error {
    Error::new(
        span,
        format!("a `{found}` has no `{what}`; convert it with `as`"),
    )
}

pub fn no_table(formula: &Expr, primitive: Primitive) -> Error {
    let message =
        format!("denary has no constants of the type `{primitive}`; use a type of up to 64 bits");
    Error::new_spanned(formula, message)
}

pub fn has_loop(span: Span) -> Error {
    Error::new(
        span,
        "a formula cannot hold a loop; write it as a recursive `const fn` that has `#[const_exprs]`",
    )
}

pub fn has_statements(span: Span) -> Error {
    Error::new(
        span,
        "a formula is one expression; for `let`s, call a `const fn` that has `#[const_exprs]`",
    )
}

/// For a kind of expression that no formula has.
pub fn unsupported(expr: &Expr) -> Error {
    let message = match expr {
        Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_) => {
            return has_loop(syn::spanned::Spanned::span(expr));
        }
        Expr::Match(_) => "a formula cannot hold a `match`; write it with `if` and `else if`",
        Expr::Return(_) => "a formula cannot `return`; write it with `if` and `else`",
        Expr::If(_) => "an `if` in a formula needs an `else`",
        Expr::Macro(_) => {
            "a formula cannot pass a generic parameter to a macro; write the expression out, or move a check to `const { assert!(…) }` in the body"
        }
        _ => {
            "a formula cannot do this with a generic parameter; use integer operators and methods, `if`, `as`, or a `const fn` that has `#[const_exprs]`"
        }
    };
    Error::new_spanned(expr, message)
}

pub fn not_an_integer_type(ty: &Type) -> Error {
    Error::new_spanned(
        ty,
        "a formula works on integers; use a type such as `usize`",
    )
}

pub fn not_an_integer(operand: impl ToTokens) -> Error {
    Error::new_spanned(
        operand,
        "a formula works on integers and `bool`s; write one here",
    )
}

pub fn huge_literal(span: Span) -> Error {
    Error::new(span, "this literal is too large for any integer type")
}

pub fn is_a_type(name: &Ident) -> Error {
    let message =
        format!("`{name}` is a type; if it is one of denary's numbers, write `{name}::USIZE`");
    Error::new(name.span(), message)
}

pub fn parameter_type(name: &Ident, ty: &Type) -> Error {
    let message = format!(
        "a formula cannot use a const parameter of the type `{}`; declare `{name}` as a `bool`, or as an integer type of up to 64 bits by its own name",
        ty.to_token_stream()
    );
    Error::new(name.span(), message)
}

pub fn inherent_constant(path: impl ToTokens, name: &Ident) -> Error {
    let message = format!(
        "a formula cannot use a generic type's inherent constant; write the definition of `{name}` here, \
         or make it a trait's `#[type_const]` and write `<Type as Trait>::{name}`"
    );
    Error::new_spanned(path, message)
}

pub fn unknown_method(name: &Ident) -> Error {
    let known = Vec::from_iter(METHODS.iter().map(|method| method.name)).join(", ");
    let message = format!(
        "a formula has no method `{name}`; write it as a `const fn` that has `#[const_exprs]`, or use one of: {known}"
    );
    Error::new(name.span(), message)
}

pub fn argument_count(method: &Method, span: Span) -> Error {
    let argument = if method.arguments.is_empty() { "" } else { "b" };
    Error::new(span, format!("expected `a.{}({argument})`", method.name))
}

pub fn generic_type_argument(call: impl ToTokens) -> Error {
    let message = "a formula cannot call a function on a generic type, such as `size_of::<T>()`; \
                   give the type's trait a `#[type_const]`, or for a condition write `const { assert!(…) }` in the body";
    Error::new_spanned(call, message)
}

pub fn not_a_free_function(function: &Expr) -> Error {
    let message = "a formula can call only a free function; write it as a `const fn` that has `#[const_exprs]`";
    Error::new_spanned(function, message)
}

pub fn in_a_default(formula: &Expr) -> Error {
    let message = "`#[const_exprs]` cannot carry a formula here; write it in the fields, in place of this parameter";
    Error::new_spanned(formula, message)
}

pub fn type_const_type(ty: &Type) -> Error {
    let message =
        "a `#[type_const]` must be a `bool`, or an integer type of up to 64 bits by its own name";
    Error::new_spanned(ty, message)
}

pub fn item_of_a_body(name: &Ident) -> Error {
    let message = format!(
        "a formula cannot use `{name}`, which is declared inside this function; move it out of the function"
    );
    Error::new(name.span(), message)
}

pub fn hidden_by_parameter(constant: &Expr, name: &Ident) -> Error {
    let message = format!(
        "the definition of this constant names `{name}`, which a generic parameter hides here; rename the parameter"
    );
    Error::new_spanned(constant, message)
}

pub fn panics(expr: &Expr) -> Error {
    Error::new_spanned(
        expr,
        "a formula cannot panic; move the check to `const { assert!(…) }` in the body of the function that needs it",
    )
}

pub fn is_also_a_type(name: &Ident) -> Error {
    let message = format!(
        "a formula cannot call `{name}`, since a module or a type has that name too; rename one of them"
    );
    Error::new(name.span(), message)
}

pub fn statement(statement: &Stmt) -> Error {
    let message = match statement {
        Stmt::Expr(expr @ Expr::Return(_), _) => return unsupported(expr),
        Stmt::Local(_) => "a formula's `let` must bind one name to a value",
        _ => {
            "a function that a formula calls has only `let`s before its result; rewrite this statement"
        }
    };
    Error::new_spanned(statement, message)
}

pub fn unknown_trait(path: impl ToTokens, owner: impl ToTokens, name: &Ident) -> Error {
    let owner = owner.into_token_stream().to_string().replace(" :: ", "::");
    Error::new_spanned(
        path,
        format!(
            "a formula cannot tell which trait has `{name}`; write `<{owner} as Trait>::{name}`"
        ),
    )
}

pub fn not_a_condition(call: &Expr) -> Error {
    Error::new_spanned(
        call,
        "`require!` takes one condition, as in `require!(N > 0):`",
    )
}
