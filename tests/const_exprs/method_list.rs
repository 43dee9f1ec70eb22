//! The attribute's own list of methods.

pub struct Method {
    pub name: &'static str,
    /// `Receiver`, `U32`, or empty.
    pub argument: &'static str,
    /// `Any`, `Integer`, `Signed` or `Unsigned`.
    pub class: &'static str,
    pub result: &'static str,
}

macro_rules! methods {
    ($($operation:ident: $name:ident($($argument:ident)?) for $class:ident -> $result:ident $(or $block:tt)?;)+) => {
        pub const METHODS: &[Method] = &[$(Method {
            name: stringify!($name),
            argument: stringify!($($argument)?),
            class: stringify!($class),
            result: stringify!($result),
        }),+];
    };
}

include!("../../macros/attribute/src/formula/method_list.rs");

#[test]
fn the_manual_lists_each_method() {
    let names = Vec::from_iter(METHODS.iter().map(|method| format!("`{}`", method.name)));
    let row = format!("| Methods | {} |", names.join(", "));
    assert!(
        include_str!("../../docs/const-exprs.md").contains(&row),
        "{row}"
    );
}
