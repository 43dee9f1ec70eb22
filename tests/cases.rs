//! Cases with known answers.

use denary::prelude::*;
use static_assertions::{assert_type_eq_all as same, assert_type_ne_all as different};

same!(nat!(12345 + 999), nat!(13344));
same!(nat!(12345 - 109), nat!(12236));
same!(nat!(999 + 1), nat!(1000));
same!(nat!(1000 - 1), nat!(999));
same!(int!(5 - 10), int!(-5));
same!(nat!(pow(10, 10)), nat!(10000000000));
same!(nat!(pow(9, 9)), nat!(387420489));
same!(nat!(999999 * 999999), nat!(999998000001));

same!(
    cond!(-3 > -5),
    cond!(-1 / 2 < -1 / 3),
    cond!(sci!(1.45e34) > sci!(1.356e34)),
    True
);

same!(dec!(0.1 + 0.2), dec!(0.3));
same!(dec!(99.95 + 0.05), nat!(100));
same!(dec!(1.5 - 1.5), nat!(0));
same!(dec!(-0.25 + 0.125), dec!(-0.125));
same!(ratio!(floor(-7 / 2)), ratio!(round(-7 / 2)), int!(-4));
same!(ratio!(ceil(-7 / 2)), int!(-3));
same!(ratio!(ceil(3)), nat!(3));
same!(ratio!(recip(-2 / 3)), ratio!(-3 / 2));
same!(dec!(sqrt(1200, 6)), dec!(34.641016));
same!(dec!(div(13, 3, 10)), dec!(4.3333333333));

same!(sci!(1.20e3 * 2.0), sci!(2.4e3));
same!(sci!(9.99 + 0.01), sci!(1.000e1));
same!(sci!(1.234 - 1.231), sci!(3e-3));
same!(sci!(12.11 + 0.3), sci!(1.24e1));
same!(sci!(1.0e300 * 2.0e-290), sci!(2.0e10));
different!(sci!(1.20e3), sci!(1.2e3), sci!(1200));

same!(complex!((1 + 2i) * (3 - 4i)), complex!(11 + 2i));
same!(complex!(1 / i), complex!(-i), complex!(-1i));
same!(complex!(pow(i, 2)), int!(-1));

same!(nat!(1536), nat!(1000 + 536));
same!(ratio!(1 / 2 + 1 / 2), nat!(1));
same!(
    ratio!(2 / 4),
    ratio!(1 / 2),
    ratio!(0.5),
    ratio!(dec!(0.5)),
    complex!(0.5)
);
same!(int!(to_nat(-5)), Undefined<BelowZero>);

#[test]
fn floats_are_correctly_rounded() {
    assert_eq!(<ratio!(1 / 10)>::F64, 0.1);
    assert_eq!(<ratio!(1 / 3)>::F64, 1.0 / 3.0);
    assert_eq!(<nat!(9007199254740993)>::F64, 9007199254740992.0);
}

#[test]
fn a_b_tree_node_needs_one_bound() {
    type Keys<B> = nat::Sum<nat::Prod<nat!(2), B>, nat!(1)>;
    type Children<B> = nat!(2 * B + 2);

    #[derive(Clone, Debug, Default)]
    struct Node<B: Nat> {
        keys: Array<u32, Keys<B>>,
        children: Array<Option<Box<Node<B>>>, Children<B>>,
    }

    let node = Node::<nat!(6)>::default().clone();
    assert_eq!((node.keys.len(), node.children.len()), (13, 14));
}

#[test]
fn a_bound_on_an_associated_type_is_stated_once() {
    trait Cipher {
        type BlockSize: Nat + LessThan<nat!(256)>;
    }

    impl Cipher for () {
        type BlockSize = nat!(255);
    }

    fn padding<Size: Nat + LessThan<nat!(256)>>() -> u8 {
        Size::U8
    }
    fn inner<C: Cipher>() -> u8 {
        padding::<C::BlockSize>()
    }
    fn middle<C: Cipher>() -> u8 {
        inner::<C>()
    }
    fn outer<C: Cipher>() -> u8 {
        middle::<C>()
    }

    assert_eq!(outer::<()>(), 255);
}

#[test]
fn any_result_is_an_array_length() {
    let key: [u8; 32] = Array::<u8, nat!(12 + 20)>::from_fn(|index| index as u8).into();
    assert_eq!(key[31], 31);
    assert_eq!(Array::<u8, nat!(572)>::default(), [0; 572]);
    assert_eq!(Array::<u8, nat!(1277)>::default(), [0; 1277]);

    fn gap<A: Int, B: Int>() -> Array<u8, int!(abs(A - B))> {
        Array::default()
    }
    assert_eq!(gap::<nat!(3), nat!(8)>().len(), 5);
}

#[test]
fn unit_factors_are_exact() {
    type Inch = ratio!(0.0254);
    assert_eq!(Inch::STR, "127/5000");
    assert_eq!(
        (<ratio!(12 * Inch)>::STR, <ratio!(12 * Inch)>::F64),
        ("381/1250", 0.3048)
    );
}

#[test]
fn literal_fractions_carry_impls() {
    trait Named {
        const NAME: &str;
    }
    macro_rules! names {
        ($($number:ty: $name:literal),+) => {$(impl Named for $number { const NAME: &str = $name; })+};
    }
    names!(ratio!(0.001): "milli", ratio!(60): "minute", ratio!(6e3): "century", ratio!(2 / -4): "minus half",
        ratio!(1.5 / 0.9): "five thirds", ratio!(-0.0 / 7): "zero", list![1]: "length", list![1 / 2]: "root",
        ratio!(1 / 340282366920938463463374607431768211455): "least");

    assert_eq!(<ratio!(1 / 10 / 100)>::NAME, "milli");
    assert_eq!(<ratio!(120 / 2)>::NAME, "minute");
    assert_eq!(<ratio!(60 * 100)>::NAME, "century");
    assert_eq!(<ratio!(0 - 0.5)>::NAME, "minus half");
    assert_eq!(<ratio!(2 - 1 / 3)>::NAME, "five thirds");
    assert_eq!(<nat!(0)>::NAME, "zero");
    assert_eq!(<list::Scaled<list![1], ratio!(0.5)>>::NAME, "root");
    same!(ratio!(1 / 0), Undefined<DivisionByZero>);
}

static_assert!(1e999 > 0.1);
