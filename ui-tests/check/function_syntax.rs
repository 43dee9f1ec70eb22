use denary::prelude::*;
use denary::type_fn;

type_fn! { type Count<N: Nat>: Nat = if N == 0 { 0 } else { Count(N - 1, 2) }; }
type_fn! { type NoElse<N: Nat>: Nat = if N == 0 { 1 }; }
type_fn! { type Higher<X: Ratio>: Nat = X + 1; }
type_fn! { type Fraction<N: Nat>: Int = N * 0.5; }
type_fn! { type Always<N: Nat>: Nat = 1 + Always(N - 1); }
type_fn! { type Ping<N: Nat>: Nat = Pong(N); type Pong<N: Nat>: Nat = if Ping(N) > 0 { 1 } else { 0 }; }
type_fn! { type NoKind<N: Nat> = N + 1; }
type_fn! { type NotAKind<N: Nat>: u8 = N; }
type_fn! { type Constant<const N: usize>: Nat = 1; }
type_fn! { type NotACondition<N: Nat>: Nat = if N { 1 } else { 0 }; }
type_fn! { fn double(n: Nat) {} }

// A function with a bad body adds no errors where it is used.
const _: usize = <nat!(Count(3) + NoElse(1))>::USIZE;

fn main() {}
