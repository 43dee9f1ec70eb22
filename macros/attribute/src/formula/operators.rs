//! Rust's operators, in a formula.

use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{BinOp, Expr, ExprBinary, ExprIf, Lit, Result, Stmt};

use super::errors;
use super::read::Reader;
use super::tree::Form;
use super::types::{Class, Node};
use crate::primitive::Primitive;
use crate::syntax::bare;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Arithmetic,
    /// The right operand has a type of its own.
    Shift,
    Bitwise,
    Comparison,
}

/// The name of its operation in `denary`, and its kind.
fn operator(operator: &BinOp) -> Option<(&'static str, Kind)> {
    Some(match operator {
        BinOp::Add(_) => ("Add", Kind::Arithmetic),
        BinOp::Sub(_) => ("Sub", Kind::Arithmetic),
        BinOp::Mul(_) => ("Mul", Kind::Arithmetic),
        BinOp::Div(_) => ("Div", Kind::Arithmetic),
        BinOp::Rem(_) => ("Rem", Kind::Arithmetic),
        BinOp::Shl(_) => ("Shl", Kind::Shift),
        BinOp::Shr(_) => ("Shr", Kind::Shift),
        BinOp::BitAnd(_) => ("BitAnd", Kind::Bitwise),
        BinOp::BitOr(_) => ("BitOr", Kind::Bitwise),
        BinOp::BitXor(_) => ("BitXor", Kind::Bitwise),
        BinOp::Lt(_) => ("Lt", Kind::Comparison),
        BinOp::Le(_) => ("Le", Kind::Comparison),
        BinOp::Eq(_) => ("Eq", Kind::Comparison),
        BinOp::Ne(_) => ("Ne", Kind::Comparison),
        BinOp::Ge(_) => ("Ge", Kind::Comparison),
        BinOp::Gt(_) => ("Gt", Kind::Comparison),
        _ => return None,
    })
}

/// Whether its result has the type of its left operand.
pub fn is_arithmetic(op: &BinOp) -> bool {
    operator(op).is_some_and(|(_, kind)| kind != Kind::Comparison)
}

/// Whether it takes its type from where it stands, as `1 << 4` does.
pub fn is_untyped(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Lit(literal) => matches!(&literal.lit, Lit::Int(int) if int.suffix().is_empty()),
        Expr::Unary(unary) => is_untyped(&unary.expr),
        Expr::Binary(binary) => match operator(&binary.op) {
            Some((_, Kind::Shift)) => is_untyped(&binary.left),
            Some((_, Kind::Arithmetic | Kind::Bitwise)) => {
                is_untyped(&binary.left) && is_untyped(&binary.right)
            }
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

impl Reader<'_> {
    pub(super) fn unary(
        &mut self,
        name: &'static str,
        class: Class,
        symbol: &str,
        operand: &Expr,
    ) -> Result<Node> {
        let node = self.read(operand)?;
        self.types
            .demand(node.result, class, symbol.to_owned(), operand.span());
        Ok(Node::new(Form::Operation(name), node.result, vec![node]))
    }

    /// `&&` or `||`.
    fn lazy(&mut self, form: Form, binary: &ExprBinary) -> Result<Node> {
        let left = self.typed(&binary.left, Primitive::BOOL)?;
        let right = self.guarded(&binary.left, form == Form::And, |reader| {
            reader.typed(&binary.right, Primitive::BOOL)
        })?;
        Ok(Node::new(form, left.result, vec![left, right]))
    }

    pub(super) fn binary(&mut self, binary: &ExprBinary) -> Result<Node> {
        let (name, kind) = match binary.op {
            BinOp::And(_) => return self.lazy(Form::And, binary),
            BinOp::Or(_) => return self.lazy(Form::Or, binary),
            other => operator(&other).ok_or_else(|| errors::unsupported(&binary.clone().into()))?,
        };
        let left = self.read(&binary.left)?;
        let right = match kind {
            Kind::Shift => self.read(&binary.right)?,
            _ => self.alike(&binary.right, left.result)?,
        };
        if let Kind::Arithmetic | Kind::Shift = kind {
            let symbol = binary.op.to_token_stream().to_string();
            for operand in [&left, &right] {
                self.types.demand(
                    operand.result,
                    Class::Integer,
                    symbol.clone(),
                    binary.op.span(),
                );
            }
        }
        let mut node = Node::new(Form::Operation(name), left.result, vec![left, right]);
        if kind == Kind::Comparison {
            node.result = self.types.fresh(Some(Primitive::BOOL));
        }
        Ok(node)
    }
}
