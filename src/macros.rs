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
    ($($input:tt)*) => { $crate::__private::translate!($crate int ($($input)*)) };
}
