//! The items of `const_table!`: for each table a struct, and an impl for each entry.

use super::Emitter;
use crate::error::Result;
use crate::syntax::Token;
use crate::syntax::table::{self, Table};

impl Emitter {
    pub(super) fn tables(&mut self, input: &[Token]) -> Result<()> {
        for table in &table::parse(input)? {
            self.originals(table.preamble.attributes);
            self.code("#[$::__private::derive(");
            for name in [
                "Clone",
                "Copy",
                "Debug",
                "Default",
                "Eq",
                "Hash",
                "Ord",
                "PartialEq",
                "PartialOrd",
            ] {
                self.code(&format!("$::__private::{name},"));
            }
            self.code(")]");
            self.originals(table.preamble.visibility);
            self.around("struct", table.name.id, "<const VALUE:");
            self.around("", table.type_name.id, ">;");
            self.conditions(&table.preamble);
            self.around("const _: () = { $::__table_impls!(", table.name.id, ",");
            self.around("", table.type_name.id, ");");
            for &entry in &table.entries {
                self.row(table, entry);
            }
            self.code("};");
        }
        Ok(())
    }

    fn row(&mut self, table: &Table, entry: u128) {
        let zero = table.integer.zero();
        let (negative, size) = (entry < zero, entry.abs_diff(zero));
        // A literal that a small target cannot hold would wrap there.
        let bits = 128 - (size - u128::from(negative)).leading_zeros()
            + u32::from(table.integer.is_signed);
        for width in [16, 32] {
            if table.integer.is_size && bits > width {
                self.code("#[cfg(not(target_pointer_width =");
                self.pieces.push(super::Piece::Text(width.to_string()));
                self.code("))]");
            }
        }
        let (sign, digits) = (if negative { "-" } else { "" }, size.to_string());
        let rest = format!("<{sign}{digits}> {{ type Value =");
        self.around("impl $::__private::Row for", table.name.id, &rest);
        self.integer(negative, &digits);
        self.code(";}");
    }
}
