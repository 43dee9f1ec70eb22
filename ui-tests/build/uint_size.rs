use denary::{Uint, nat};

fn main() {
    println!("{}", size_of::<Uint<nat!(129)>>());
}
