//! The integer methods of `method_list.rs`, as data.

use proc_macro2::Ident;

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
}

macro_rules! methods {
    ($($operation:ident: $name:ident($($argument:ident)?) for $class:ident -> $result:ident;)+) => {
        pub const METHODS: &[Method] = &[$(Method {
            name: stringify!($name),
            operation: stringify!($operation),
            receiver: Class::$class,
            arguments: &[$(Like::$argument)?],
            result: Like::$result,
        }),+];
    };
}

include!("method_list.rs");

pub fn method(name: &Ident) -> Option<&'static Method> {
    METHODS.iter().find(|method| name == method.name)
}
