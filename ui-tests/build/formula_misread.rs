const PAD: usize = 1;

macro_rules! padded {
    ($length:expr) => {{
        const N: usize = 8;
        $length
    }};
}

#[denary::const_exprs]
fn length<const N: usize>(_: [u8; N]) -> usize {
    padded!([0u8; N + PAD].len())
}

fn main() {
    length([0; 2]);
}
