use denary::const_exprs;

#[const_exprs]
fn halved<const N: usize>(_: [u8; N])
where
    require!(N / 2 + N / 2 == N):,
{
}

#[const_exprs]
fn small<const N: usize>()
where
    require!(N - 1 < 8):,
{
}

#[const_exprs]
fn not_repeated<const N: usize>()
where
    require!(N > 0):,
{
    small::<N>();
    halved([0; N]);
}

#[const_exprs]
fn malformed<const N: usize>()
where
    require!(N > 0, "a message"):,
{
}

#[const_exprs]
type Unchecked<const N: usize>
where
    require!(N > 0):,
= [u8; N];

fn main() {
    halved([1, 2, 3]);
    small::<9>();
    small::<0>();
}
