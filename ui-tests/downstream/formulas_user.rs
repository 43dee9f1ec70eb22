//! Uses that library, and does not depend on denary.

use formulas::bits::{Set, Wire, join};

fn main() {
    let set: Set<12> = Set([1, 2]);
    assert_eq!(join(set.encode(), [3]), [1, 2, 3]);
    // The program adds this length to the table.
    assert_eq!(join([0; 4000], [0; 1001]).len(), 5001);
}
