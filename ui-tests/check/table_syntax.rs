use denary::const_table;

const_table! { Empty: u8 = 5..=4; }
const_table! { Outside: u8 = 0..=256; }
const_table! { Negative: u32 = -1; }
const_table! { Float: f32 = 1; }
const_table! { Named: u8 = LIMIT; }
const_table! { Huge: u64 = 0..=20_000; }
const_table! { Nothing: u8 = ; }

fn main() {}
