//! Generic code: one bound for each number, and the tower of kinds.

use std::fmt::{Debug, Display};
use std::hash::Hash;

use denary::prelude::*;

macro_rules! readers {
    ($($name:ident: $kind:ident),+) => {$(
        fn $name<X: $kind>() -> &'static str {
            X::STR
        }
    )+};
}

readers!(as_nat: Nat, as_int: Int, as_dec: Dec, as_ratio: Ratio, as_complex: Complex, as_sci: Sci);

#[test]
#[rustfmt::skip::macros(nat)]
fn an_expression_needs_no_bound_of_its_own() {
    fn f<A: Nat, B: Nat>() -> usize {
        <nat!(div_ceil(A * B + 7, 8) + gcd(A, B) ** 2)>::USIZE
    }
    fn sum<A: Int, B: Int>() -> i8 {
        <int!(A + B)>::I8
    }
    fn half_generic<A: Nat>() -> [usize; 4] {
        [
            <nat!(1000 / A)>::USIZE,
            <nat!(pow(2, A))>::USIZE,
            <nat!(A + 1)>::USIZE,
            <nat!(gcd(98, A))>::USIZE,
        ]
    }
    assert_eq!(f::<nat!(12), nat!(18)>(), 64);
    assert_eq!(sum::<int!(-3), nat!(5)>(), 2);
    assert_eq!(half_generic::<nat!(7)>(), [142, 128, 8, 7]);
}

#[test]
fn functions_can_recurse() {
    fn bits<N: Nat>() -> u32 {
        if N::USIZE == 0 {
            0
        } else {
            1 + bits::<nat!(N / 2)>()
        }
    }
    fn collatz<N: Nat>() -> u32 {
        if N::USIZE == 1 {
            0
        } else {
            1 + collatz::<nat!(if N % 2 == 0 { N / 2 } else { 3 * N + 1 })>()
        }
    }
    fn total<N: Nat>() -> usize {
        if N::USIZE == 0 {
            0
        } else {
            N::USIZE + total::<nat!(saturating_sub(N, 1))>()
        }
    }
    assert_eq!(
        (
            bits::<nat!(1000)>(),
            collatz::<nat!(6)>(),
            total::<nat!(10)>()
        ),
        (10, 8, 55)
    );
}

#[test]
fn each_kind_is_known_to_be_those_above_it() {
    fn climb<N: Nat>() -> [&'static str; 6] {
        [
            as_nat::<nat!(N)>(),
            as_int::<N>(),
            as_dec::<N>(),
            as_ratio::<N>(),
            as_complex::<N>(),
            as_sci::<N>(),
        ]
    }
    fn mix<N: Nat, I: Int, D: Dec, R: Ratio, Z: Complex, S: Sci>() -> [&'static str; 5] {
        [
            as_int::<int!(N * I)>(),
            as_dec::<dec!(N * I * D)>(),
            as_ratio::<ratio!(D * pow(R, I))>(),
            as_complex::<complex!(Z * R + D)>(),
            as_sci::<sci!(if S > R { S * D + N } else { 0 })>(),
        ]
    }
    assert_eq!(climb::<nat!(3)>(), ["3"; 6]);
    assert_eq!(
        mix::<nat!(3), int!(-2), dec!(0.25), ratio!(2 / 3), complex!(3i), sci!(4.0)>(),
        ["-6", "-1.5", "9/16", "1/4+2i", "4.0e0"]
    );
}

#[test]
fn a_result_of_a_lower_kind_is_known_to_be() {
    fn naturals<I: Int, R: Ratio, S: Sci>() -> [&'static str; 8] {
        [
            as_nat::<int!(abs(I))>(),
            as_nat::<int!(abs_diff(I, 1))>(),
            as_nat::<int!(gcd(I, 4))>(),
            as_nat::<int!(rem_euclid(I, 4))>(),
            as_nat::<int!(isqrt(-I))>(),
            as_nat::<int!(ilog2(-I))>(),
            as_nat::<ratio!(denom(R))>(),
            as_nat::<sci!(figures(S))>(),
        ]
    }
    fn others<D: Dec, R: Ratio, Z: Complex, S: Sci>() -> [&'static str; 9] {
        [
            as_int::<dec!(round(D))>(),
            as_int::<ratio!(floor(R))>(),
            as_int::<ratio!(numer(R))>(),
            as_int::<sci!(ceil(S))>(),
            as_int::<sci!(exponent(S))>(),
            as_dec::<ratio!(to_dec(R, 2))>(),
            as_dec::<sci!(exact(S))>(),
            as_dec::<complex!(abs(Z, 1))>(),
            as_ratio::<complex!(re(Z))>(),
        ]
    }
    assert_eq!(
        naturals::<int!(-6), ratio!(-7 / 2), sci!(2.40)>(),
        ["6", "7", "2", "2", "2", "2", "2", "3"]
    );
    assert_eq!(
        others::<dec!(2.5), ratio!(-7 / 2), complex!(0.5 + i), sci!(2.40)>(),
        ["3", "-4", "-7", "3", "0", "-3.5", "2.4", "1.1", "1/2"]
    );
}

#[test]
fn a_lone_operand_stays_itself() {
    fn keep<N: Nat>(number: N) -> nat!(N) {
        number
    }
    assert_eq!(keep(<nat!(5)>::default()).to_string(), "5");
}

#[test]
fn numbers_are_plain_empty_values() {
    fn size<T: Copy + Default + Eq + Hash + Send + Sync + Debug + Display + 'static>() -> usize {
        size_of::<T>()
    }
    fn of_any_kind<Z: Complex, S: Sci, L: List>() -> usize {
        size::<Z>() + size::<S>() + size::<L>()
    }
    assert_eq!(
        of_any_kind::<complex!(1 / 2 - 3i), sci!(2.40e3), list![1, -2]>(),
        0
    );
    static_assertions::assert_not_impl_any!(nat!(1): std::ops::Add<nat!(1)>, std::ops::Neg);
}

#[test]
fn lists_need_one_bound() {
    fn summary<A: List, B: List, K: Ratio>() -> String {
        format!(
            "{} {} {} {}",
            <list::Scaled<list::Diff<A, B>, K>>::default(),
            <list::Len<list::Sum<A, B>>>::default(),
            <list::At<A, nat!(2)>>::default(),
            <ratio!(list::Total<A> + list::Product<B>)>::default(),
        )
    }
    assert_eq!(
        summary::<list![1, -2, 1 / 2], list![0.5, 2, 3,], dec!(0.5)>(),
        "[1/4, -2, -5/4] 3 1/2 5/2"
    );
    assert_eq!(
        summary::<list![], list![], nat!(2)>(),
        "[] 0 undefined: an index past the end of a list 1"
    );
    let long = <list![1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]>::default();
    assert_eq!(long.to_string(), format!("{:?}", Vec::from_iter(1..=13)));
    static_assertions::assert_type_eq_all!(
        list::Sum<list![1, 2], list![1]>,
        list::Diff<list![1], list![1, 2]>,
        Undefined<LengthMismatch>
    );
}

#[test]
fn numbers_and_lists_can_be_ordered_by_a_derive() {
    #[derive(Eq, Ord, PartialEq, PartialOrd)]
    struct Id<N: Nat, Unit: List>(Array<u8, N>, Unit);

    fn is_before<N: Nat, Unit: List>(a: Array<u8, N>, b: Array<u8, N>) -> bool {
        let (a, b) = (Id(a, Unit::default()), Id(b, Unit::default()));
        a < b && a.cmp(&b).is_lt()
    }
    assert!(is_before::<nat!(2), list![1, 1 / 2]>(
        [1, 2].into(),
        [1, 3].into()
    ));
    assert!(!is_before::<nat!(0), list![]>([].into(), [].into()));
}

#[test]
fn a_literal_in_front_gives_the_type_of_the_alias() {
    use denary::consts::{U0, U32};

    macro_rules! check {
        ($($alias:ident: $formula:ty),+) => {$({
            fn same<N: Nat>(number: $formula) -> nat::$alias<U32, N> {
                number
            }
            assert_eq!(same::<nat!(3)>(Default::default()), Default::default());
        })+};
    }
    check!(Sum: nat!(32 + N), Diff: nat!(32 - N), Prod: nat!(32 * N), Quot: nat!(32 / N), Pow: nat!(32 ** N));
    fn zero<N: Nat>(sum: nat!(0 + N), product: nat!(0 * N)) -> (N, nat::Prod<U0, N>) {
        (sum, product)
    }
    assert_eq!(
        zero::<U32>(U32::default(), U0::default()).0.to_string(),
        "32"
    );
}

#[test]
fn four_operations_take_any_count_of_operands() {
    fn all<A: Nat, B: Nat, C: Nat>() -> [usize; 4] {
        let _: nat!(max(max(max(A, B), C), 7)) = <nat!(max(A, B, C, 7))>::default();
        [
            <nat!(min(A, B, C))>::USIZE,
            <nat!(max(A, B, C, 7))>::USIZE,
            <nat!(gcd(A, B, C))>::USIZE,
            <nat!(lcm(A, B, C))>::USIZE,
        ]
    }
    assert_eq!(all::<nat!(12), nat!(30), nat!(8)>(), [8, 30, 2, 120]);
    assert_eq!(<ratio!(min(1 / 2, -3, 1 / 3))>::STR, "-3");
}

#[test]
fn a_list_reads_as_a_slice() {
    fn twice<L: List>() -> &'static [usize] {
        <list::Concat<L, L>>::USIZES
    }
    assert_eq!(twice::<list![]>(), [0; 0]);
    assert_eq!(
        twice::<list![0, 1, 8 / 2, 4_000_000_000]>(),
        [0, 1, 4, 4_000_000_000].repeat(2)
    );
    assert_eq!(twice::<list![1, 2, 3, 4, 5]>(), [1, 2, 3, 4, 5].repeat(2));
}
