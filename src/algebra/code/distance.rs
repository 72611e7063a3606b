//! The minimum distance of a code.

use super::{Code, Family};
use crate::algebra::control::poll;
use crate::algebra::field::sieve::gray_code_place;
use crate::algebra::ring::cached;
use crate::algebra::{Error, Int, IntExt, Poly, Result};
use num_traits::ToPrimitive;

/// Words of storage that `min_distance` may go through while it lists a code or its dual: some seconds.
const LISTING_WORK: f64 = (1u64 << 28) as f64;
/// The same, when the distance is only wanted for describing a plain cyclic code.
const QUICK_LISTING_WORK: f64 = (1u64 << 21) as f64;
/// Sums of two rows of the generator matrix are tried for a light word up to this dimension.
const PAIR_SEARCH_DIMENSION: usize = 1024;

impl Code {
    pub fn min_distance(&self) -> Result<usize> {
        if self.dimension() == 0 {
            return Err(Error::undefined("this code has only the zero word, so it has no minimum distance"));
        }
        let lower = self.root_bound();
        if self.family == Family::ReedSolomon || self.generator.weight() == lower {
            return Ok(lower);
        }
        let upper = self.lightest_known_word();
        Some(lower).filter(|&lower| lower == upper).or_else(|| self.listed_distance(LISTING_WORK)).ok_or_else(|| {
            Error::too_large(format!(
                "this code and its dual are too large to list; the minimum distance is at least {lower} and at most {upper}"
            ))
        })
    }

    /// The exact distance, where that is quick to find.
    pub(super) fn quick_distance(&self) -> Option<usize> {
        *cached(&self.exact_distance, || self.listed_distance(QUICK_LISTING_WORK))
    }

    fn lightest_known_word(&self) -> usize {
        let matrix = self.generator_matrix().ok().filter(|matrix| matrix.height() <= PAIR_SEARCH_DIMENSION);
        let rows = matrix.as_ref().map_or(&[][..], |matrix| matrix.rows());
        let pairs = rows
            .iter()
            .enumerate()
            .flat_map(|(i, a)| rows[..i].iter().map(move |b| self.polys().sub(a, b).weight()));
        rows.iter()
            .map(Poly::weight)
            .chain(pairs.inspect(|_| poll()))
            .fold(self.generator.weight(), usize::min)
    }

    fn listed_distance(&self, budget: f64) -> Option<usize> {
        let (k, r) = (self.dimension(), self.redundancy());
        let words_each = (self.length as f64 * self.field.entry_bytes() / 8.0).max(2.0);
        if k == 0 || (k.min(r) as f64 * self.field.size().log2()).exp2() * words_each > budget {
            return None;
        }
        if k <= r {
            let counts = self.weight_counts(self.generator_matrix().ok()?.rows());
            return (1..=self.length).find(|&weight| counts[weight] > 0);
        }
        // MacWilliams: the code has words of weight w exactly if Σ Bⱼ·K_w(j) ≠ 0, where the dual has Bⱼ
        // words of weight j, and K_w is Krawtchouk's polynomial, found by its recurrence.
        let (n, q) = (self.length, self.field.size());
        let counts = self.weight_counts(self.check_matrix().ok()?.rows());
        let weights = counts.iter().enumerate().filter(|(_, count)| **count > 0);
        let mut terms: Vec<_> = weights.map(|(j, &count)| (j, Int::ZERO, Int::from(count))).collect();
        (1..=n).find(|&w| {
            poll();
            for (j, before, current) in &mut terms {
                let factor = (q - 1) * (n - w + 1) + (w - 1) - q * *j;
                let next = (factor * &*current - (q - 1) * (n + 2 - w) * &*before) / w;
                *before = std::mem::replace(current, next);
            }
            !terms.iter().map(|term| &term.2).sum::<Int>().is_zero()
        })
    }

    /// How many words of each weight the rows span, listed by a Gray code over the prime field.
    fn weight_counts(&self, rows: &[Poly]) -> Vec<u64> {
        let (field, polys) = (&self.field, self.polys());
        let scalars: Vec<_> =
            (0..field.absolute_degree()).map(|k| field.nth(&field.characteristic().to_the(k))).collect();
        let basis: Vec<Poly> =
            rows.iter().flat_map(|row| scalars.iter().map(move |c| polys.scale(row, c))).collect();
        let p = field.characteristic().to_usize().unwrap_or(usize::MAX);
        let (mut counts, mut word) = (vec![0; self.length + 1], polys.zero());
        counts[0] = 1;
        for step in 1..p.pow(basis.len() as u32) {
            poll();
            word = polys.add_shifted(word, &basis[gray_code_place(step, p)], 0);
            counts[word.weight()] += 1;
        }
        counts
    }
}
