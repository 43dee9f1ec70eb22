//! The attribute on code that already compiles, which it must not break.

use std::fs;
use std::path::Path;

use denary_harness::{COMPILER, Solver};

/// The file at `path` with its modules written inline, and with the attribute on each that can have it.
fn inlined(path: &Path) -> String {
    let parent = path.parent().unwrap();
    let is_root = path.ends_with("mod.rs") || path.ends_with("lib.rs");
    let folder = if is_root {
        parent.to_owned()
    } else {
        path.with_extension("")
    };
    let text = fs::read_to_string(path).unwrap();
    let mut source = String::new();
    for line in text
        .replace("include!(\"", &format!("include!(\"{}/", parent.display()))
        .lines()
    {
        let declared = line.strip_suffix(';').and_then(|line| {
            line.trim_start_matches("pub ")
                .trim_start_matches("pub(crate) ")
                .trim_start_matches("pub(super) ")
                .strip_prefix("mod ")
        });
        let Some(name) = declared else {
            source += &format!("{line}\n");
            continue;
        };
        let file = folder.join(name).with_extension("rs");
        let body = inlined(&if file.exists() {
            file
        } else {
            folder.join(name).join("mod.rs")
        });
        // rustc allows no path to an exported macro that has been through any attribute.
        let attribute = if body.contains("#[macro_export]") {
            ""
        } else {
            "#[::denary::const_exprs]"
        };
        source += &format!("{attribute} {} {{\n{body}}}\n", line.trim_end_matches(';'));
    }
    source
}

fn check(name: &str, source: &str, least_modules: usize) {
    assert!(source.matches("#[::denary::const_exprs]").count() >= least_modules);
    let outcome = COMPILER.check(name, source, Solver::Current);
    assert!(outcome.passed, "{}", outcome.errors);
}

#[test]
fn each_module_of_the_library_takes_the_attribute() {
    let source = inlined(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/lib.rs"));
    let (_, without_readme) = source.split_once("#![no_std]").unwrap();
    let features = ["alloc", "mirror", "prove"].iter();
    let source = features.fold(without_readme.to_owned(), |source, name| {
        source.replace(&format!("feature = \"{name}\""), "all()")
    });
    check("own_library", &source, 200);
}

#[test]
fn each_module_of_the_macros_takes_the_attribute() {
    let source = inlined(&Path::new(env!("CARGO_MANIFEST_DIR")).join("macros/src/lib.rs"));
    let source = source
        .replace("#[proc_macro]", "")
        .replace("feature = \"prove\"", "all()")
        + "extern crate proc_macro;";
    check("own_macros", &source, 50);
}

/// Functions that only look as if a formula could call them, and lengths that only look generic.
const AWKWARD: &str = r#"
#![forbid(unused, missing_docs)]
//! Docs.
const fn identity<T>(value: T) -> T { value }
const fn helper(n: usize) -> usize { n }
/// Docs.
#[denary::const_exprs]
pub mod all {
    #![allow(missing_copy_implementations)]
    use super::*;
    const SEPARATOR: char = ',';
    const NONE: usize = 0;
    const TABLE: &[usize] = &[];
    type Real = f32;
    #[derive(Clone, Copy)]
    enum Mode { Fast }
    mod crc { pub const POLY: u32 = 7; }
    macro_rules! three { () => { 3 } }

    const fn helper(n: usize) -> usize { super::helper(n) }
    const fn fail() -> ! { panic!() }
    const fn pick(n: usize, _: Mode, _: Option<u8>, _: &[u8]) -> usize { n }
    const fn moded(n: usize, _: Mode) -> usize { n }
    const fn crc(n: u32) -> u32 { n ^ crc::POLY }
    const fn checked(n: u32) -> u32 { crc(n) + 1 }
    const fn letter(n: u32) -> u32 { let c = SEPARATOR; if c == SEPARATOR { n + c as u32 } else { 0 } }
    const fn real(n: u32) -> u32 { (n as Real) as u32 + three!() }
    const fn digit(b: u8) -> u8 { if b >= b'0' { b - b'0' } else { panic!("no digit") } }
    const fn small(n: usize) -> usize { if n > 9 { fail() } else if n > 5 { return 1 } else { n } }
    const fn bounded(n: usize) -> usize { if n > 9 { unreachable!(); } else { n } }
    const fn indexed(n: usize) -> usize { if NONE < TABLE.len() && n > 0 { TABLE[NONE] } else { n } }
    const fn passed(n: usize) -> usize { pick(identity(helper(n)), Mode::Fast, None, &[]) }
    const fn with_mode(n: usize) -> usize { moded(identity(n), Mode::Fast) }
    const fn u16(u8: u8) -> u16 { u8 as u16 }

    /// Docs.
    pub struct Order([u8; Self::LEN]);
    impl Order { const LEN: usize = 3; }
    /// Docs.
    pub type Same<const N: usize> = [u8; N];

    /// Docs.
    pub fn run(order: Order) -> usize {
        let small = small(1) + bounded(1) + indexed(1) + passed(1) + with_mode(1) + order.0.len();
        small + (checked(1) + letter(1) + real(1)) as usize + u16(digit(b'1')) as usize
    }

    /// Docs.
    #[allow(const_evaluatable_unchecked)]
    pub fn pointer<T>() -> usize { [0u8; size_of::<*const T>()].len() }
}

/// Docs.
#[no_implicit_prelude]
#[::denary::const_exprs]
pub mod bare {
    const STEP: u8 = 1;
    const fn up(n: usize) -> usize { n + (STEP << 1) as usize }
    /// Docs.
    pub const fn twice(n: usize) -> usize { up(up(n)) }
}

macro_rules! fragments {
    ($object:ty, $either:pat, $length:block, $range:expr) => {
        #[denary::const_exprs]
        fn fragments<const N: usize>(_: &$object, n: u8, _: [u8; { $length }]) -> bool {
            if $range == (0..1) { return false }
            matches!(n, $either) && match n { all @ $either => all > 0, _ => false }
        }
    };
}
fragments!(dyn Send + Sync, 1 | 2, { N }, core::ops::Range { start: 0, end: 2 });
/// Docs.
pub fn use_fragments() -> bool { fragments(&1, 2, [0]) }
"#;

#[test]
fn awkward_code_takes_the_attribute_with_no_warning() {
    for solver in Solver::BOTH {
        let outcome = COMPILER.lint("awkward", AWKWARD, solver);
        assert!(
            outcome.passed && outcome.errors.is_empty(),
            "{}",
            outcome.errors
        );
    }
}
