use bytemuck::Zeroable;
use denary::Phantom;
use denary::prelude::*;

fn main() {
    let _ = Phantom::<int!(div_exact(3, 2))>::zeroed();
    let _ = Phantom::<list![1, 1 / 0]>::zeroed();
}
