//! Const generics and typenum.

use denary::prelude::*;
use denary_harness::{COMPILER, Solver};
use static_assertions::assert_type_eq_all as same;
use typenum::consts::*;

same!(FromConst<0>, nat!(0));
same!(FromConst<1024>, nat!(1024));
same!(FromConst<65536>, nat!(pow(2, 16)));
same!(FromConst<1_000_000_000>, nat!(1e9));
#[cfg(target_pointer_width = "64")]
same!(
    nat!(FromConst<{ 1 << 63 }> + FromConst<{ 10_usize.pow(19) }>),
    nat!(pow(2, 63) + 1e19)
);
#[cfg(feature = "large-consts")]
same!(nat!(FromConst<1025> + FromConst<9999>), nat!(11024));

same!(ToTypenum<nat!(0)>, U0);
same!(ToSignedTypenum<nat!(0)>, Z0);
same!(ToTypenum<nat!(pow(2, 63))>, U9223372036854775808);
same!(FromTypenum<U10000000000000000000>, nat!(1e19));

/// Checks `$operation` against typenum's own answer, in both directions, for each pair.
macro_rules! agree {
    ($kind:ident by $back:ident: $lefts:tt $rights:tt $($ours:ident = $theirs:ident),+) => {
        $(agree!(@left $kind $back $ours $theirs $lefts $rights);)+
    };
    (@left $kind:ident $back:ident $ours:ident $theirs:ident [$($a:ident)+] $rights:tt) => {
        $(agree!(@right $kind $back $ours $theirs $a $rights);)+
    };
    (@right $kind:ident $back:ident $ours:ident $theirs:ident $a:ident [$($b:ident)+]) => {$(
        same!($kind::$ours<FromTypenum<$a>, FromTypenum<$b>>, FromTypenum<typenum::$theirs<$a, $b>>);
        same!($back<$kind::$ours<FromTypenum<$a>, FromTypenum<$b>>>, typenum::$theirs<$a, $b>);
    )+};
}

type Distance<A, B> = typenum::Diff<typenum::Maximum<A, B>, typenum::Minimum<A, B>>;

agree!(nat by ToTypenum: [U0 U1 U90 U255 U1024] [U1 U7 U100 U999]
    Sum = Sum, Prod = Prod, Quot = Quot, Rem = Mod, Gcd = Gcf, Min = Minimum, Max = Maximum,
    BitAnd = And, BitOr = Or, Xor = Xor);
agree!(nat by ToTypenum: [U9 U1000] [U0 U1 U5] Diff = Diff, Pow = Exp, Shl = Shleft, Shr = Shright);
agree!(int by ToSignedTypenum: [N100 N7 Z0 P7 P91] [N13 N1 P7 P100]
    Sum = Sum, Diff = Diff, Prod = Prod, Quot = Quot, Rem = Mod, Gcd = Gcf, Min = Minimum, Max = Maximum);
agree!(int by ToSignedTypenum: [N3 P12] [Z0 P2 P5] Pow = Exp);
agree!(int by ToSignedTypenum: [N12 P12] [N4 P3] DivExact = PartialQuot);

same!(ToTypenum<nat!(abs_diff(90, 255))>, Distance<U90, U255>);
same!(ToTypenum<nat!(isqrt(1023))>, typenum::Sqrt<U1023>);
same!(ToTypenum<nat!(ilog2(1023))>, typenum::Log2<U1023>);
same!(ToSignedTypenum<int!(abs(-9))>, typenum::AbsVal<N9>);
same!(ToTypenum<int::Neg<nat!(9)>>, typenum::Negate<P9>);

#[test]
fn comparisons_agree_with_typenum() {
    fn both<A: IntoInt + typenum::Cmp<B, Output: typenum::Ord>, B: IntoInt>() {
        let ours = <int!(signum(FromTypenum<A> - FromTypenum<B>))>::I8;
        assert_eq!(
            ours,
            <typenum::Compare<A, B> as typenum::Ord>::to_ordering() as i8
        );
        assert_eq!(ours < 0, <cond!(FromTypenum::<A> < FromTypenum::<B>)>::BOOL);
    }
    both::<N3, N5>();
    both::<N3, P2>();
    both::<U1000, U1000>();
    both::<U99, U100>();
}

fn a_bound_on_a_signed_formula_resolves(solver: Solver) {
    let mut source =
        "use denary::prelude::*; pub trait Set { type K: Int; } fn convert<X: IntoTypenum>() {}"
            .to_owned();
    for (index, formula) in [
        "-A", "-P::K", "0 + P::K", "3 - P::K", "A - P::K", "P::K - A",
    ]
    .iter()
    .enumerate()
    {
        source += &format!(
            "pub fn f{index}<A: Int, P: Set>() where int!({formula}): IntoTypenum {{ convert::<int!({formula})>() }}\n"
        );
    }
    let outcome = COMPILER.check(&format!("signed_{solver:?}"), &source, solver);
    assert!(outcome.passed, "{}", outcome.errors);
}

#[test]
fn a_bound_on_a_signed_formula_resolves_on_the_current_solver() {
    a_bound_on_a_signed_formula_resolves(Solver::Current);
}

#[test]
fn a_bound_on_a_signed_formula_resolves_on_the_next_solver() {
    a_bound_on_a_signed_formula_resolves(Solver::Next);
}
