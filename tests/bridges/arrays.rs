//! generic-array and hybrid-array.

use denary::prelude::*;
use denary::{ExactInto, IntoArrayLength, IntoArraySize, ToArrayLength, ToArraySize, arr};
use denary_harness::{Compiler, Project, Solver};
use generic_array::{ArrayLength, GenericArray};
use hybrid_array::{Array as HybridArray, ArraySize};
use typenum::consts::*;

#[test]
fn generic_arrays_convert_at_one_bound() {
    fn import<T, U: ArrayLength + IntoNat>(array: GenericArray<T, U>) -> Array<T, FromTypenum<U>> {
        array.into()
    }
    fn export<T, N: Nat + IntoTypenum<Typenum: ArrayLength>>(
        array: Array<T, N>,
    ) -> GenericArray<T, ToTypenum<N>> {
        array.into()
    }
    let words = GenericArray::<_, U13>::from_iter((0..13).map(|index| index.to_string()));
    let longer: GenericArray<_, U14> = export(import(words.clone()).push("13".into()));
    assert_eq!(longer[..13], words[..]);
    assert_eq!(longer[13], "13");
}

#[test]
fn generic_arrays_convert_by_reference() {
    let mut theirs = GenericArray::<u16, U3>::from_array([1, 2, 3]);
    let ours: &mut Array<u16, nat!(3)> = (&mut theirs).into();
    <&mut GenericArray<u16, U3>>::from(&mut *ours)[0] = 7;
    assert_eq!(<&GenericArray<u16, U3>>::from(&*ours)[..], [7, 2, 3]);
    assert_eq!(*<&Array<u16, nat!(3)>>::from(&theirs), [7, 2, 3]);
}

#[test]
fn zero_sized_elements_convert_at_lengths_past_any_layout() {
    type Longest = nat!({ usize::MAX / 2 + 1 });
    let ours = Array::<(), Longest>::from_array([(); usize::MAX / 2 + 1]);
    let theirs: &GenericArray<(), ToTypenum<Longest>> = (&ours).into();
    assert_eq!(theirs.len(), ours.len());
}

/// typenum's `USIZE` wraps to zero here, which would make values of an uninhabited type.
#[test]
fn a_length_that_wraps_is_refused() {
    let dependencies = r#"denary = { path = DENARY, features = ["elementary", "generic-array", "prove", "typenum"] }
        generic-array = "=1.3.0""#;
    let compiler = Compiler::new(
        &Project::for_tests("wrapped_length", dependencies),
        &["denary", "generic_array"],
    );
    let program = |length: &str| {
        format!(
            "#![recursion_limit = \"256\"]
             use denary::prelude::*;
             pub enum Never {{}}
             pub fn make(none: Array<Never, nat!(0)>) -> generic_array::GenericArray<Never, ToTypenum<nat!({length})>> {{
                 none.into()
             }}"
        )
    };
    assert!(
        compiler
            .check("empty", &program("0"), Solver::Current)
            .passed
    );
    let errors = compiler
        .check("wrapped", &program("2 ** 64"), Solver::Current)
        .errors;
    assert!(
        errors.contains("ArrayLength") && !errors.contains("overflow"),
        "{errors}"
    );
}

#[test]
fn one_bound_serves_when_the_literal_comes_first() {
    fn doubled<N: Nat>(half: Array<u8, N>) -> GenericArray<u8, ToArrayLength<nat!(2 * N)>>
    where
        nat!(2 * N): IntoArrayLength,
    {
        half.clone().concat(half).into()
    }
    fn tagged<N: Nat>(body: Array<u8, N>) -> hybrid_array::Array<u8, ToArraySize<nat!(1 + N)>>
    where
        nat!(1 + N): IntoArraySize,
    {
        arr![4].concat(body).into()
    }
    assert_eq!(
        doubled(arr![1, 2]),
        GenericArray::<u8, U4>::from_array([1, 2, 1, 2])
    );
    assert_eq!(tagged(arr![1, 2]), hybrid_array::Array::<u8, U3>([4, 1, 2]));
}

#[test]
fn hybrid_arrays_convert_by_value_and_by_reference() {
    let mut theirs = hybrid_array::Array::<_, U2>(["a", "b"].map(String::from));
    let ours: &mut Array<String, nat!(2)> = (&mut theirs).into();
    <&mut hybrid_array::Array<String, U2>>::from(&mut *ours)[0].push('!');
    assert_eq!(
        <&hybrid_array::Array<String, U2>>::from(&*ours)[..],
        ["a!", "b"]
    );
    assert_eq!(<&Array<String, nat!(2)>>::from(&theirs)[..], ["a!", "b"]);
    let longer: hybrid_array::Array<_, U3> =
        Array::<_, nat!(2)>::from(theirs).push("c".into()).into();
    assert_eq!(longer.join(""), "a!bc");
}

/// The same test for each crate's array, with the bound and the alias for its length.
macro_rules! exact_conversions {
    ($test:ident, $array:ident, $length:ident, $bound:ident, $converted:ident) => {
        #[test]
        fn $test() {
            fn from_our_side<N: $bound>(ours: Array<String, N>) -> Array<String, N> {
                let mut theirs: $array<String, $converted<N>> = ours.exact_into();
                let view: &mut Array<String, N> = (&mut theirs).exact_into();
                let back: &mut $array<String, $converted<N>> = view.exact_into();
                back.reverse();
                theirs.exact_into()
            }
            fn from_their_side<U: $length + IntoNat>(rows: &mut [$array<u8, U>]) -> &$array<u8, U> {
                let ours: &mut [Array<u8, FromTypenum<U>>] = rows.exact_into();
                ours.reverse();
                let theirs: &mut [$array<u8, U>] = ours.exact_into();
                let ours: &[Array<u8, FromTypenum<U>>] = (&*theirs).exact_into();
                let theirs: &[$array<u8, U>] = ours.exact_into();
                let first: &Array<u8, _> = (&theirs[0]).exact_into();
                first.exact_into()
            }
            assert_eq!(
                from_our_side(arr!["a", "b"].map(String::from)).join(""),
                "ba"
            );
            let mut rows: [$array<u8, U2>; 2] = [[1, 2].into(), [3, 4].into()];
            assert_eq!(from_their_side(&mut rows)[..], [3, 4]);
        }
    };
}

exact_conversions!(
    generic_arrays_convert_exactly,
    GenericArray,
    ArrayLength,
    IntoArrayLength,
    ToArrayLength
);
exact_conversions!(
    hybrid_arrays_convert_exactly,
    HybridArray,
    ArraySize,
    IntoArraySize,
    ToArraySize
);
