//! The integer methods of `method_list.rs`, as data.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;

use super::types::Class;

/// The type of a method's argument or result.
#[derive(Clone, Copy)]
pub enum Like {
    Receiver,
    /// The unsigned type of the receiver's width.
    Unsigned,
    U32,
}

pub struct Method {
    pub name: &'static str,
    pub operation: &'static str,
    pub receiver: Class,
    pub arguments: &'static [Like],
    pub result: Like,
    /// A block that computes it from `a` and `b`, where a constant cannot call it.
    pub written_out: Option<fn() -> TokenStream>,
}

macro_rules! written_out {
    () => { None };
    ($block:tt) => { Some(|| quote_spanned!(Span::mixed_site()=> $block)) };
}

macro_rules! methods {
    ($($operation:ident: $name:ident($($argument:ident)?) for $class:ident -> $result:ident $(or $block:tt)?;)+) => {
        pub const METHODS: &[Method] = &[$(Method {
            name: stringify!($name),
            operation: stringify!($operation),
            receiver: Class::$class,
            arguments: &[$(Like::$argument)?],
            result: Like::$result,
            written_out: written_out!($($block)?),
        }),+];
    };
}

include!("method_list.rs");

pub fn method(name: &Ident) -> Option<&'static Method> {
    METHODS.iter().find(|method| name == method.name)
}
