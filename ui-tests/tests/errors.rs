//! Pins each compiler error. After a deliberate change, run with `TRYBUILD=overwrite` and read the
//! difference as a newcomer would.

/// With no passing case among them, trybuild runs `cargo check`.
#[test]
fn reported_by_cargo_check() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("check/*.rs");
    cases.compile_fail("attribute/*.rs");
}

/// A passing case makes it run `cargo build`.
#[test]
fn reported_by_cargo_build() {
    let cases = trybuild::TestCases::new();
    cases.pass("pass/*.rs");
    cases.compile_fail("build/*.rs");
}
