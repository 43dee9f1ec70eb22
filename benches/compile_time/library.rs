//! How each library spells a number and a checked sum.

use num_bigint::{BigInt, Sign};

#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    Denary,
    Typenum,
    Gnat,
}

/// Two operands and the answer.
pub type Case = [BigInt; 3];

impl Library {
    pub fn name(self) -> &'static str {
        match self {
            Self::Denary => "denary",
            Self::Typenum => "typenum",
            Self::Gnat => "gnat",
        }
    }

    pub fn number(self, value: &BigInt, signed: bool) -> String {
        match (self, signed, value.sign()) {
            (Self::Denary, false, _) => format!("nat!({value})"),
            (Self::Denary, true, _) => format!("int!({value})"),
            (Self::Gnat, ..) => format!("lit!({value})"),
            (Self::Typenum, false, _) => typenum_unsigned(value),
            (Self::Typenum, true, Sign::NoSign) => "Z0".to_owned(),
            (Self::Typenum, true, Sign::Plus) => format!("PInt<{}>", typenum_unsigned(value)),
            (Self::Typenum, true, Sign::Minus) => format!("NInt<{}>", typenum_unsigned(&-value)),
        }
    }

    /// A crate that compiles only if `formula`, in `$A` and `$B`, gives each case's answer, `$C`.
    pub fn program(self, formula: &str, cases: &[[String; 3]]) -> String {
        let imports = match self {
            Self::Denary => "denary::prelude::*",
            Self::Typenum => "typenum::*",
            Self::Gnat => "gnat::{Eval, expr, lit}",
        };
        let mut source = format!("use core::marker::PhantomData;\nuse {imports};\n");
        for (index, [a, b, answer]) in cases.iter().enumerate() {
            let (left, right) = (format!("Left{index}"), format!("Right{index}"));
            let result = formula
                .replace("$A", &left)
                .replace("$B", &right)
                .replace("$C", answer);
            source += &format!(
                "type {left} = {a};\ntype {right} = {b};\n\
                 const _: PhantomData<{answer}> = PhantomData::<{result}>;\n"
            );
        }
        source
    }
}

/// typenum's own alias for the top ten bits, and its digit types for the rest.
fn typenum_unsigned(value: &BigInt) -> String {
    if *value <= BigInt::from(1024) {
        format!("U{value}")
    } else {
        format!("UInt<{}, B{}>", typenum_unsigned(&(value / 2)), value % 2)
    }
}
