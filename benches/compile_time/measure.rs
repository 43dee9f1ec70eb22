//! Times one program, and prints Markdown tables.

use std::fmt;

use denary_harness::{Compiler, Outcome, Solver};

const RUNS: usize = 5;
/// A program slower than this is not run again.
const PATIENCE_SECONDS: f64 = 2.0;

pub struct Measurement(Outcome);

/// The fastest of several runs, since noise only ever adds time.
pub fn measure(compiler: &Compiler, name: &str, source: &str, solver: Solver) -> Measurement {
    let mut best = compiler.check(name, source, solver);
    for _ in 1..RUNS {
        if !best.passed || best.seconds > PATIENCE_SECONDS {
            break;
        }
        let again = compiler.check(name, source, solver);
        if again.seconds < best.seconds {
            best = again;
        }
    }
    let is_wrong = !best.passed && !best.overflowed() && best.errors.contains("error[");
    assert!(!is_wrong, "{name} does not compile:\n{}", best.errors);
    Measurement(best)
}

impl Measurement {
    /// How many times as long `peer` took.
    pub fn speedup_over(&self, peer: &Self) -> Option<f64> {
        (self.0.passed && peer.0.passed).then(|| peer.0.seconds / self.0.seconds)
    }
}

impl fmt::Display for Measurement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Outcome {
            seconds,
            peak_megabytes,
            ..
        } = self.0;
        if self.0.passed {
            write!(formatter, "{seconds:.3} s, {peak_megabytes:.0} MB")
        } else if self.0.overflowed() {
            formatter.write_str("overflows")
        } else {
            formatter.write_str("over the cap")
        }
    }
}

pub fn ratio(speedup: Option<f64>) -> String {
    speedup.map_or("–".to_owned(), |speedup| format!("{speedup:.1}"))
}

pub fn header(columns: &[&str]) {
    println!(
        "| {} |\n|{}",
        columns.join(" | "),
        "---|".repeat(columns.len())
    );
}
