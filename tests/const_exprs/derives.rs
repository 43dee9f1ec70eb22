//! Other crates' derives, on types that have formulas.

use arbitrary::{Arbitrary, Unstructured};
use bytemuck::{Pod, Zeroable};
use denary::const_exprs;
use serde::{Deserialize, Serialize};
use zeroize::Zeroize;

mod any_length {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer, const M: usize>(
        bytes: &[u8; M],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(bytes)
    }

    pub fn deserialize<'de, D: Deserializer<'de>, const M: usize>(
        deserializer: D,
    ) -> Result<[u8; M], D::Error> {
        Vec::deserialize(deserializer)?
            .try_into()
            .map_err(|_| Error::custom("wrong length"))
    }
}

#[const_exprs]
#[derive(Debug, Deserialize, PartialEq, Serialize)]
struct Short<const N: usize> {
    #[serde(rename = "b")]
    bytes: [u8; N + 1],
}

#[const_exprs]
#[derive(Debug, Deserialize, PartialEq, Serialize)]
#[serde(deny_unknown_fields)]
enum Long<T, const N: usize> {
    Named {
        #[cfg_attr(not(any()), serde(with = "any_length"))]
        bytes: [u8; N * 20],
        tag: T,
    },
    Chained(#[serde(with = "any_length")] [u8; N + 1], Box<Self>),
}

#[const_exprs]
#[derive(Debug, Deserialize, PartialEq, Serialize)]
struct Many<const N: usize> {
    all: Vec<Short<N>>,
    last: Option<[u8; N + 1]>,
}

#[test]
pub fn serde_takes_fields_with_and_without_functions() {
    let short = Short::<1> { bytes: [1, 2] };
    assert_eq!(serde_json::to_string(&short).unwrap(), r#"{"b":[1,2]}"#);
    let many = Many::<1> {
        all: vec![short],
        last: None,
    };
    assert_eq!(
        serde_json::from_str::<Many<1>>(r#"{"all":[{"b":[1,2]}]}"#).unwrap(),
        many
    );
    let named = Long::<char, 2>::Named {
        bytes: [7; 40],
        tag: 'x',
    };
    let long = Long::Chained([1, 2, 3], Box::new(named));
    let text = serde_json::to_string(&long).unwrap();
    assert_eq!(serde_json::from_str::<Long<char, 2>>(&text).unwrap(), long);
}

#[const_exprs]
#[derive(Arbitrary, Clone, Copy, Debug, Pod, Zeroable, Zeroize)]
#[repr(transparent)]
struct Key<const N: usize>([u8; N + 1]);

#[const_exprs]
#[derive(Zeroize)]
struct Keys<T, const N: usize> {
    key: Key<N>,
    more: [T; N + 1],
    #[zeroize(skip)]
    public: [u8; N * 2],
}

#[test]
pub fn derives_that_bound_type_parameters_see_real_arrays() {
    let key: Key<3> = bytemuck::cast(u32::MAX);
    let mut keys = Keys::<_, 3> {
        key,
        more: [1u16; 4],
        public: [2; 6],
    };
    keys.zeroize();
    assert_eq!(
        (keys.key.0, keys.more, keys.public),
        ([0; 4], [0; 4], [2; 6])
    );
    assert_eq!(
        Key::<1>::arbitrary(&mut Unstructured::new(&[5, 6]))
            .unwrap()
            .0,
        [5, 6]
    );
}

/// A name that the attribute does not know.
use zeroize::Zeroize as Wipe;

#[const_exprs]
#[derive(Clone, Default, Wipe)]
struct Wiped<T, const N: usize> {
    rows: [[T; N + 1]; 2],
    bytes: [u8; N * 2],
    same: [u8; N * 2],
}

#[const_exprs]
impl<const N: usize> Wiped<u8, N>
where
    [(); N + 1]:,
    [(); N * 2]:,
{
    fn ones() -> Self {
        Self {
            rows: [[1; N + 1]; 2],
            bytes: [1; N * 2],
            same: [1; N * 2],
        }
    }
}

#[const_exprs]
#[derive(strum::EnumDiscriminants)]
enum Message<const N: usize> {
    Long([u8; N * 2]),
}

mod sealed {
    use core::clone::Clone as Duplicate;

    #[derive(Clone, Copy, Default)]
    struct Private;

    /// Its type must not name the private one.
    #[denary::const_exprs]
    #[derive(Default, Duplicate)]
    pub struct Slots<const N: usize>([Private; N + 1]);
}

#[test]
pub fn an_unknown_derive_works_and_keeps_its_items() {
    let mut wiped = Wiped::<u8, 1>::ones().clone();
    wiped.zeroize();
    let blank = Wiped::<u8, 1>::default();
    assert_eq!(
        (wiped.rows, wiped.bytes, wiped.same),
        (blank.rows, [0; 2], [0; 2])
    );
    let message = Message::<1>::Long([1, 2]);
    assert_eq!(
        MessageDiscriminants::from(&message),
        MessageDiscriminants::Long
    );
    assert!(matches!(message, Message::Long([1, 2])));
    assert_eq!(size_of_val(&sealed::Slots::<2>::default().clone()), 0);
}
