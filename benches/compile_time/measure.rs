//! Times one program, and prints Markdown tables.

use std::fmt;

use denary_harness::{Compiler, Outcome, Solver};

pub const RUNS: usize = 7;
/// A program is not run again once it has taken this long in all.
const PATIENCE_SECONDS: f64 = 3.0;

pub struct Measurement(Outcome);

/// The fastest of several runs of each named source, since noise only ever adds time. The programs
/// take turns, so that a slow spell of the machine falls on all of them.
pub fn compare(
    compiler: &Compiler,
    programs: &[(String, String)],
    solver: Solver,
) -> Vec<Measurement> {
    let check = |(name, source): &(String, String)| {
        let outcome = compiler.check(name, source, solver);
        let is_wrong = !outcome.overflowed() && outcome.errors.contains("error[");
        assert!(!is_wrong, "{name} does not compile:\n{}", outcome.errors);
        outcome
    };
    let mut fastest: Vec<Outcome> = programs.iter().map(check).collect();
    for run in 1..RUNS {
        for (program, best) in programs.iter().zip(&mut fastest) {
            if best.passed && best.seconds * (run as f64) < PATIENCE_SECONDS {
                let again = check(program);
                if again.seconds < best.seconds {
                    *best = again;
                }
            }
        }
    }
    fastest.into_iter().map(Measurement).collect()
}

pub fn measure(compiler: &Compiler, name: &str, source: &str) -> Measurement {
    let program = (name.to_owned(), source.to_owned());
    compare(compiler, &[program], Solver::Current).remove(0)
}

impl Measurement {
    pub fn seconds(&self) -> f64 {
        self.0.seconds
    }

    pub fn megabytes(&self) -> f64 {
        self.0.peak_megabytes
    }

    /// How many times as long `peer` took.
    pub fn speedup_over(&self, peer: &Self) -> Option<f64> {
        (self.0.passed && peer.0.passed).then(|| peer.0.seconds / self.0.seconds)
    }
}

impl fmt::Display for Measurement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.passed {
            formatter.write_str(&cost(&self.0))
        } else if self.0.overflowed() {
            formatter.write_str("overflows")
        } else {
            formatter.write_str("over the cap")
        }
    }
}

pub fn cost(outcome: &Outcome) -> String {
    format!("{:.2} s, {:.0} MB", outcome.seconds, outcome.peak_megabytes)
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
