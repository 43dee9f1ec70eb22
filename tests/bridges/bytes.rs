//! serde and bytemuck.

use std::rc::Rc;

use denary::arr;
use denary::prelude::*;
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
    assert!(read("[1, 2, 3, 4]").starts_with("too many elements, expected an array of length 3"));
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
