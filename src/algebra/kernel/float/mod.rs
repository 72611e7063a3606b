//! Exact integer arithmetic in vectors of doubles, where one fused multiply-add recovers the bits that
//! a product rounds away.

pub mod matrix;
pub mod ntt;
pub(super) mod portable;
pub mod residues;
#[cfg(target_arch = "x86_64")]
pub(super) mod x86;

/// Adding and subtracting this rounds a number below 2^51 to the nearest integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

pub(super) trait Floats: Copy {
    type Vector: Copy;
    const LANES: usize;

    fn load(self, values: &[f64]) -> Self::Vector;
    fn store(self, values: &mut [f64], v: Self::Vector);
    fn splat(self, value: f64) -> Self::Vector;
    /// Repeats `values`, whose length is a power of two from 2 to `LANES`.
    fn cycle(self, values: &[f64]) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// a·b + c, rounded once.
    fn mul_add(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// c − a·b, rounded once.
    fn mul_sub_from(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// Interleaves the lanes: a₀ b₀ a₁ b₁ …
    fn zip(self, a: Self::Vector, b: Self::Vector) -> (Self::Vector, Self::Vector);
    fn unzip(self, a: Self::Vector, b: Self::Vector) -> (Self::Vector, Self::Vector);
}

/// Arithmetic modulo p < 2^49 on signed residues.
#[derive(Clone, Copy)]
struct Modular<F: Floats> {
    unit: F,
    p: F::Vector,
    reciprocal: F::Vector,
}

impl<F: Floats> Modular<F> {
    #[inline(always)]
    fn new(unit: F, p: f64) -> Self {
        Self { unit, p: unit.splat(p), reciprocal: unit.splat(1.0 / p) }
    }

    /// The residue of least size, at most p/2 and a rounding error, of a number below 2^51·p.
    #[inline(always)]
    fn reduce(self, a: F::Vector) -> F::Vector {
        let (unit, rounder) = (self.unit, self.unit.splat(ROUNDER));
        unit.mul_sub_from(unit.sub(unit.mul_add(a, self.reciprocal, rounder), rounder), self.p, a)
    }

    /// For |a| ≤ kp with k ≤ 8 and |b| ≤ p/2, a residue of a·b of size at most (1/2 + k/16)p.
    #[inline(always)]
    fn mul(self, a: F::Vector, b: F::Vector) -> F::Vector {
        let rounded = self.unit.mul(a, b);
        self.unit.sub(self.reduce(rounded), self.unit.mul_sub_from(a, b, rounded))
    }
}

/// An integer below 2^52 as a double, by bit operations that every vector unit has.
#[inline(always)]
pub fn to_float(word: u64) -> f64 {
    const SHIFT: f64 = (1u64 << 52) as f64;
    f64::from_bits(word | SHIFT.to_bits()) - SHIFT
}

/// The inverse of `to_float`.
#[inline(always)]
pub fn to_word(value: f64) -> u64 {
    const SHIFT: f64 = (1u64 << 52) as f64;
    (value + SHIFT).to_bits() ^ SHIFT.to_bits()
}

/// The residue in 0..n of an integer below 2^51 in size.
#[inline(always)]
pub fn least_residue(value: f64, n: f64, reciprocal: f64) -> u64 {
    let rest = (ROUNDER - value.mul_add(reciprocal, ROUNDER)).mul_add(n, value);
    to_word(if rest < 0.0 { rest + n } else { rest })
}
