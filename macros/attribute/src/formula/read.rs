//! From a Rust expression to a typed tree: operators, `if`, `as` and blocks.

use proc_macro2::{Ident, Span};
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{BinOp, Error, Expr, ExprBinary, ExprIf, Lit, Pat, Result, Stmt, Type, UnOp};

use super::Scope;
use super::tree::{Form, Node};
use super::types::{Class, Primitive, Types, Variable};
use crate::tokens::mention;

pub struct Reader<'a> {
    pub scope: &'a Scope<'a>,
    pub types: Types,
    pub parameters: Vec<(Ident, Primitive)>,
    /// The name of the `const fn` whose body this is.
    pub function: Option<&'a Ident>,
    pub locals: Vec<(Ident, Variable)>,
}

/// `expr` without the brackets that only group it.
pub fn bare(expr: &Expr) -> &Expr {
    let statements = match expr {
        Expr::Paren(paren) => return bare(&paren.expr),
        Expr::Group(group) => return bare(&group.expr),
        Expr::Block(block) => &block.block.stmts,
        Expr::Const(block) => &block.block.stmts,
        _ => return expr,
    };
    match &statements[..] {
        [Stmt::Expr(only, None)] => bare(only),
        _ => expr,
    }
}

/// Whether it takes its type from where it stands, as `1 << 4` does.
fn is_untyped(expr: &Expr) -> bool {
    use BinOp::{Shl, Shr};
    match bare(expr) {
        Expr::Lit(literal) => matches!(&literal.lit, Lit::Int(int) if int.suffix().is_empty()),
        Expr::Unary(unary) => is_untyped(&unary.expr),
        Expr::Binary(binary) => match operator(&binary.op) {
            _ if matches!(binary.op, Shl(_) | Shr(_)) => is_untyped(&binary.left),
            Some((_, _, false)) => is_untyped(&binary.left) && is_untyped(&binary.right),
            _ => false,
        },
        Expr::If(ExprIf {
            then_branch,
            else_branch: Some((_, otherwise)),
            ..
        }) => {
            matches!(&then_branch.stmts[..], [Stmt::Expr(then, None)] if is_untyped(then))
                && is_untyped(otherwise)
        }
        _ => false,
    }
}

/// Its operation, the types that it is for, and whether it compares.
fn operator(operator: &BinOp) -> Option<(&'static str, Class, bool)> {
    Some(match operator {
        BinOp::Add(_) => ("Add", Class::Integer, false),
        BinOp::Sub(_) => ("Sub", Class::Integer, false),
        BinOp::Mul(_) => ("Mul", Class::Integer, false),
        BinOp::Div(_) => ("Div", Class::Integer, false),
        BinOp::Rem(_) => ("Rem", Class::Integer, false),
        BinOp::Shl(_) => ("Shl", Class::Integer, false),
        BinOp::Shr(_) => ("Shr", Class::Integer, false),
        BinOp::BitAnd(_) => ("BitAnd", Class::Any, false),
        BinOp::BitOr(_) => ("BitOr", Class::Any, false),
        BinOp::BitXor(_) => ("BitXor", Class::Any, false),
        BinOp::Lt(_) => ("Lt", Class::Any, true),
        BinOp::Le(_) => ("Le", Class::Any, true),
        BinOp::Eq(_) => ("Eq", Class::Any, true),
        BinOp::Ne(_) => ("Ne", Class::Any, true),
        BinOp::Ge(_) => ("Ge", Class::Any, true),
        BinOp::Gt(_) => ("Gt", Class::Any, true),
        _ => return None,
    })
}

fn refusal(expr: &Expr) -> Error {
    let message = match expr {
        Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_) => LOOP,
        Expr::Match(_) => "a formula cannot hold a `match`; write it with `if` and `else if`",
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

const LOOP: &str =
    "a formula cannot hold a loop; write it as a recursive `const fn` that has `#[const_exprs]`";

impl<'a> Reader<'a> {
    pub fn new(scope: &'a Scope<'a>, function: Option<&'a Ident>) -> Self {
        Self {
            scope,
            types: Types::default(),
            parameters: Vec::new(),
            function,
            locals: Vec::new(),
        }
    }

    pub fn is_generic(&self, tokens: &impl ToTokens) -> bool {
        self.scope.is_generic(tokens) || self.locals.iter().any(|(name, _)| mention(tokens, name))
    }

    pub fn read(&mut self, expr: &Expr) -> Result<Node> {
        match bare(expr) {
            Expr::Lit(literal) => self.literal(literal, false),
            Expr::Unary(unary) => match (unary.op, bare(&unary.expr)) {
                (UnOp::Neg(_), Expr::Lit(literal)) => self.literal(literal, true),
                (UnOp::Neg(_), operand) => self.unary("Neg", Class::Signed, "-", operand),
                (UnOp::Not(_), operand) => self.unary("Not", Class::Any, "!", operand),
                _ if self.is_generic(unary) => Err(refusal(expr)),
                _ => Ok(self.concrete(expr)),
            },
            // A definition that stands in for `Self::SIZE` is a block, and may be a mere literal.
            Expr::Block(block) if ascription(&block.block.stmts).is_some() => {
                self.block(&block.block.stmts, block.span())
            }
            expr if !self.is_generic(expr) && !is_untyped(expr) => Ok(self.concrete(expr)),
            Expr::Binary(binary) => self.binary(binary),
            Expr::Cast(cast) => {
                let (operand, variable) = (self.read(&cast.expr)?, self.declared(&cast.ty)?);
                self.types
                    .demand(variable, Class::Integer, "as".to_owned(), cast.ty.span());
                Ok(Node::new(
                    Form::Operation("Cast", variable),
                    variable,
                    vec![operand],
                ))
            }
            Expr::If(ExprIf {
                cond,
                then_branch,
                else_branch: Some((_, otherwise)),
                ..
            }) => {
                let condition = self.typed(cond, Primitive::BOOL)?;
                let then = self.block(&then_branch.stmts, then_branch.span())?;
                let (variable, otherwise) = (then.variable, self.alike(otherwise, then.variable)?);
                Ok(Node::new(
                    Form::If,
                    variable,
                    vec![condition, then, otherwise],
                ))
            }
            Expr::Block(block) => self.block(&block.block.stmts, block.span()),
            Expr::Path(path) => self.path(path),
            Expr::Call(call) => self.call(call),
            Expr::MethodCall(call) => self.method(
                &call.method,
                &Vec::from_iter([&*call.receiver].into_iter().chain(&call.args)),
                None,
            ),
            other => Err(refusal(other)),
        }
    }

    pub fn typed(&mut self, expr: &Expr, primitive: Primitive) -> Result<Node> {
        let variable = self.types.fresh(Some(primitive));
        self.alike(expr, variable)
    }

    /// `expr`, which has the type of `variable`.
    pub fn alike(&mut self, expr: &Expr, variable: Variable) -> Result<Node> {
        let node = self.read(expr)?;
        self.types.unify(node.variable, variable, expr.span())?;
        Ok(node)
    }

    fn declared(&mut self, ty: &Type) -> Result<Variable> {
        match (Primitive::of(ty), ty) {
            (None, _)
                if self.is_generic(ty)
                    || matches!(
                        ty.to_token_stream().to_string().as_str(),
                        "f32" | "f64" | "char"
                    ) =>
            {
                Err(Error::new_spanned(
                    ty,
                    "a formula works on integers; use a type such as `usize`",
                ))
            }
            (None, Type::Path(_) | Type::Group(_)) => Ok(self.types.claimed(quote!(#ty))),
            (known, _) => Ok(self.types.fresh(known)),
        }
    }

    fn unary(
        &mut self,
        name: &'static str,
        class: Class,
        symbol: &str,
        operand: &Expr,
    ) -> Result<Node> {
        let node = self.read(operand)?;
        self.types
            .demand(node.variable, class, symbol.to_owned(), operand.span());
        Ok(Node::new(
            Form::Operation(name, node.variable),
            node.variable,
            vec![node],
        ))
    }

    fn binary(&mut self, binary: &ExprBinary) -> Result<Node> {
        let (span, symbol) = (binary.op.span(), binary.op.to_token_stream().to_string());
        if let BinOp::And(_) | BinOp::Or(_) = binary.op {
            let form = if matches!(binary.op, BinOp::And(_)) {
                Form::And
            } else {
                Form::Or
            };
            let operands = vec![
                self.typed(&binary.left, Primitive::BOOL)?,
                self.typed(&binary.right, Primitive::BOOL)?,
            ];
            return Ok(Node::new(form, operands[0].variable, operands));
        }
        let (name, class, compares) =
            operator(&binary.op).ok_or_else(|| refusal(&binary.clone().into()))?;
        let left = self.read(&binary.left)?;
        let right = match name {
            "Shl" | "Shr" => self.read(&binary.right)?,
            _ => self.alike(&binary.right, left.variable)?,
        };
        self.types
            .demand(left.variable, class, symbol.clone(), span);
        self.types.demand(right.variable, class, symbol, span);
        let result = if compares {
            self.types.fresh(Some(Primitive::BOOL))
        } else {
            left.variable
        };
        Ok(Node::new(
            Form::Operation(name, left.variable),
            result,
            vec![left, right],
        ))
    }

    pub fn block(&mut self, statements: &[Stmt], span: Span) -> Result<Node> {
        if let Some((ty, value)) = ascription(statements) {
            let variable = self.declared(ty)?;
            return self.alike(value, variable);
        }
        let has_loop = |statement: &Stmt| {
            matches!(
                statement,
                Stmt::Expr(Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_), _)
            )
        };
        match (statements, statements.first().and_then(binding)) {
            ([Stmt::Expr(last, None)], _) => self.read(last),
            _ if statements.iter().any(has_loop) => Err(Error::new(span, LOOP)),
            ([_, rest @ ..], Some((name, ty, value))) if self.function.is_some() => {
                let variable = match ty {
                    Some(ty) => self.declared(ty)?,
                    None => self.types.fresh(None),
                };
                let value = self.alike(value, variable)?;
                self.locals.push((name.clone(), variable));
                let rest = self.block(rest, span)?;
                self.locals.pop();
                Ok(Node::new(Form::Let, rest.variable, vec![value, rest]))
            }
            _ => Err(Error::new(
                span,
                "a formula is one expression; for `let`s, call a `const fn` that has `#[const_exprs]`",
            )),
        }
    }
}

/// The parts of `let name: Type = value;`.
fn binding(statement: &Stmt) -> Option<(&Ident, Option<&Type>, &Expr)> {
    let Stmt::Local(local) = statement else {
        return None;
    };
    let (pattern, ty) = match &local.pat {
        Pat::Type(typed) => (&*typed.pat, Some(&*typed.ty)),
        other => (other, None),
    };
    let value = local
        .init
        .as_ref()
        .filter(|init| init.diverge.is_none() && local.attrs.is_empty())?;
    Some((plain_name(pattern)?, ty, &value.expr))
}

pub fn plain_name(pattern: &Pat) -> Option<&Ident> {
    match pattern {
        Pat::Ident(named) if named.by_ref.is_none() && named.subpat.is_none() => Some(&named.ident),
        _ => None,
    }
}

/// The type and the value in `{ let x: Type = value; x }`.
fn ascription(statements: &[Stmt]) -> Option<(&Type, &Expr)> {
    let [first, Stmt::Expr(Expr::Path(last), None)] = statements else {
        return None;
    };
    let (name, ty, value) = binding(first)?;
    last.path.is_ident(name).then_some((ty?, value))
}
