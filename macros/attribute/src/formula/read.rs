//! From a Rust expression to a typed tree: `if`, `as` and blocks, and the choice among the other kinds.

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Expr, ExprCast, ExprIf, Pat, Result, Stmt, Type, UnOp};

use super::assumption::Assumption;
use super::errors;
use super::guards::Guards;
use super::operators::is_untyped;
use super::tree::{Callee, Form, Ty};
use super::types::{Class, Node, Types, Variable};
use crate::collect::Scope;
use crate::primitive::Primitive;
use crate::syntax::{bare, plain_name};
use crate::tokens::{Code, free_names};

#[derive(Clone)]
pub struct Reader<'a> {
    pub scope: &'a Scope,
    pub types: Types,
    /// The const parameters that have been read.
    pub parameters: Vec<(Ident, Primitive)>,
    pub callees: Vec<Callee>,
    pub assumptions: Vec<Assumption>,
    pub guards: Guards,
    /// Whether stable Rust can evaluate the expression, with some methods written out.
    pub is_rust: bool,
    /// The name of the `const fn` whose body this is.
    pub function: Option<&'a Ident>,
    pub locals: Vec<(Ident, Variable)>,
}

/// `let name: ty = value;`
struct Binding<'a> {
    name: &'a Ident,
    ty: Option<&'a Type>,
    value: &'a Expr,
}

fn binding(statement: &Stmt) -> Option<Binding<'_>> {
    let Stmt::Local(local) = statement else {
        return None;
    };
    let (pattern, ty) = match &local.pat {
        Pat::Type(typed) => (&*typed.pat, Some(&*typed.ty)),
        other => (other, None),
    };
    let init = local
        .init
        .as_ref()
        .filter(|init| init.diverge.is_none() && local.attrs.is_empty())?;
    Some(Binding {
        name: plain_name(pattern)?,
        ty,
        value: &init.expr,
    })
}

/// The type and the value in `{ let x: Type = value; x }`.
fn ascription(statements: &[Stmt]) -> Option<(&Type, &Expr)> {
    let [first, Stmt::Expr(Expr::Path(last), None)] = statements else {
        return None;
    };
    let binding = binding(first).filter(|binding| last.path.is_ident(binding.name))?;
    Some((binding.ty?, binding.value))
}

fn is_loop(statement: &Stmt) -> bool {
    matches!(
        statement,
        Stmt::Expr(Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_), _)
    )
}

impl<'a> Reader<'a> {
    pub fn new(scope: &'a Scope, function: Option<&'a Ident>) -> Self {
        Self {
            scope,
            types: Types::default(),
            parameters: Vec::new(),
            callees: Vec::new(),
            assumptions: Vec::new(),
            guards: Guards::default(),
            is_rust: true,
            function,
            locals: Vec::new(),
        }
    }

    pub fn is_generic(&self, tokens: &impl ToTokens) -> bool {
        let is_local = |name| self.locals.iter().any(|(local, _)| local == name);
        let names = free_names(tokens);
        names
            .iter()
            .any(|name| self.scope.is_generic_name(name) || is_local(name))
    }

    pub fn read(&mut self, expr: &Expr) -> Result<Node> {
        match bare(expr) {
            Expr::Lit(literal) => self.literal(literal, false),
            Expr::Unary(unary) => match (unary.op, bare(&unary.expr)) {
                (UnOp::Neg(_), Expr::Lit(literal)) => self.literal(literal, true),
                (UnOp::Neg(_), operand) => self.unary("Neg", Class::Signed, "-", operand),
                (UnOp::Not(_), operand) => self.unary("Not", Class::Any, "!", operand),
                _ if self.is_generic(unary) => Err(errors::unsupported(expr)),
                _ => self.concrete(expr),
            },
            // A definition that stands in for `Self::SIZE` is a block, and may be a mere literal.
            Expr::Block(block) if ascription(&block.block.stmts).is_some() => {
                self.block(&block.block.stmts, block.span())
            }
            expr if !self.is_generic(expr) && !is_untyped(expr) => self.concrete(expr),
            Expr::Binary(binary) => self.binary(binary),
            Expr::Cast(cast) => self.cast(cast),
            Expr::If(choice) => self.choice(choice),
            Expr::Block(block) => self.block(&block.block.stmts, block.span()),
            Expr::Path(path) => self.path(path),
            Expr::Call(call) => self.call(call),
            Expr::MethodCall(call) => self.method_call(call),
            other => Err(errors::unsupported(other)),
        }
    }

    pub fn typed(&mut self, expr: &Expr, primitive: Primitive) -> Result<Node> {
        let variable = self.types.fresh(Some(primitive));
        self.alike(expr, variable)
    }

    /// Reads `expr`, which has the type of `variable`.
    pub fn alike(&mut self, expr: &Expr, variable: Variable) -> Result<Node> {
        let node = self.read(expr)?;
        self.types.unify(node.result, variable, expr.span())?;
        Ok(node)
    }

    /// The primitive whose name `ty` has.
    pub fn primitive(&mut self, ty: &Type) -> Option<Primitive> {
        let primitive = Primitive::of(ty).filter(|_| !self.scope.is_generic(ty))?;
        self.assumptions
            .push(Assumption::IsPrimitive(Code::new(ty), primitive));
        Some(primitive)
    }

    /// A variable for a type that is written out.
    pub fn declared(&mut self, ty: &Type) -> Result<Variable> {
        let written = Code::new(ty);
        let is_other_primitive = ["f32", "f64", "char"]
            .iter()
            .any(|name| written.is_word(name));
        match (self.primitive(ty), ty) {
            _ if is_other_primitive || self.scope.is_generic(ty) => {
                Err(errors::not_an_integer_type(ty))
            }
            (Some(known), _) => Ok(self.types.fresh(Some(known))),
            (None, Type::Infer(_)) => Ok(self.types.fresh(None)),
            (None, Type::Path(_) | Type::Group(_) | Type::Paren(_) | Type::Macro(_)) => {
                Ok(self.types.claimed(Ty::Alias(written)))
            }
            (None, _) => Err(errors::not_an_integer_type(ty)),
        }
    }

    pub(super) fn cast(&mut self, cast: &ExprCast) -> Result<Node> {
        let operand = self.read(&cast.expr)?;
        let target = self.declared(&cast.ty)?;
        self.types
            .demand(target, Class::Integer, "as".to_owned(), cast.ty.span());
        Ok(Node::new(Form::Operation("Cast"), target, vec![operand]))
    }

    fn choice(&mut self, choice: &ExprIf) -> Result<Node> {
        let Some((_, otherwise)) = &choice.else_branch else {
            return Err(errors::unsupported(&choice.clone().into()));
        };
        let condition = self.typed(&choice.cond, Primitive::BOOL)?;
        let branch = &choice.then_branch;
        let then = self.guarded(&choice.cond, true, |reader| {
            reader.block(&branch.stmts, branch.span())
        })?;
        let otherwise = self.guarded(&choice.cond, false, |reader| {
            reader.alike(otherwise, then.result)
        })?;
        Ok(Node::new(
            Form::If,
            then.result,
            vec![condition, then, otherwise],
        ))
    }

    pub fn block(&mut self, statements: &[Stmt], span: Span) -> Result<Node> {
        if let Some((ty, value)) = ascription(statements) {
            let variable = self.declared(ty)?;
            return self.alike(value, variable);
        }
        if let Some(found) = statements.iter().find(|statement| is_loop(statement)) {
            return Err(errors::has_loop(found.span()));
        }
        match (statements, statements.first().and_then(binding)) {
            ([Stmt::Expr(last, None)], _) => self.read(last),
            ([_, rest @ ..], Some(binding)) if self.function.is_some() => {
                let variable = match binding.ty {
                    Some(ty) => self.declared(ty)?,
                    None => self.types.fresh(None),
                };
                let value = self.alike(binding.value, variable)?;
                self.locals.push((binding.name.clone(), variable));
                let rest = self.block(rest, span)?;
                self.locals.pop();
                Ok(Node::new(Form::Let, rest.result, vec![value, rest]))
            }
            ([first, ..], _) if self.function.is_some() => Err(errors::statement(first)),
            _ => Err(errors::has_statements(span)),
        }
    }
}
