use denary::prelude::*;

fn negative(_: nat!(int!(-1) + 2)) {}

fn generic<I: Int>(_: nat!(I)) {}

fn unbounded<N>(_: nat!(N + 1)) {}

fn not_a_number(_: ratio!(String / 2)) {}

fn measured(_: ratio!(sci!(2.0) * 2)) {}

fn main() {}
