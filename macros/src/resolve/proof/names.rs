//! What a name seems to say. Nothing here is to be trusted until the compiler has confirmed it.

use crate::spelling::size_of_digits;
use crate::syntax::proof::text;
use crate::syntax::table::Integer;
use crate::syntax::{Expr, Node, literal};

/// The same text for the same expression. A call is spelled as the alias that it applies.
pub fn spelled(expr: &Expr) -> String {
    let operands = Vec::from_iter(expr.operands.iter().map(spelled)).join(", ");
    match expr.node {
        Node::Literal(digits) => digits.to_owned(),
        Node::Type(tokens) | Node::Constant(tokens) => text(tokens),
        Node::Call(path) => format!("{}<{operands}>", text(path)),
        Node::Operation(name) => format!("{name}({operands})"),
        Node::Comparison(relation) => format!("comparison{}({operands})", relation as u8),
        Node::Logic(logic) => format!("logic{}({operands})", logic as u8),
        Node::If => format!("if({operands})"),
    }
}

/// The argument, if `name` is that of the type `owner<…>`, under any path.
pub fn argument_of<'n>(owner: &str, name: &'n str) -> Option<&'n str> {
    let (path, argument) = name.strip_suffix('>')?.split_once('<')?;
    (path.trim_end_matches("::").rsplit("::").next() == Some(owner)).then_some(argument)
}

/// One key for all spellings of a constant's number: `FromConst<N>` and `denary::NatOf<Const<N>>`.
pub fn key(name: &str) -> String {
    match (argument_of("FromConst", name), argument_of("NatOf", name)) {
        (Some(constant), _) => format!("FromConst<{constant}>"),
        (_, Some(entry)) => key_of_entry(entry),
        _ => name.to_owned(),
    }
}

/// The key of the number that `entry`, such as `Const<N>` or `Width<W>`, stands for.
pub fn key_of_entry(entry: &str) -> String {
    match argument_of("Const", entry) {
        Some(constant) => format!("FromConst<{constant}>"),
        None => format!("NatOf<{entry}>"),
    }
}

pub enum Promise {
    Natural(u128),
    /// The `MAX` of a signed or 128-bit type, which has this many ones.
    LargeLimit(u32),
    Negative,
}

/// The value that a key such as `U8`, `FromConst<4>` or `u8::MAX` promises.
pub fn promise(key: &str) -> Option<Promise> {
    if let Some(constant) = argument_of("FromConst", key) {
        let text = constant.trim_matches(['{', ' ', '}']);
        let number = literal::read(text)
            .ok()
            .filter(|number| number.is_natural())?;
        return size_of_digits(&number.digits).map(Promise::Natural);
    }
    match Vec::from_iter(key.split("::"))[..] {
        [last] | [.., "consts", last] => last.strip_prefix('U')?.parse().ok().map(Promise::Natural),
        [owner, name] => limit(Integer::named(owner.trim_matches(['<', '>']))?, name),
        _ => None,
    }
}

fn limit(integer: Integer, name: &str) -> Option<Promise> {
    let ones = integer.bits - u32::from(integer.is_signed);
    Some(match name {
        "MIN" if integer.is_signed => Promise::Negative,
        "MIN" => Promise::Natural(0),
        _ if integer.is_size => return None,
        "BITS" => Promise::Natural(integer.bits.into()),
        "MAX" if integer.is_signed || ones == 128 => Promise::LargeLimit(ones),
        "MAX" => Promise::Natural((1 << ones) - 1),
        _ => return None,
    })
}

/// Whether a key has the form of a generic parameter, of its associated type, or of its number. Any
/// other stands for something that the macro cannot see.
pub fn may_be_any_number(key: &str) -> bool {
    let is_parameter =
        |text: &str| text.starts_with(char::is_uppercase) && !text.contains(['<', '!']);
    match (argument_of("FromConst", key), argument_of("NatOf", key)) {
        (Some(constant), _) => is_parameter(constant),
        (_, Some(entry)) => entry
            .split_once('<')
            .is_some_and(|(_, constant)| is_parameter(constant)),
        _ => is_parameter(key.rsplit_once(">::").map_or(key, |(_, member)| member)),
    }
}
