//! Vectors of doubles in plain Rust: the fallback, and the twin that the others are tested against.

use super::Floats;

#[derive(Clone, Copy)]
pub struct Portable;

type Pair = [f64; 2];

impl Floats for Portable {
    type Vector = Pair;
    const LANES: usize = 2;

    fn load(self, values: &[f64]) -> Pair {
        [values[0], values[1]]
    }
    fn store(self, values: &mut [f64], v: Pair) {
        values[..2].copy_from_slice(&v);
    }
    fn splat(self, value: f64) -> Pair {
        [value; 2]
    }
    fn cycle(self, values: &[f64]) -> Pair {
        self.load(values)
    }
    fn add(self, a: Pair, b: Pair) -> Pair {
        [a[0] + b[0], a[1] + b[1]]
    }
    fn sub(self, a: Pair, b: Pair) -> Pair {
        [a[0] - b[0], a[1] - b[1]]
    }
    fn mul(self, a: Pair, b: Pair) -> Pair {
        [a[0] * b[0], a[1] * b[1]]
    }
    fn mul_add(self, a: Pair, b: Pair, c: Pair) -> Pair {
        [a[0].mul_add(b[0], c[0]), a[1].mul_add(b[1], c[1])]
    }
    fn mul_sub_from(self, a: Pair, b: Pair, c: Pair) -> Pair {
        self.mul_add([-a[0], -a[1]], b, c)
    }
    fn zip(self, a: Pair, b: Pair) -> (Pair, Pair) {
        ([a[0], b[0]], [a[1], b[1]])
    }
    fn unzip(self, a: Pair, b: Pair) -> (Pair, Pair) {
        self.zip(a, b)
    }
}
