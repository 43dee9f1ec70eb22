#[denary::const_exprs]
const trait Size {
    fn size() -> usize;
}

#[denary::const_exprs]
impl<T> const Size for Option<T> {
    fn size() -> usize {
        1
    }
}

fn main() {}
