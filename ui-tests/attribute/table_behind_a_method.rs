struct Grid<const R: usize, const C: usize>;

#[denary::const_exprs]
impl<const R: usize, const C: usize> Grid<R, C>
where
    [(); R * C]:,
{
    fn cells() -> usize {
        R * C
    }
}

#[denary::const_exprs]
impl<const R: usize, const C: usize> core::ops::Neg for Grid<R, C> {
    type Output = [u8; R * C];

    fn neg(self) -> Self::Output {
        [0; R * C]
    }
}

fn main() {
    Grid::<1021, 769>::cells();
    let _ = -Grid::<5003, 1>;
}
