//! A formula's tree. Two formulas are the same if their trees are equal.

use proc_macro2::Ident;

use crate::primitive::Primitive;
use crate::tokens::Code;

#[derive(Clone, PartialEq)]
pub struct Term {
    pub form: Form,
    /// The type that an operation works in. A concrete expression has one if the formula shows it.
    pub ty: Option<Ty>,
    pub operands: Vec<Term>,
}

#[derive(Clone, PartialEq)]
pub enum Form {
    /// A `bool` is 0 or 1.
    Literal {
        is_negative: bool,
        magnitude: u128,
    },
    Concrete(Concrete),
    Parameter(Ident, Primitive),
    /// A parameter or a `let` of a `const fn`, by its index among those in scope.
    Local(usize),
    /// The type `N`, in `N::USIZE`.
    Number(Code),
    TypeConst(TypeConst),
    /// The name of one of `denary`'s operations.
    Operation(&'static str),
    If,
    And,
    Or,
    Call(Callee),
    /// A call of the `const fn` that it is in.
    Recursion,
    /// Its operands are the value and the rest of the block.
    Let,
}

/// An expression that the compiler can evaluate.
#[derive(Clone, PartialEq)]
pub struct Concrete {
    pub expr: Code,
    /// A concrete condition of the branch that it is in. Unless that holds, it must not be evaluated.
    pub guard: Option<Code>,
}

/// The path to a trait's constant.
#[derive(Clone, PartialEq)]
pub struct TypeConst {
    /// As in `T::SIZE`.
    pub short: Code,
    /// As in `<T as Wire>::SIZE`, if the trait is known.
    pub qualified: Option<Code>,
}

impl TypeConst {
    pub fn path(&self) -> &Code {
        self.qualified.as_ref().unwrap_or(&self.short)
    }
}

#[derive(Clone, PartialEq)]
pub struct Callee {
    /// With no generic arguments, as an import can name it.
    pub path: Code,
    /// How many const arguments and ordinary ones it is given.
    pub count: usize,
    /// How many of those are const arguments.
    pub const_count: usize,
}

/// A primitive type. Every variant but `Known` is a type that only the compiler can resolve.
#[derive(Clone, PartialEq)]
pub enum Ty {
    Known(Primitive),
    Alias(Code),
    OfConcrete(Code),
    OfTypeConst(TypeConst),
    Output(Callee),
    Parameter(Callee, usize),
    Unsigned(Box<Ty>),
}

impl Term {
    /// This term and all those below it.
    pub fn all(&self) -> Vec<&Self> {
        let mut all = vec![self];
        let mut index = 0;
        while let Some(term) = all.get(index) {
            all.extend(&term.operands);
            index += 1;
        }
        all
    }

    pub fn known_type(&self) -> Option<Primitive> {
        match self.ty {
            Some(Ty::Known(known)) => Some(known),
            _ => None,
        }
    }

    pub fn recurses(&self) -> bool {
        self.all().iter().any(|term| term.form == Form::Recursion)
    }

    pub fn is_concrete(&self) -> bool {
        use Form::{Local, Number, Parameter, TypeConst};
        !matches!(
            self.form,
            Parameter(..) | Local(_) | Number(_) | TypeConst(_)
        ) && self.operands.iter().all(Self::is_concrete)
    }

    /// The value of a literal that needs no check of its range.
    pub fn plain_literal(&self) -> Option<u128> {
        match self.form {
            Form::Literal {
                is_negative: false,
                magnitude,
            } => Some(magnitude),
            _ => None,
        }
    }

    /// Whether the solver has nothing to evaluate in it while its parameters are generic.
    pub fn is_stuck(&self) -> bool {
        match self.form {
            Form::Parameter(..) => true,
            Form::Operation(_) => {
                self.known_type().is_some()
                    && !self.is_concrete()
                    && self.operands.iter().all(Self::is_stuck)
            }
            // With more operands, or a literal first, the solver would begin to pass them.
            Form::Call(_) => {
                self.operands.len() <= 2
                    && self
                        .operands
                        .first()
                        .is_some_and(|first| !first.is_concrete())
                    && self.operands.iter().all(Self::is_stuck)
            }
            _ => self.plain_literal().is_some(),
        }
    }

    /// Whether it is `other`, with `T::SIZE` for each `<T as Wire>::SIZE`.
    pub fn is_short_for(&self, other: &Self) -> bool {
        let is_alike = match (&self.form, &other.form) {
            (Form::TypeConst(ours), Form::TypeConst(theirs)) => {
                ours.qualified.is_none() && ours.short == theirs.short
            }
            (ours, theirs) => ours == theirs,
        };
        let mut pairs = self.operands.iter().zip(&other.operands);
        is_alike && self.ty == other.ty && pairs.all(|(ours, theirs)| ours.is_short_for(theirs))
    }

    /// The pairs of concrete parts in which the two differ. Returns `None` if they differ in anything
    /// else, or in two literals: then generic code never takes one for the other.
    pub fn differences<'a>(&'a self, other: &'a Self) -> Option<Vec<[&'a Self; 2]>> {
        if self.is_concrete() && other.is_concrete() {
            return match [self, other].map(Self::plain_literal) {
                _ if self == other => Some(Vec::new()),
                [Some(_), Some(_)] => None,
                _ => Some(vec![[self, other]]),
            };
        }
        if self.form != other.form || self.ty != other.ty {
            return None;
        }
        let mut all = Vec::new();
        for (ours, theirs) in self.operands.iter().zip(&other.operands) {
            all.extend(ours.differences(theirs)?);
        }
        Some(all)
    }
}
