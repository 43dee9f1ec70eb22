use denary::prelude::*;

type Rows = nat!(50);
type Columns = nat!(100);

static_assert!(Rows * Columns <= 4096);
static_assert!(7 / 2 == nat!(7 / 2), "division must be exact");
static_assert!(Rows > 0 && (Columns < 64 || !(Rows != 32)));
static_assert!(sci!(1.45e34) < sci!(1.356e34));

macro_rules! fits {
    ($n:expr) => {
        static_assert!({ $n * 8 } <= 100);
    };
}

fits!(4 + 12);

fn main() {}
