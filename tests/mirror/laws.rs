//! The laws of a ring, for each exact kind.

use denary::mirror::{Complex, Dec, Int, Ratio};
use proptest::prelude::*;

use crate::strategies::{cases, decimal, fraction, integer, via_text};

macro_rules! ring {
    ($($name:ident: $kind:ident from $values:expr;)+) => {proptest! {
        #![proptest_config(cases(1_000))]
        $(
            #[test]
            fn $name(a in $values, b in $values, c in $values) {
                let (a, b, c, one) = (&a, &b, &c, &$kind::from(1));
                prop_assert_eq!(a + b, b + a);
                prop_assert_eq!(a * b, b * a);
                prop_assert_eq!((a + b) + c, a + (b + c));
                prop_assert_eq!((a * b) * c, a * (b * c));
                prop_assert_eq!(a * (b + c), a * b + a * c);
                prop_assert_eq!(a + -a, $kind::default());
                prop_assert_eq!((a + one) * (a - one), a.pow(2) - one);
                if *b != $kind::default() {
                    prop_assert_eq!(&(a * b / b), a);
                }
            }
        )+
    }};
}

ring! {
    integers: Int from integer(30).prop_map(via_text::<Int>);
    decimals: Dec from decimal().prop_map(via_text::<Dec>);
    fractions: Ratio from fraction().prop_map(via_text::<Ratio>);
    complex_numbers: Complex from
        (fraction(), fraction()).prop_map(|(re, im)| Complex::new(via_text(re), via_text(im)));
}
