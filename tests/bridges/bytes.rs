//! serde and bytemuck.

use std::marker::PhantomData;
use std::rc::Rc;

use denary::prelude::*;
use denary::{Phantom, arr};
use serde::{Deserialize, Deserializer, Serialize};

#[test]
fn an_array_and_a_built_in_one_read_each_other() {
    fn check<N: Nat, const M: usize>()
    where
        [u16; M]: Serialize + for<'de> Deserialize<'de>,
    {
        let ours = Array::<u16, N>::from_fn(|index| 300 * index as u16);
        let (theirs, text) = (*ours.as_array::<M>(), serde_json::to_string(&ours).unwrap());
        assert_eq!(text, serde_json::to_string(&theirs).unwrap());
        assert_eq!(
            serde_json::from_str::<Array<u16, N>>(&text).unwrap(),
            theirs
        );
        // What follows the array must be left unread.
        let bytes = postcard::to_allocvec(&(&ours, 7_u8)).unwrap();
        assert_eq!(bytes, postcard::to_allocvec(&(theirs, 7_u8)).unwrap());
        assert_eq!(postcard::from_bytes(&bytes), Ok((ours, 7_u8)));
    }
    check::<nat!(0), 0>();
    check::<nat!(1), 1>();
    check::<nat!(32), 32>();
}

#[test]
fn csv_reads_and_writes_what_it_does_for_a_built_in_array() {
    fn read<Row: for<'de> Deserialize<'de>>(text: &str) -> Option<Row> {
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .from_reader(text.as_bytes());
        reader.deserialize().next()?.ok()
    }
    type Ours = Array<u8, nat!(3)>;
    assert_eq!(read::<(Ours, u8)>("1,2,3,4"), Some((arr![1, 2, 3], 4)));
    for text in ["1,2", "1,2,3", "1,2,3,4", "1,2,3,4,5", "1,2,x,4"] {
        assert_eq!(
            read::<Ours>(text).map(Ours::into_array),
            read::<[u8; 3]>(text)
        );
        let ours = read::<(Ours, u8)>(text).map(|(array, next)| (array.into_array(), next));
        assert_eq!(ours, read::<([u8; 3], u8)>(text));
    }
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize((arr![1, 2, 3], 4)).unwrap();
    assert_eq!(writer.into_inner().unwrap(), b"1,2,3,4\n");
}

/// These are the bytes that the first release with serde wrote.
#[test]
fn stored_data_still_reads() {
    type Stored = (
        Array<Array<u16, nat!(2)>, nat!(2)>,
        Array<u8, nat!(0)>,
        nat!(12),
        u8,
    );
    let expected: Stored = (
        arr![arr![1, 300], arr![3, 4]],
        arr![],
        Default::default(),
        7,
    );
    let text = "[[[1,300],[3,4]],[],null,7]";
    assert_eq!(serde_json::from_str::<Stored>(text).unwrap(), expected);
    assert_eq!(postcard::from_bytes(&[1, 172, 2, 3, 4, 7]), Ok(expected));
}

#[test]
fn every_number_and_list_meets_a_derive() {
    #[derive(Debug, Deserialize, PartialEq, Serialize, bytemuck::Zeroable)]
    struct Quantity<Unit>(u8, PhantomData<Unit>, Unit);

    macro_rules! check {
        ($($unit:ty),+) => {$(
            let zero: Quantity<$unit> = bytemuck::Zeroable::zeroed();
            assert_eq!(serde_json::to_string(&zero).unwrap(), "[0,null,null]");
            assert_eq!(serde_json::from_str::<Quantity<$unit>>("[0,null,null]").unwrap(), zero);
            static_assertions::assert_impl_all!($unit: bytemuck::Pod, zeroize::Zeroize);
        )+};
    }
    check!(
        int!(-3),
        dec!(0.5),
        ratio!(1 / 3),
        complex!(i),
        sci!(1.0),
        list![],
        list![1, -2]
    );
    check!(Phantom<int!(-3)>);
}

#[test]
fn a_generic_key_derives_at_any_length() {
    #[derive(Debug, Deserialize, PartialEq, Serialize)]
    struct Key<N: Nat>(Array<u8, N>);

    let key = Key::<nat!(1277)>(Array::from_fn(|index| index as u8));
    let bytes = postcard::to_allocvec(&key).unwrap();
    assert_eq!(bytes, key.0[..]);
    assert_eq!(postcard::from_bytes(&bytes), Ok(key));
    assert!(postcard::from_bytes::<Key<nat!(1277)>>(&bytes[1..]).is_err());
}

#[test]
fn a_bad_document_gives_the_length_and_leaks_nothing() {
    thread_local!(static ALIVE: Rc<()> = Rc::default());
    struct Counted(#[expect(dead_code, reason = "it is held to be counted")] Rc<()>);
    impl<'de> Deserialize<'de> for Counted {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            assert_ne!(u8::deserialize(deserializer)?, 0);
            Ok(Self(ALIVE.with(Rc::clone)))
        }
    }
    let read = |text| {
        serde_json::from_str::<Array<Counted, nat!(3)>>(text)
            .err()
            .unwrap()
            .to_string()
    };
    assert!(read("[1, 2]").starts_with("invalid length 2, expected an array of length 3"));
    let surplus = serde_json::from_str::<[u8; 3]>("[1, 2, 3, 4]").unwrap_err();
    assert_eq!(read("[1, 2, 3, 4]"), surplus.to_string());
    assert!(read("7").contains("expected an array of length 3"));
    assert!(read("[1, 2, true]").starts_with("invalid type"));
    assert!(std::panic::catch_unwind(|| read("[1, 2, 0]")).is_err());
    assert_eq!(ALIVE.with(Rc::strong_count), 1);
}

#[test]
fn a_header_derives_pod() {
    #[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
    #[repr(C)]
    struct Header {
        magic: Array<u8, nat!(4)>,
        words: Array<u16, nat!(2 * 6)>,
    }

    #[derive(bytemuck::Zeroable)]
    struct Ring<N>(Array<u8, N>)
    where
        N: Nat;

    assert_eq!(<Ring<nat!(12)> as bytemuck::Zeroable>::zeroed().0, [0; 12]);
    let header: Header = bytemuck::cast(Array::<u8, nat!(28)>::from_fn(|index| (index / 2) as u8));
    assert_eq!((header.magic, header.words[11]), (arr![0, 0, 1, 1], 0x0D0D));
    assert_eq!(
        bytemuck::bytes_of(&<Header as bytemuck::Zeroable>::zeroed()),
        [0; 28]
    );
}

#[test]
fn a_phantom_is_zeroable_wherever_a_derive_asks() {
    #[derive(bytemuck::Zeroable)]
    struct Unbounded<Power>(u8, Phantom<Power>);
    #[derive(bytemuck::Zeroable)]
    struct Inverse<Power, Unit>(u8, Phantom<int::Neg<Power>>, Phantom<list::Sum<Unit, Unit>>)
    where
        Power: Int,
        Unit: List;

    assert_eq!(<Unbounded<nat!(2)> as bytemuck::Zeroable>::zeroed().0, 0);
    assert_eq!(
        <Inverse<nat!(2), list![1]> as bytemuck::Zeroable>::zeroed().0,
        0
    );
    assert_eq!(
        <Phantom<list![1, -2]> as bytemuck::Zeroable>::zeroed(),
        Phantom::new()
    );
}
