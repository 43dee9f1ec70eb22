//! A one-bit frame buffer whose size follows from its width and height, in const generics.

use denary::const_exprs;

#[const_exprs]
const fn bytes(width: usize, height: usize) -> usize {
    let row = width.div_ceil(8);
    row * height
}

#[const_exprs]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Frame<const W: usize, const H: usize> {
    pixels: [u8; bytes(W, H)],
}

#[const_exprs]
impl<const W: usize, const H: usize> Frame<W, H>
where
    [(); bytes(W, H)]:,
{
    const fn new() -> Self {
        Self {
            pixels: [0; bytes(W, H)],
        }
    }

    fn set(&mut self, x: usize, y: usize) {
        assert!(x < W && y < H);
        self.pixels[bytes(W, y) + x / 8] |= 0x80 >> (x % 8);
    }

    fn is_set(&self, x: usize, y: usize) -> bool {
        self.pixels[bytes(W, y) + x / 8] & 0x80 >> (x % 8) != 0
    }

    fn rotated(&self) -> Frame<H, W>
    where
        [(); bytes(H, W)]:,
    {
        let mut rotated = Frame::new();
        let places = (0..W).flat_map(|x| (0..H).map(move |y| (x, y)));
        for (x, y) in places.filter(|&(x, y)| self.is_set(x, y)) {
            rotated.set(H - 1 - y, x);
        }
        rotated
    }

    /// What the display takes: a command, and then the pixels.
    fn packet(&self, command: u8) -> [u8; 1 + bytes(W, H)] {
        let mut packet = [command; 1 + bytes(W, H)];
        packet[1..].copy_from_slice(&self.pixels);
        packet
    }
}

static SCREEN: Frame<128, 64> = Frame::new();

fn main() {
    let mut icon = Frame::<12, 2>::new();
    icon.set(9, 0);
    assert_eq!(icon.packet(0x2c), [0x2c, 0, 0x40, 0, 0]);
    assert!(icon.rotated().is_set(1, 9));
    println!("{icon:?}");
    println!("the screen takes {} bytes", size_of_val(&SCREEN));
}
