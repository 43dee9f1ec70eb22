//! The primitive type of a part of a formula, also where only the compiler can tell it.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote_spanned};

use super::paths::Printer;
use crate::formula::{Callee, Ty};

impl Printer<'_> {
    fn function(&self, callee: &Callee) -> TokenStream {
        let private = &self.private;
        let name = self.callees.translation(callee, self.span);
        let count = Literal::usize_unsuffixed(callee.count);
        quote_spanned!(self.span=> <#name as #private::Function<#count>>)
    }

    /// A `None` of the type `Option<ty>`.
    fn sample(&self, ty: &Ty) -> TokenStream {
        let Self { span, private, .. } = self;
        let ty = match ty {
            Ty::OfConcrete(expr) => {
                return quote_spanned!(*span=> if false { #private::Some(#expr) } else { #private::None });
            }
            Ty::Alias(alias) => alias.to_token_stream(),
            _ => self.ty(ty),
        };
        quote_spanned!(*span=> #private::None::<#ty>)
    }

    /// A value that tells about `ty` even if it is no primitive. A `const fn` must compile whatever it holds.
    pub fn probe(&self, ty: &Ty) -> TokenStream {
        let private = &self.private;
        let sample = self.sample(ty);
        quote_spanned!(self.span=> #private::Probe(#sample))
    }

    pub fn ty(&self, ty: &Ty) -> TokenStream {
        let Self { span, private, .. } = self;
        match ty {
            Ty::Known(primitive) => primitive.path(*span),
            Ty::Alias(_) | Ty::OfConcrete(_) if self.callees.is_in_a_function() => {
                let probe = self.probe(ty);
                quote_spanned!(*span=> #private::TypeOf<{ #probe.code() }>)
            }
            Ty::Alias(alias) => alias.to_token_stream(),
            Ty::OfConcrete(_) => {
                let sample = self.sample(ty);
                quote_spanned!(*span=> #private::TypeOf<{ #private::code(#sample) }>)
            }
            Ty::OfTypeConst(constant) => {
                let path = constant.path();
                quote_spanned!(*span=> <#path as #private::TypeConst>::Of)
            }
            Ty::Output(callee) => {
                let function = self.function(callee);
                quote_spanned!(*span=> #function::Output)
            }
            Ty::Parameter(callee, index) => {
                let function = self.function(callee);
                let mut list = quote_spanned!(*span=> #function::Parameters);
                for _ in 0..*index {
                    list = quote_spanned!(*span=> <#list as #private::Parameters>::Rest);
                }
                quote_spanned!(*span=> <#list as #private::Parameters>::First)
            }
            Ty::Unsigned(signed) => {
                let signed = self.ty(signed);
                quote_spanned!(*span=> <#signed as #private::Primitive>::Unsigned)
            }
        }
    }
}
