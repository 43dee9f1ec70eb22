//! The items of `const_table!`.

use super::cursor::Cursor;
use super::{Bracket, Preamble, Shape, Token, literal};
use crate::error::{Error, Result};
use crate::spelling::size_of_digits;

/// The compiler checks each pair of entries for overlap.
pub const MOST_ENTRIES: usize = 20_000;

pub struct Table<'a> {
    pub preamble: Preamble<'a>,
    pub name: &'a Token,
    pub type_name: &'a Token,
    pub integer: Integer,
    /// In order, each as its distance above the least value of the type.
    pub entries: Vec<u128>,
}

#[derive(Clone, Copy)]
pub struct Integer {
    pub is_signed: bool,
    /// Whether its width depends on the target. It is read as the widest.
    pub is_size: bool,
    pub bits: u32,
}

impl Integer {
    pub fn named(name: &str) -> Option<Self> {
        let is_signed = name.starts_with('i');
        let width = name.strip_prefix(if is_signed { "i" } else { "u" })?;
        let bits = match width {
            "8" => 8,
            "16" => 16,
            "32" => 32,
            "64" | "size" => 64,
            "128" => 128,
            _ => return None,
        };
        Some(Self {
            is_signed,
            is_size: width == "size",
            bits,
        })
    }

    /// The entry for zero.
    pub fn zero(self) -> u128 {
        u128::from(self.is_signed) << (self.bits - 1)
    }

    /// The least and the greatest value, for a type of up to 64 bits.
    pub fn range(self) -> (i128, i128) {
        (-(self.zero() as i128), (self.last() - self.zero()) as i128)
    }

    fn last(self) -> u128 {
        u128::MAX >> (128 - self.bits)
    }
}

pub fn parse(tokens: &[Token]) -> Result<Vec<Table<'_>>> {
    let (mut cursor, mut tables) = (Cursor::new(tokens, false), Vec::new());
    while !cursor.at_end() {
        tables.push(cursor.table()?);
    }
    Ok(tables)
}

impl<'a> Cursor<'a> {
    fn table(&mut self) -> Result<Table<'a>> {
        let preamble = self.preamble();
        let name = self.name("a table, as in `Width: u32 = 0..=64;`")?;
        self.require(":", "`:` and an integer type")?;
        let not_integer = self.expected("an integer type such as `u32`");
        let Ok(type_name) = self.name("") else {
            return Err(not_integer);
        };
        let Some(integer) = type_name.last_word().and_then(Integer::named) else {
            return Err(not_integer);
        };
        self.require("=", "`=` and the entries")?;
        let mut entries = Vec::new();
        while entries.is_empty() || self.eat(";").is_none() {
            self.range(integer, type_name, &mut entries)?;
            if !self.sees(0, ";") {
                self.require(",", "`,` or `;`")?;
            }
        }
        Ok(Table {
            preamble,
            name,
            type_name,
            integer,
            entries,
        })
    }

    fn range(
        &mut self,
        integer: Integer,
        type_name: &Token,
        entries: &mut Vec<u128>,
    ) -> Result<()> {
        let start = self.clone();
        if let Some(Shape::Group(Bracket::Fragment, contents)) = self.shape(0) {
            if !self.sees(1, "..") && !self.sees(1, "::") {
                let mut inside = self.enter(contents)?;
                inside.range(integer, type_name, entries)?;
                return inside.finish("`,` or `;`");
            }
        }
        let first = self.entry(integer, type_name)?;
        let last = if self.eat("..=").is_some() {
            Some(self.entry(integer, type_name)?)
        } else if self.eat("..").is_some() {
            self.entry(integer, type_name)?.checked_sub(1)
        } else {
            Some(first)
        };
        let last = match last {
            Some(last) if first <= last => last,
            _ => {
                return Err(
                    start.error("this range is empty; write its lower end first".to_owned())
                );
            }
        };
        for entry in first..=last {
            if let Err(place) = entries.binary_search(&entry) {
                entries.insert(place, entry);
            }
            if entries.len() > MOST_ENTRIES {
                return Err(start.error("a table has at most 20,000 entries".to_owned()));
            }
        }
        Ok(())
    }

    /// A literal of either sign, or the type's `MIN` or `MAX`.
    fn entry(&mut self, integer: Integer, type_name: &Token) -> Result<u128> {
        let name = type_name.last_word().unwrap_or_default();
        let (mut cursor, mut negative) = (self.clone(), false);
        if cursor.sees(1, "::") && cursor.name("")?.last_word() == Some(name) && !integer.is_size {
            for &(word, entry) in &[("MIN", 0), ("MAX", integer.last())] {
                if self.sees_word(3, word) {
                    self.position += 4;
                    return Ok(entry);
                }
            }
        }
        self.position += if self.sees(0, "-") { 2 } else { 1 };
        let text = loop {
            match cursor.shape(0) {
                Some(Shape::Punct('-', _)) if !negative => {
                    (negative, cursor.position) = (true, cursor.position + 1)
                }
                Some(Shape::Group(Bracket::Fragment, contents))
                    if contents.len()
                        <= 1 + usize::from(Cursor::new(contents, false).sees(0, "-")) =>
                {
                    cursor = cursor.enter(contents)?;
                }
                Some(Shape::Literal(text)) => break text,
                _ => return Err(cursor.expected("an integer literal")),
            }
        };
        let token = cursor.advance(1);
        let number = literal::read(text).map_err(|message| Error::at(token, message))?;
        let entry = match size_of_digits(&number.digits) {
            _ if number.measured || number.imaginary => None,
            Some(size) if negative != number.negative => integer.zero().checked_sub(size),
            Some(size) => integer.zero().checked_add(size),
            None => None,
        };
        match entry {
            Some(entry) if entry <= integer.last() => Ok(entry),
            _ => Err(Error::at(
                token,
                format!("this literal is not a value of `{name}`"),
            )),
        }
    }
}
