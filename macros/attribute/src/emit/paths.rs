//! The paths that generated code uses: to `denary`, and to the hidden items beside the user's.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::callees::Callees;
use crate::formula::Ty;
use crate::primitive::Primitive;
use crate::tokens;

/// Prints the code for one formula or one name. Errors show all of it at `span`.
#[derive(Clone)]
pub struct Printer<'a> {
    pub span: Span,
    /// The path to `denary`.
    pub root: TokenStream,
    /// The path to what `denary` has for the attribute.
    pub private: TokenStream,
    pub callees: &'a Callees,
}

impl<'a> Printer<'a> {
    pub fn new(root: &TokenStream, callees: &'a Callees, span: Span) -> Self {
        let root = tokens::map(root, &|mut tree| {
            tree.set_span(tree.span().located_at(span));
            tree
        });
        let private = quote_spanned!(span=> #root::__private::formula);
        Self {
            span,
            root,
            private,
            callees,
        }
    }

    pub fn at(&self, span: Span) -> Self {
        Self::new(&self.root, self.callees, span)
    }

    pub fn item(&self, name: &str) -> TokenStream {
        let private = &self.private;
        let name = Ident::new(name, self.span);
        quote_spanned!(self.span=> #private::#name)
    }

    /// The type of the parameter that carries a formula of the type `ty`. It may not be a projection.
    pub fn parameter_type(&self, ty: &Ty) -> TokenStream {
        match ty {
            Ty::Output(callee) => self.callees.member(callee, "DenaryOutput", self.span),
            _ => self.ty(ty),
        }
    }

    pub fn zero(&self, ty: &Ty) -> TokenStream {
        match ty {
            Ty::Known(Primitive::BOOL) => quote!(false),
            Ty::Known(_) => quote!(0),
            _ => {
                let zero = self.item("zero");
                quote!({ #zero() })
            }
        }
    }

    /// The table of a formula of the type `ty`.
    pub fn table_of(&self, ty: &Ty) -> TokenStream {
        match ty {
            Ty::Output(callee) => self.callees.member(callee, "denary_table", self.span),
            Ty::Known(primitive) => self.table(*primitive),
            _ => self.table(Primitive::USIZE),
        }
    }

    /// The module that converts constants of this type.
    pub fn table(&self, primitive: Primitive) -> TokenStream {
        self.item(&format!("for_{primitive}"))
    }
}

/// The hidden items that go beside an item.
pub struct Hidden {
    /// The start of each name.
    prefix: String,
    pub items: Vec<TokenStream>,
}

impl Hidden {
    pub fn new(prefix: &str) -> Self {
        Self {
            prefix: prefix.to_owned(),
            items: Vec::new(),
        }
    }

    /// A name for the next item.
    pub fn name(&self, role: &str) -> Ident {
        format_ident!("{}{role}{}", self.prefix, self.items.len())
    }
}
