//! The items of `const_table!`: for each table a struct, and an impl for each entry.

use super::code::{Code, rust};
use super::conditions;
use super::literal::integer;
use crate::resolve::Integer;
use crate::syntax::table::Table;

pub fn tables(tables: &[Table]) -> Code {
    let mut items = Vec::new();
    for table in tables {
        let (name, integer) = (
            Code::Original(table.name.id),
            Code::Original(table.type_name.id),
        );
        items.push(rust!(
            "@ #[$::__private::derive($::__private::Clone, $::__private::Copy, $::__private::Debug,
                 $::__private::Default, $::__private::Eq, $::__private::Hash, $::__private::Ord,
                 $::__private::PartialEq, $::__private::PartialOrd)]
             @ struct @<const VALUE: @>;",
            Code::originals(table.preamble.attributes),
            Code::originals(table.preamble.visibility),
            name.clone(),
            integer.clone(),
        ));
        let mut rows = Vec::new();
        for &entry in &table.entries {
            rows.push(row(table, entry));
        }
        items.push(rust!(
            "@ const _: () = { $::__table_impls!(@, @); @ };",
            conditions(&table.preamble),
            name,
            integer,
            Code::Sequence(rows)
        ));
    }
    Code::Sequence(items)
}

fn row(table: &Table, entry: u128) -> Code {
    let zero = table.integer.zero();
    let (negative, size) = (entry < zero, entry.abs_diff(zero));
    // A literal that a small target cannot hold would wrap there.
    let bits =
        128 - (size - u128::from(negative)).leading_zeros() + u32::from(table.integer.is_signed);
    let mut targets = Vec::new();
    for width in &[16, 32] {
        if table.integer.is_size && bits > *width {
            targets.push(rust!(
                "#[cfg(not(target_pointer_width = @))]",
                Code::Text(format!("{width}"))
            ));
        }
    }
    rust!(
        "@ impl $::__private::Row for @<@ @> { type Value = @; }",
        Code::Sequence(targets),
        Code::Original(table.name.id),
        if negative { rust!("-") } else { Code::NOTHING },
        Code::Integer(size),
        integer(&Integer::new(negative, size)),
    )
}
