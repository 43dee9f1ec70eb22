//! Binary search for one digit, with the range still open in the entry's name.

use super::RADIX;

/// The digit in `low..high` that the probe `P` settles on.
fn search(low: usize, high: usize) -> String {
    match high - low {
        1 => format!("D{low}"),
        width => {
            let middle = low + width / 2;
            format!("<<P as Probe>::Try<D{middle}> as Searching>::From{low}To{high}<P>")
        }
    }
}

/// One item for each range that the search can reach from `low..high`.
fn entries(low: usize, high: usize, rest: &dyn Fn(usize, usize, usize) -> String) -> String {
    if high - low == 1 {
        return String::new();
    }
    let middle = low + (high - low) / 2;
    format!(
        "type From{low}To{high}<P: Probe>{};",
        rest(low, middle, high)
    ) + &entries(low, middle, rest)
        + &entries(middle, high, rest)
}

pub fn table() -> String {
    let declarations = entries(0, RADIX, &|_, _, _| ": Digit".to_owned());
    let lower = entries(0, RADIX, &|low, middle, _| {
        format!(" = {}", search(low, middle))
    });
    let exact = entries(0, RADIX, &|_, middle, _| format!(" = D{middle}"));
    let upper = entries(0, RADIX, &|_, middle, high| {
        format!(" = {}", search(middle, high))
    });
    let whole = search(0, RADIX);
    format!(
        "pub type Search<P> = {whole};
         pub trait Searching {{ {declarations} }}
         impl Searching for Less {{ {lower} }}
         impl Searching for Equal {{ {exact} }}
         impl Searching for Greater {{ {upper} }}"
    )
}
