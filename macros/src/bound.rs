//! The one list of bounds. The messages, the prover and `denary`'s impls all read it.

pub struct Bound {
    #[cfg(feature = "prove")]
    pub rule: Rule,
    pub name: &'static str,
    /// The names of its parameters.
    pub limits: &'static [&'static str],
    /// What follows each number when it is not met. `Defined` has no number to show.
    pub words: &'static [&'static str],
}

macro_rules! bounds {
    ($($name:ident<$($limit:ident),*>: $words:expr;)+) => {
        #[cfg(feature = "prove")]
        #[derive(Clone, Copy)]
        pub enum Rule {
            $($name),+
        }

        pub const BOUNDS: &[Bound] = &[$(Bound {
            #[cfg(feature = "prove")]
            rule: Rule::$name,
            name: stringify!($name),
            limits: &[$(stringify!($limit)),*],
            words: &$words,
        }),+];
    };
}

bounds! {
    LessThan<B>: [" must be less than ", ""];
    AtMost<B>: [" must be at most ", ""];
    GreaterThan<B>: [" must be greater than ", ""];
    AtLeast<B>: [" must be at least ", ""];
    EqualTo<B>: [" must be equal to ", ""];
    Between<Lo, Hi>: [" must be between ", " and ", ""];
    MultipleOf<B>: [" must be a multiple of ", ""];
    NonZero<>: [" must not be zero"];
    PowerOfTwo<>: [" must be a power of two"];
    Defined<>: [];
}

/// The names, in three pairs of brackets: those with no limit, with one, and with two.
pub fn by_limits() -> String {
    let mut groups = [String::new(), String::new(), String::new()];
    for bound in BOUNDS {
        groups[bound.limits.len()] += &format!("{} ", bound.name);
    }
    format!("[{}] [{}] [{}]", groups[0], groups[1], groups[2])
}
