//! Tokens that reach a macro through other macros keep their meaning.

use std::marker::PhantomData;

use denary::prelude::*;
use denary_harness::{COMPILER, Solver};
use fastrand::Rng;
use static_assertions::assert_type_eq_all as same;

trait Tag {
    type Number: Nat;
}

impl<T: ?Sized> Tag for PhantomData<T> {
    type Number = nat!(8);
}

struct Signed<const V: i8>;

impl Tag for Signed<-3> {
    type Number = nat!(3);
}

type Size<T> = <PhantomData<T> as Tag>::Number;
type Three<const V: i8> = <Signed<V> as Tag>::Number;

macro_rules! expression {
    ($e:expr) => {
        same!(
            nat!({ $e * 2 }),
            nat!($e * 2),
            nat!(nat!({ ($e * 2) })),
            nat!(6)
        );
        same!(list![{ $e * 2 }, $e * 2], list![6, 6]);
        same!(nat!(FromConst<$e> + FromConst<{ $e * 2 }>), nat!(9));
        same!(nat!(if { $e * 2 } == 6 { { 2 * $e } } else { 0 }), nat!(6));
        static_assert!({ $e * 2 } == 6 && { -$e } == -3 && FromConst::<$e> == 3);
    };
}

macro_rules! nested {
    ($e:expr) => {
        expression!($e * 3 - 3);
    };
}

expression!(1 + 2);
expression!(9 / (4 - 1));
nested!(1 + 1);

macro_rules! literal {
    ($l:literal, $value:ty, $square:ty) => {
        same!(int!({ $l }), int!($l), int!({ ($l) }), $value);
        same!(int!(signum($l) * *2), $square);
    };
}

literal!(-3, int!(0 - 3), nat!(1));
literal!(
    340282366920938463463374607431768211455,
    nat!({ u128::MAX }),
    nat!(1)
);

macro_rules! negative {
    ($l:literal) => {
        same!(int!({ $l.pow(2) }), int!($l ** 2), int!(Three<$l> * 3), nat!(9));
    };
}

negative!(-3_i8);
same!(int!({ b'a' }), nat!({ b'\x61' }), nat!(97));

macro_rules! types {
    ($($t:ty;)+) => {$(
        types!(@operand Size<$t>);
        types!(@operand Size<&'static $t>);
        types!(@operand <PhantomData<*const $t> as Tag>::Number);
    )+};
    (@operand $t:ty) => {
        same!(cond!($t < 9), cond!(7 < $t && $t << 1 == 16), True);
        same!(nat!(if $t >= 8 { $t + 1 } else { 0 }), nat!(9));
    };
}

types! {
    &'static u8;
    &'static mut [u8];
    (u8, [u16; 1 + 2]);
    dyn Fn(u8) -> u8 + Send;
    dyn Iterator<Item = &'static u8> + 'static;
    unsafe extern "C" fn(u8) -> *mut u8;
    for<'a> fn(&'a u8) -> !;
    Signed<-1>;
    Signed<{ 1 + 1 }>;
}

same!(
    cond!((Size<&u8>) < 9),
    cond!(Size<&u8> < 9),
    cond!(Size<fn() -> Box<dyn Send + Sync>> == 8),
    cond!(1 << Size<<PhantomData<u8> as Tag>::Number> > 255),
    True
);

macro_rules! other_fragments {
    ($function:path, $name:ident, $block:block, $life:lifetime, $statement:stmt, $m:path, $op:tt) => {
        same!(nat!($function(4, 6) $op $name(4, 6)), nat!(8));
        same!(nat!(if 1 < 2 $block else { 0 }), nat!($block), nat!(3));
        same!(cond!(Size<&$life u8> < 9), True);
        same!(nat!({ $statement 2 } $op $m!(1 + 2)), nat!(6));
    };
}

other_fragments!(gcd, min, { 1 + 2 }, 'static, let _unused = 1 + 2, denary::nat, *);

/// An expression in `$x` and `$y`, with no brackets but those of the fragments.
fn formula(rng: &mut Rng) -> String {
    let mut operand = |name: &str| match rng.u8(..6) {
        0 => format!("-{name}"),
        1 => format!("!{name}"),
        2 => format!("{name} as i8 as i64"),
        3 => format!("{name}.signum()"),
        _ => name.to_owned(),
    };
    let (x, y) = (operand("$x"), operand("$y"));
    let operator = rng.choice(["+", "-", "*", "&", "|", "^"]).unwrap();
    format!("{x} {operator} {y}")
}

#[test]
fn random_constants_have_the_value_that_rustc_gives() {
    let (mut source, mut rng) = ("use denary::prelude::*;\n".to_owned(), Rng::with_seed(1));
    for case in 0..60 {
        let [first, second, third, last] = [0; 4].map(|_| formula(&mut rng));
        let [x, y] = [0; 2].map(|_| rng.i8(-9..10));
        source += &format!(
            "macro_rules! inner{case} {{ ($x:expr, $y:expr) => {{
                 const _: () = assert!(<int!({{ {last} }})>::I64 == ({last}));
                 const _: () = assert!(<list::Total<list![{{ {last} }}, 0]>>::I64 == ({last}));
                 static_assert!({{ {last} }} == {{ const V: i64 = {last}; V }});
                 const _: () = assert!(<int!(FromConst<{{ ($x * $y).rem_euclid(999) as usize }}>)>::I64
                     == ($x * $y).rem_euclid(999));
             }} }}
             macro_rules! middle{case} {{ ($x:expr, $y:expr) => {{ inner{case}!({third}, $x); }} }}
             macro_rules! outer{case} {{
                 ($x:literal, $y:literal) => {{ middle{case}!({first}, {second}); }}
             }}
             outer{case}!({x}_i64, {y}_i64);\n"
        );
    }
    let outcome = COMPILER.check("fragments", &source, Solver::Current);
    assert!(outcome.passed, "{}", outcome.errors);
}
