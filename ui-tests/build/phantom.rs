use denary::Phantom;
use denary::prelude::*;

struct Metres<Power: Int>(Phantom<Power>);

fn root<Power: Int>(_: Metres<Power>) -> Metres<int!(div_exact(Power, 2))> {
    Metres(Phantom::new())
}

fn disable<N: Nat>(_: Phantom<N>) -> Phantom<nat!(N - 1)> {
    Phantom::default()
}

fn main() {
    root::<nat!(3)>(Metres(Phantom::new()));
    disable::<nat!(0)>(Phantom::new());
    let _ = Phantom::<list![1, 1 / 0]>::new();
}
