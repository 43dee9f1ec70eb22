//! The operations of `nat!`, in terms of the prover's.

use super::formula::{Formula, Operator};

macro_rules! aliases {
    ($($own:ident)+; |$a:ident, $b:ident| $($derived:ident => $formula:expr,)+) => {
        /// `operations.rs` names a variant for each operation of `nat!`, so one that is missing here
        /// fails the build.
        #[derive(Clone, Copy)]
        pub enum Alias {
            $($own,)+
            $($derived,)+
        }

        impl Alias {
            /// One that takes a single operand ignores the second.
            pub fn formula(self, $a: Formula, $b: Formula) -> Formula {
                use Formula::Number;
                match self {
                    $(Self::$own => Operator::$own.of($a, $b),)+
                    $(Self::$derived => $formula,)+
                }
            }
        }
    };
}

aliases! {
    AbsDiff BitAnd BitOr Diff DivCeil DivExact Factorial Gcd Ilog Iroot Lcm Max Min NextMultipleOf
    NextPowerOfTwo Pow Prod Quot Rem SaturatingSub Shl Shr Sum Xor;
    |a, b|
    Abs => a,
    DivEuclid => Operator::Quot.of(a, b),
    DivFloor => Operator::Quot.of(a, b),
    Ilog10 => Operator::Ilog.of(a, Number(10)),
    Ilog2 => Operator::Ilog.of(a, Number(2)),
    Isqrt => Operator::Iroot.of(a, Number(2)),
    Neg => Operator::Diff.of(Number(0), a),
    RemEuclid => Operator::Rem.of(a, b),
    Signum => Operator::Min.of(a, Number(1)),
}
