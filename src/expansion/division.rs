//! The warning about an exact `/` between integers. Stable Rust gives a macro no way to warn but
//! through a deprecated item.

use core::marker::PhantomData;

use crate::{Int, NotAnInteger, Undefined};

/// `Operands` is a list of pairs. `Whole` is the quotient as an `Int`, where that is known.
pub struct Division<Operands, Whole = Undefined<NotAnInteger>>(PhantomData<(Operands, Whole)>);

pub trait Integers {}

impl Integers for () {}
impl<First: Int, Rest: Integers> Integers for (First, Rest) {}

/// A path finds the inherent constant if its bounds hold, and this one if not.
pub trait Undoubted {
    const EXACT_DIVISION: () = ();
}

impl<Operands, Whole> Undoubted for Division<Operands, Whole> {}

macro_rules! warning {
    ($item:item) => {
        #[deprecated(note = "this `/` is exact, so `13 / 8` is 13/8 and not 1; \
            write `nat!(a / b)` to round down, or `ratio!(a / b)` to keep the fraction")]
        $item
    };
}

impl<Operands: Integers> Division<Operands> {
    warning! { pub const EXACT_DIVISION: () = (); }
}

warning! { pub type ExactDivision<A, B> = crate::kinds::exact::Quot<A, B>; }
