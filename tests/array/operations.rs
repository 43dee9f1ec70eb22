//! The layout, and what each operation gives.

use std::cell::Cell;
use std::collections::HashSet;
use std::mem::MaybeUninit;
use std::rc::Rc;

use denary::prelude::*;
use denary::{CopyLength, arr};
use static_assertions::{assert_impl_all, assert_not_impl_any};

use crate::elements::{Aligned, panic_of};

#[test]
fn the_layout_is_that_of_a_built_in_array() {
    macro_rules! check {
        ($($length:literal)+) => {$(check!(@ $length: u8, u64, (u32, u8), [u8; 3], (), Aligned, String);)+};
        (@ $length:literal: $($element:ty),+) => {$(assert_eq!(
            std::alloc::Layout::new::<Array<$element, nat!($length)>>(),
            std::alloc::Layout::new::<[$element; $length]>()
        );)+};
    }
    check!(0 1 9 10 11 99 100 572 1277 1000000007);
}

#[test]
fn over_aligned_elements_stay_aligned() {
    let array = Array::<_, nat!(23)>::from_fn(|index| Aligned(index as u8));
    let (first, rest) = array.split::<nat!(11)>();
    assert!(
        first
            .iter()
            .chain(&rest)
            .all(|element| std::ptr::from_ref(element).addr() % 64 == 0)
    );
    assert_eq!(first.concat(rest), array);
}

#[test]
fn an_empty_array_has_every_operation() {
    let empty = Array::<String, nat!(0)>::from_fn(|_| unreachable!());
    let (first, rest) = empty.clone().concat(empty).split::<nat!(0)>();
    assert_eq!(first.zip(rest).map(|(a, b)| a + &b).into_iter().count(), 0);
    assert_eq!(
        Array::<Array<u8, nat!(0)>, nat!(5)>::default().flatten(),
        []
    );
}

#[test]
fn slices_convert_only_at_the_right_length() {
    type Three = Array<u8, nat!(3)>;
    let mut bytes = [1, 2, 3, 4];
    <&mut Three>::try_from(&mut bytes[1..]).unwrap().reverse();
    assert_eq!(Three::try_from(&bytes[..3]).unwrap(), [1, 4, 3]);
    assert_eq!([4, 3, 2], Three::try_from(&mut bytes[1..]).unwrap());
    let three = Three::from_array([1, 4, 3]);
    assert!(three == bytes[..3] && three != bytes[..] && bytes[1..] != three);
    assert!(
        <&Three>::try_from(&bytes[..]).is_err() && <&mut Three>::try_from(&mut bytes[..2]).is_err()
    );
    <&mut Array<u8, nat!(4)>>::from(&mut bytes).as_mut_array::<4>()[0] = 9;
    assert_eq!(
        <&[u8; 4]>::from(<&Array<u8, nat!(4)>>::from(&bytes)),
        &[9, 4, 3, 2]
    );
}

#[test]
fn operations_work_in_constants() {
    const HEAD: Array<u8, nat!(2)> = Array::from_array([1, 2]);
    const BYTES: [u8; 3] = HEAD
        .concat(HEAD)
        .push(3)
        .split::<nat!(1)>()
        .1
        .pop()
        .0
        .into_array();
    assert_eq!(BYTES, [2, 1, 2]);
}

#[test]
fn generic_code_gets_traits_from_the_element_alone() {
    fn on_a_thread<T: Clone + Send + Sync + Ord + std::fmt::Debug, N: Nat>(
        array: Array<T, N>,
    ) -> String {
        let (copy, shared) = (array.clone(), &array);
        let work = move || format!("{copy:?} {} {}", copy == *shared, copy < *shared);
        std::thread::scope(|scope| scope.spawn(work).join().unwrap())
    }
    let array = Array::<u8, nat!(2)>::from([1, 2]);
    assert_eq!(on_a_thread(array), "[1, 2] true false");
    assert!(HashSet::from([array]).contains(&[1, 2][..]));

    assert_impl_all!(Array<u8, nat!(1277)>: Copy);
    assert_not_impl_any!(Array<Rc<u8>, nat!(2)>: Copy, Send, Sync);
    assert_not_impl_any!(Array<Cell<u8>, nat!(0)>: Sync);
}

#[test]
fn a_generic_constant_needs_no_unsafe() {
    struct Ring<N: Nat>(Array<u32, N>);
    impl<N: Nat> Ring<N> {
        const fn new() -> Self {
            Self(Array::repeat(0))
        }
    }
    static RING: Ring<nat!(300)> = Ring::new();
    static LONG: Array<u16, nat!(3_000_001)> = arr![0x0102; 3_000_001];
    assert_eq!(RING.0, [0; 300]);
    assert!(LONG.iter().all(|&element| element == 0x0102));
    assert_eq!(arr![(); { usize::MAX }].len(), usize::MAX);
}

#[test]
fn every_borrowing_form_works_in_generic_constants() {
    const fn number<A: Nat, B: Nat>(mut array: Array<u8, nat!(A * B)>) -> Array<u8, nat!(A * B)> {
        array.split_ref_mut::<nat!(1)>().1.as_mut_slice()[0] = 1;
        array
            .unconcat_mut::<nat!(2), nat!(A * B - 2)>()
            .1
            .as_mut_slice()[0] = 2;
        array.unflatten_mut::<A, B>().as_mut_slice()[1].as_mut_slice()[0] = 3;
        array
            .unflatten_mut::<A, B>()
            .flatten_mut()
            .cast_mut::<nat!(A * B)>()
            .as_mut_slice()[4] = 4;
        Array::<u8, nat!(5)>::slice_as_chunks_mut(array.as_mut_slice()).1[0] = 5;
        array
    }
    const NUMBERED: Array<u8, nat!(6)> = number::<nat!(3), nat!(2)>(arr![0; 6]);
    const LAST: u8 = *NUMBERED.each_ref().pop().1;
    assert_eq!((NUMBERED, LAST), (arr![0, 1, 2, 3, 4, 5], 5));
}

#[test]
fn lengths_are_inferred_from_the_result() {
    fn parts<A: Nat, B: Nat>(array: Array<u8, nat!(A + B)>) -> (Array<u8, A>, Array<u8, B>) {
        array.unconcat()
    }
    assert_eq!(parts::<nat!(0), nat!(2)>(arr![1, 2]), (arr![], arr![1, 2]));
    let none: Array<Array<u8, nat!(0)>, nat!(7)> = arr![].unflatten();
    assert_eq!(none.len(), 7);
}

#[test]
fn a_copy_length_is_stated_once() {
    trait Cipher {
        type Block: CopyLength<u8>;
    }
    impl Cipher for () {
        type Block = nat!(2);
    }
    fn twice<C: Cipher>(block: Array<u8, C::Block>) -> [Array<u8, C::Block>; 2] {
        [block; 2]
    }
    assert_eq!(twice::<()>(arr![1, 2])[1], [1, 2]);
}

#[test]
fn a_wrong_count_names_both_numbers() {
    type Four = Array<u32, nat!(4)>;
    assert_eq!((0..4).collect::<Four>(), [0, 1, 2, 3]);
    assert!(panic_of(|| (0..3).collect::<Four>()).ends_with("expected 4 items, found 3"));
    assert!(panic_of(|| (0..9).collect::<Four>()).ends_with("expected 4 items, found 9"));
    assert!(panic_of(|| (0..).collect::<Four>()).ends_with("expected 4 items, found at least 5"));
    assert!(Array::<u8, nat!(0)>::try_from_iter([1]).is_err());
}

#[test]
fn slice_methods_and_inference_are_not_hidden() {
    let mut array = arr![1_u8, 0, 2];
    assert_eq!((array.repeat(2).len(), array.as_ref().len()), (6, 3));
    assert_eq!(array.split_mut(|&byte| byte == 0).count(), 2);
}

#[test]
fn chunks_of_elements_with_no_size() {
    let (arrays, rest) = Array::<(), nat!(10)>::slice_as_chunks(&[(); usize::MAX]);
    assert_eq!(
        Array::slice_as_flattened(arrays).len() + rest.len(),
        usize::MAX
    );
    let too_many = panic_of(|| Array::slice_as_flattened(&[arr![(); 2]; usize::MAX]).len());
    assert!(too_many.contains("more than `usize::MAX`"));
}

#[test]
fn boxes_hold_any_element_and_spare_the_stack() {
    fn check<T: Clone + PartialEq + std::fmt::Debug, N: Nat>(element: T) {
        let boxed = Array::<T, N>::boxed_from_fn(|_| element.clone());
        assert_eq!(boxed.as_ptr().addr() % align_of::<T>(), 0);
        let mut vector = Vec::from(boxed);
        vector.reserve(5);
        let slice = Box::<[T]>::from(Box::<Array<T, N>>::try_from(vector).unwrap());
        assert_eq!(*slice, *vec![element; N::USIZE]);
        assert!(Box::<Array<T, nat!(N + 1)>>::try_from(slice).is_err());
    }
    check::<Aligned, nat!(13)>(Aligned(7));
    check::<Aligned, nat!(0)>(Aligned(7));
    check::<(), nat!(13)>(());
    check::<String, nat!(2)>("word".into());

    let long = || Array::<u8, nat!(16_000_000)>::boxed_from_fn(|index| index as u8)[15_999_999];
    let thread = std::thread::Builder::new().stack_size(1 << 17).spawn(long);
    assert_eq!(thread.unwrap().join().unwrap(), 255);
}

#[test]
fn unwritten_elements_become_written() {
    let mut slots = Array::<MaybeUninit<String>, nat!(11)>::uninit();
    for (index, slot) in slots.iter_mut().enumerate() {
        slot.write(index.to_string());
    }
    // SAFETY: the loop wrote every element.
    assert_eq!(unsafe { slots.assume_init() }[10], "10");
}

#[test]
fn bytes_print_in_hexadecimal() {
    let bytes = arr![0x0A_u8, 0xBC];
    assert_eq!(
        format!("{bytes:x} {bytes:#X} {bytes:>6x} {bytes:#08x} {bytes:.1x}"),
        "0abc 0x0ABC   0abc 0x000abc 0abc"
    );
}
