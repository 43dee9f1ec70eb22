//! The public macros. Each passes `$crate` to the proc macro, so that the expansion still finds
//! this crate when it is renamed or re-exported.

/// A natural number, from an [expression](crate::guide::expressions).
///
/// `/` and `%` truncate. A result below zero is [`Undefined`](crate::Undefined).
///
/// ```
/// use denary::prelude::*;
///
/// fn f<A: Nat, B: Nat>() -> usize {
///     <nat!(div_ceil(A * B + 7, 8) + gcd(A, B) ** 2)>::USIZE
/// }
/// assert_eq!(f::<nat!(12), nat!(18)>(), 64);
/// ```
///
/// # Constants
///
/// A bare name is a type, so `nat!(N + 1)` with a constant `N` is an error. Put a concrete constant
/// in braces. Write a `const N: usize` parameter as [`FromConst<N>`](crate::FromConst).
///
/// ```
/// use denary::prelude::*;
///
/// const HEADER: usize = 1500;
///
/// fn total<const N: usize>() -> usize
/// where
///     Const<N>: ToNat,
/// {
///     <nat!({ HEADER } + FromConst<N>)>::USIZE
/// }
/// assert_eq!(total::<36>(), 1536);
/// ```
#[macro_export]
macro_rules! nat {
    ($($input:tt)*) => { $crate::__private::translate!($crate nat ($($input)*)) };
}

/// An integer, from an [expression](crate::guide::expressions). `/` and `%` truncate, as in Rust.
///
/// ```
/// use denary::prelude::*;
///
/// assert_eq!(<int!(5 - 10)>::I8, -5);
/// assert_eq!(<int!(-7 / 2)>::I8, -3);
/// ```
#[macro_export]
macro_rules! int {
    // A unit system spells these thousands of times, so they skip the proc macro.
    (0) => { $crate::consts::U0 };
    (1) => { $crate::consts::U1 };
    (2) => { $crate::consts::U2 };
    (3) => { $crate::consts::U3 };
    (-1) => { $crate::__private::Minus1 };
    (-2) => { $crate::__private::Minus2 };
    (-3) => { $crate::__private::Minus3 };
    ($($input:tt)*) => { $crate::__private::translate!($crate int ($($input)*)) };
}

/// An exact decimal, from an [expression](crate::guide::expressions).
///
/// `/` is undefined where the quotient does not end; `div(a, b, places)` rounds it.
///
/// ```
/// use denary::prelude::*;
///
/// assert_eq!(<dec!(0.1 + 0.2)>::STR, "0.3");
/// assert_eq!(<dec!(div(13, 3, 4))>::STR, "4.3333");
/// ```
#[macro_export]
macro_rules! dec {
    ($($input:tt)*) => { $crate::__private::translate!($crate dec ($($input)*)) };
}

/// A fraction in lowest terms, from an [expression](crate::guide::expressions).
///
/// ```
/// use denary::prelude::*;
///
/// type Foot = ratio!(12 * 0.0254);
/// assert_eq!(Foot::STR, "381/1250");
/// assert_eq!(Foot::F64, 0.3048);
/// ```
#[macro_export]
macro_rules! ratio {
    ($($input:tt)*) => { $crate::__private::translate!($crate ratio ($($input)*)) };
}

/// A complex number with fractions for parts, from an [expression](crate::guide::expressions).
///
/// ```
/// use denary::prelude::*;
///
/// assert_eq!(<complex!((1 + 2i) * (3 - 4i))>::STR, "11+2i");
/// assert_eq!(<complex!(i ** 2)>::I8, -1);
/// ```
#[macro_export]
macro_rules! complex {
    ($($input:tt)*) => { $crate::__private::translate!($crate complex ($($input)*)) };
}

/// A number with significant figures, from an [expression](crate::guide::expressions).
///
/// An integer literal is exact. One with a point or an exponent has the figures that were written.
/// [`Sci`](crate::Sci) gives the rules.
///
/// ```
/// use denary::prelude::*;
///
/// assert_eq!(<sci!(1.20e3 * 2)>::STR, "2.40e3");
/// assert_eq!(<sci!(1.20e3 * 2.0)>::STR, "2.4e3");
/// ```
#[macro_export]
macro_rules! sci {
    ($($input:tt)*) => { $crate::__private::translate!($crate sci ($($input)*)) };
}

/// A [`List`](crate::List) of numbers, each written as in [`ratio!`](crate::ratio!). `list![x; n]` is `n`
/// copies, for a literal `n`.
///
/// ```
/// use denary::prelude::*;
///
/// assert_eq!(<list::Total<list![1, -2, 1/2]>>::STR, "-1/2");
/// let _: list![0, 0, 0] = <list![0; 3]>::default();
/// ```
#[macro_export]
macro_rules! list {
    ($($input:tt)*) => { $crate::__private::translate!($crate list ($($input)*)) };
}

/// The type [`True`](crate::True) or [`False`](crate::False), from a condition. Its arithmetic is
/// exact, as in [`static_assert!`](crate::static_assert).
///
/// ```
/// use denary::prelude::*;
///
/// let _: True = <cond!(7 / 2 > 3)>::default();
/// ```
#[macro_export]
macro_rules! cond {
    ($($input:tt)*) => { $crate::__private::translate!($crate cond ($($input)*)) };
}

/// An item that fails under `cargo check` unless a condition on concrete numbers holds.
///
/// The arithmetic is exact: `7 / 2` is 7/2. Nest [`nat!`](crate::nat!) to truncate. For generic
/// parameters, use [`generic_assert!`](crate::generic_assert) or a bound.
///
/// ```
/// use denary::prelude::*;
///
/// type Rows = nat!(32);
/// static_assert!(Rows * 128 <= 4096);
/// static_assert!(nat!(7 / 2) == 3 && 7 / 2 == 3.5, "a message is optional");
/// ```
#[macro_export]
macro_rules! static_assert {
    ($($input:tt)*) => {
        const _: () = $crate::__private::translate!($crate static_assert ($($input)*));
    };
}

/// As [`static_assert!`], inside a generic function. It fails when `cargo build` instantiates the
/// function with numbers that break the condition.
///
/// **In an associated constant, it fires only if something reads that constant.** So
/// `const CHECK: () = generic_assert!(…);` in an impl checks nothing by itself. Put the assertion in
/// a function that is called, such as the constructor, or state a bound.
///
/// ```
/// use denary::prelude::*;
///
/// fn tile<Rows: Nat, Columns: Nat>() {
///     generic_assert!(Rows * Columns <= 4096, "a tile must fit a page");
/// }
/// tile::<nat!(64), nat!(64)>();
/// ```
#[macro_export]
macro_rules! generic_assert {
    ($($input:tt)*) => {
        const { $crate::__private::translate!($crate generic_assert ($($input)*)) }
    };
}

/// An [`Array`](crate::Array), written as a built-in one is. It works in a `const`.
///
/// A list of elements is counted. The length after `;` is an expression of [`nat!`], or `_` to have
/// it inferred. The element before it must be `Copy`, or a `const` block.
///
/// ```
/// use denary::arr;
/// use denary::prelude::*;
///
/// const MAGIC: Array<u8, nat!(3)> = arr![1, 2, 3];
///
/// const fn blank<N: Nat>() -> Array<u8, nat!(2 * N)> {
///     arr![0; 2 * N]
/// }
/// assert_eq!(MAGIC.concat(blank::<nat!(1)>()), [1, 2, 3, 0, 0]);
///
/// const fn queues<T, N: Nat>() -> Array<Vec<T>, N> {
///     arr![const { Vec::new() }; _]
/// }
/// assert_eq!(queues::<u8, nat!(2)>(), [vec![], vec![]]);
/// ```
#[macro_export]
macro_rules! arr {
    (const { $($constant:tt)* }; _) => { $crate::__repeat_constant!({ $($constant)* } _) };
    (const { $($constant:tt)* }; $($length:tt)*) => {
        $crate::__repeat_constant!({ $($constant)* } $crate::nat!($($length)*))
    };
    ($element:expr; _) => { $crate::Array::repeat($element) };
    ($element:expr; $($length:tt)*) => {
        $crate::Array::<_, $crate::nat!($($length)*)>::repeat($element)
    };
    ($($element:expr),* $(,)?) => {
        $crate::Array::<_, $crate::__private::translate!($crate count ($([$element])*))>::from_array([$($element),*])
    };
}

/// Declares [functions on types](crate::guide::functions), each a plain alias.
///
/// With `: Kind`, the body is an expression of that kind's macro, and generic code knows the kind of
/// the result. Without it, the branches are Rust types. Only the branch taken is worked out, so a
/// function may call itself.
///
/// ```
/// use denary::prelude::*;
///
/// denary::type_fn! {
///     /// The `N`th Fibonacci number.
///     pub type Fib<N: Nat>: Nat = if N < 2 { N } else { Fib(N - 1) + Fib(N - 2) };
///     pub type Tree<T, Depth: Nat> = if Depth == 0 { T } else { [Tree<T, nat!(Depth - 1)>; 2] };
/// }
///
/// fn doubled<N: Nat>() -> usize {
///     <nat!(Fib(N + 1) * 2)>::USIZE
/// }
/// assert_eq!(doubled::<nat!(9)>(), 110);
/// let _: Tree<u8, nat!(2)> = [[1, 2], [3, 4]];
/// ```
#[macro_export]
macro_rules! type_fn {
    ($($input:tt)*) => { $crate::__private::translate! { $crate type_fn ($($input)*) } };
}

/// Declares [tables](crate::guide::functions#const-tables) that turn const parameters of any integer
/// type into numbers.
///
/// Each is a type that works as [`Const<N>`](crate::Const) does, with every bound. Read its value with
/// [`NatOf`](crate::NatOf) or [`IntOf`](crate::IntOf). Entries are integers and ranges, at most
/// 20,000 in all, and may overlap.
///
/// ```
/// use denary::prelude::*;
/// use denary::{IntOf, NatOf, ToInt};
///
/// denary::const_table! {
///     pub Width: u32 = 0..=64, 1500, 48_000;
///     pub Shift: i8 = -8..=8;
/// }
///
/// fn sum<const W: u32, const S: i8>() -> i64
/// where
///     Width<W>: ToNat + AtMost<nat!(1500)>,
///     Shift<S>: ToInt,
/// {
///     <int!(NatOf<Width<W>> + IntOf<Shift<S>>)>::I64
/// }
/// assert_eq!(sum::<1500, -8>(), 1492);
/// ```
#[macro_export]
macro_rules! const_table {
    ($($input:tt)*) => { $crate::__private::translate! { $crate const_table ($($input)*) } };
}

/// [Proves](crate::guide::proofs) one comparison for all naturals, where it is written.
///
/// The arithmetic is that of [`nat!`], and each type is an unknown. After `where` come facts, which the
/// compiler checks: bounds, and `Alias = expression`. A claim that is false or undefined for any values
/// that meet them is an error under `cargo check`. `==` gives an [`Equal`](crate::Equal), and any other
/// comparison gives `()`.
///
/// ```
/// use denary::prelude::*;
/// use denary::{arr, prove};
///
/// fn pad<N: Nat>(array: Array<u8, N>) -> Array<u8, nat!(N + 2)> {
///     prove!(N + 1 + 1 == N + 2).cast(array.push(0).push(0))
/// }
/// assert_eq!(pad(arr![7]), [7, 0, 0]);
///
/// fn words<N: Nat + MultipleOf<nat!(8)>>(bytes: Array<u8, N>) -> Array<Array<u8, nat!(4)>, nat!(N / 4)> {
///     prove!(N == N / 4 * 4 where N: MultipleOf<nat!(8)>).cast(bytes).rows()
/// }
/// assert_eq!(words(arr![0; 8]).len(), 2);
/// ```
#[cfg(feature = "prove")]
#[macro_export]
macro_rules! prove {
    ($($input:tt)*) => { $crate::__private::translate!($crate prove ($($input)*)) };
}
