//! Runs the passes on one call of a public macro.

use crate::emit::{self, Code};
use crate::error::{Result, TokenId};
use crate::kind::{self, Kind};
use crate::syntax::{self, Token};
use crate::{lower, resolve};

#[derive(Clone, Copy, PartialEq)]
pub enum Macro {
    Number(Kind),
    List,
    Condition,
    StaticAssert,
    GenericAssert,
    Functions,
    Tables,
    #[cfg(feature = "prove")]
    Proof,
}

const OTHERS: &[Macro] = &[
    Macro::List,
    Macro::Condition,
    Macro::StaticAssert,
    Macro::GenericAssert,
    Macro::Functions,
    Macro::Tables,
    #[cfg(feature = "prove")]
    Macro::Proof,
];

impl Macro {
    pub fn named(name: &str) -> Option<Self> {
        for &kind in kind::ALL {
            if kind.name() == name {
                return Some(Self::Number(kind));
            }
        }
        OTHERS.iter().find(|other| other.name() == name).copied()
    }

    fn name(self) -> &'static str {
        match self {
            Self::Number(kind) => kind.name(),
            Self::List => "list",
            Self::Condition => "cond",
            Self::StaticAssert => "static_assert",
            Self::GenericAssert => "generic_assert",
            Self::Functions => "type_fn",
            Self::Tables => "const_table",
            #[cfg(feature = "prove")]
            Self::Proof => "prove",
        }
    }

    /// `source` gives the input as its author spaced it.
    pub fn expand(self, input: &[Token], source: &dyn Fn() -> String) -> Result<Code> {
        let term = match self {
            Self::Number(kind) => {
                resolve::number(&syntax::parse_number(input, self.name())?, kind)?
            }
            Self::Condition => resolve::condition(&syntax::parse_condition(input, self.name())?)?,
            Self::List => resolve::list(&syntax::parse_elements(input)?)?,
            Self::StaticAssert | Self::GenericAssert => {
                let parsed = syntax::parse_assertion(input, self.name(), &source())?;
                return Ok(emit::assertion(&resolve::assertion(
                    parsed,
                    self == Self::StaticAssert,
                )?));
            }
            Self::Functions => {
                let parsed = syntax::function::parse(input)?;
                let mut items = Vec::new();
                for function in resolve::functions(&parsed)? {
                    items.push(emit::function(&lower::function(function)));
                }
                return Ok(Code::Sequence(items));
            }
            Self::Tables => return Ok(emit::tables(&syntax::table::parse(input)?)),
            #[cfg(feature = "prove")]
            Self::Proof => {
                return Ok(emit::proof(&resolve::proof::proof(&syntax::proof::parse(
                    input,
                )?)?));
            }
        };
        Ok(emit::term(&term).with_turbofish())
    }

    /// Stands for bad input, so that one error stays one. `report` is the block that gives it.
    pub fn expand_invalid(self, input: &[Token], report: TokenId) -> Code {
        let report = Code::Original(report);
        match self {
            Self::StaticAssert | Self::GenericAssert => report,
            #[cfg(feature = "prove")]
            Self::Proof => report,
            Self::Tables => emit::invalid_items(&[], &report),
            Self::Functions => emit::invalid_items(&syntax::function::good_headers(input), &report),
            Self::Number(_) | Self::List | Self::Condition => emit::invalid_type(report),
        }
    }
}
