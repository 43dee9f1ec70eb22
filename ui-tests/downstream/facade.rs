//! A crate that passes denary on to users who do not depend on it.

pub use denary::*;

pub mod functions {
    use denary::Nat;

    denary::type_fn! {
        pub type Triangle<N: Nat>: Nat = Add(N, 0);
        type Add<N: Nat, SoFar: Nat>: Nat = if N == 0 { SoFar } else { Add(N - 1, SoFar + N) };
    }
    denary::const_table! { pub Width: u16 = 0..=64; }
}
