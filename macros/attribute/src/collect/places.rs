//! Finds the array lengths, repeat counts and const arguments in types and expressions.

use std::rc::Rc;

use proc_macro2::Ident;
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{
    AngleBracketedGenericArguments, Attribute, Block, ConstParam, Expr, GenericArgument, Item,
    Macro, PathArguments, PathSegment, PredicateType, Stmt, Type, TypeArray, parse_quote,
};

use super::declared::{declared, items_of};
use super::marker::{marked, place_at};
use super::{Hints, Neighbours, Part, Place, Position, Scope};
use crate::cfg::Conditions;
use crate::primitive::Primitive;
use crate::syntax::{edit_arguments, lone_name, may_declare};

pub struct Finder<'a> {
    hints: &'a Hints,
    pub conditions: &'a Conditions,
    is_enabled: bool,
    pub places: Vec<Place>,
    pub scope: Rc<Scope>,
    pub member: Option<usize>,
    pub part: Part,
}

/// Whether it is `N` or `{ N }`, which stable Rust takes as it is.
fn is_plain_parameter(expr: &Expr, may_have_braces: bool) -> bool {
    match expr {
        Expr::Group(group) => is_plain_parameter(&group.expr, may_have_braces),
        Expr::Block(block) if may_have_braces => {
            matches!(&block.block.stmts[..], [Stmt::Expr(only, None)] if is_plain_parameter(only, false))
        }
        Expr::Path(_) => lone_name(expr).is_some(),
        _ => false,
    }
}

/// The call, if `predicate` is `require!(…):`.
fn requirement(predicate: &PredicateType) -> Option<&Macro> {
    match &predicate.bounded_ty {
        Type::Macro(ty) if ty.mac.path.is_ident("require") && predicate.bounds.is_empty() => {
            Some(&ty.mac)
        }
        _ => None,
    }
}

impl<'a> Finder<'a> {
    pub fn new(hints: &'a Hints, conditions: &'a Conditions, neighbours: Rc<Neighbours>) -> Self {
        Self {
            hints,
            conditions,
            is_enabled: true,
            places: Vec::new(),
            scope: Rc::new(Scope::new(neighbours)),
            member: None,
            part: Part::Signature,
        }
    }

    pub fn add(&mut self, written: &Expr, position: Position) {
        self.places.push(Place {
            written: written.clone(),
            position,
            scope: self.scope.clone(),
            member: self.member,
            part: self.part,
            is_enabled: self.is_enabled,
        });
    }

    /// Visits a node that may have a `cfg`.
    pub fn conditional<T: ToTokens>(
        &mut self,
        node: &mut T,
        visit: impl FnOnce(&mut Self, &mut T),
    ) {
        let outer = self.is_enabled;
        self.is_enabled = outer && self.conditions.enable(&*node);
        visit(self, node);
        self.is_enabled = outer;
    }

    fn expression(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Repeat(repeat) => self.mark(&mut repeat.len, Position::Count),
            Expr::MethodCall(call) => {
                if let Some(arguments) = &mut call.turbofish {
                    self.arguments(&call.method, arguments);
                }
            }
            _ if place_at(expr).is_some() => return,
            _ => {}
        }
        visit_mut::visit_expr_mut(self, expr);
    }

    fn mark(&mut self, expr: &mut Expr, position: Position) {
        if !is_plain_parameter(expr, true) && self.scope.is_generic(expr) {
            self.add(expr, position);
            *expr = marked(self.places.len() - 1, expr);
        }
    }

    fn arguments(&mut self, owner: &Ident, arguments: &mut AngleBracketedGenericArguments) {
        let arguments = arguments.args.iter_mut();
        let counted =
            arguments.filter(|argument| !matches!(argument, GenericArgument::Lifetime(_)));
        for (index, argument) in counted.enumerate() {
            if let GenericArgument::Const(expr) = argument {
                self.mark(expr, Position::Argument(self.hints.get(owner, index)));
            }
        }
    }
}

macro_rules! conditional {
    ($($visit:ident: $node:ident,)+) => {$(
        fn $visit(&mut self, node: &mut syn::$node) {
            self.conditional(node, visit_mut::$visit);
        }
    )+};
}

impl VisitMut for Finder<'_> {
    conditional! {
        visit_arm_mut: Arm,
        visit_bare_fn_arg_mut: BareFnArg,
        visit_field_mut: Field,
        visit_field_value_mut: FieldValue,
        visit_fn_arg_mut: FnArg,
        visit_generic_param_mut: GenericParam,
        visit_stmt_mut: Stmt,
        visit_variant_mut: Variant,
    }

    fn visit_type_array_mut(&mut self, array: &mut TypeArray) {
        self.visit_type_mut(&mut array.elem);
        self.mark(&mut array.len, Position::Length);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        let outer = self.scope.clone();
        if may_declare(block) {
            let names =
                declared(items_of(block).filter(|item| self.conditions.enable(item))).into();
            Rc::make_mut(&mut self.scope).blocks.push(names);
        }
        visit_mut::visit_block_mut(self, block);
        self.scope = outer;
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        self.conditional(expr, Self::expression);
    }

    fn visit_path_segment_mut(&mut self, segment: &mut PathSegment) {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            self.arguments(&segment.ident, arguments);
        }
        visit_mut::visit_path_segment_mut(self, segment);
    }

    fn visit_predicate_type_mut(&mut self, predicate: &mut PredicateType) {
        let Some(call) = requirement(predicate) else {
            return visit_mut::visit_predicate_type_mut(self, predicate);
        };
        // Reading it reports what is no expression.
        let condition = call
            .parse_body()
            .unwrap_or_else(|_| Expr::Verbatim(call.to_token_stream()));
        self.add(&condition, Position::Requirement);
        let marker = marked(self.places.len() - 1, &condition);
        predicate.bounded_ty = Type::Array(parse_quote!([(); #marker]));
    }

    fn visit_const_param_mut(&mut self, parameter: &mut ConstParam) {
        if let (Some(default), Some(ty)) = (&mut parameter.default, Primitive::of(&parameter.ty)) {
            self.mark(default, Position::Default(ty));
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        if call.path.is_ident("stringify") || !self.scope.is_generic(&call.tokens) {
            return;
        }
        edit_arguments(call, |expr| {
            let count = self.places.len();
            self.visit_expr_mut(expr);
            self.places.len() > count
        });
    }

    fn visit_attribute_mut(&mut self, _: &mut Attribute) {}

    /// An item in a body has generic parameters of its own, and is collected by itself.
    fn visit_item_mut(&mut self, _: &mut Item) {}
}
