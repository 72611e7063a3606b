//! Decoding a small code by looking its syndrome up.

use super::Code;
use crate::algebra::control::poll;
use crate::algebra::matrix::Span;
use crate::algebra::ring::cached;
use crate::algebra::{Elem, Int, IntExt, Poly};
use std::collections::HashMap;

/// The most error patterns that a table holds.
const MAX_PATTERNS: f64 = (1 << 18) as f64;

/// From a syndrome to its errors, as (exponent, value).
pub type Table = HashMap<Poly, Vec<(usize, Elem)>>;

impl Code {
    pub(super) fn table_fits(&self, errors: usize) -> bool {
        let values = (self.field.size() - Int::ONE).log2().exp2();
        let patterns =
            (0..errors).fold(1.0, |count, k| count * values * (self.length - k) as f64 / (k + 1) as f64);
        patterns.max(self.length as f64) <= MAX_PATTERNS
    }

    /// The error pattern with at most `errors` terms outside `erased`, if there is one. The erased
    /// places may hold anything, so syndromes are compared modulo the span of theirs.
    pub(super) fn look_up(&self, syndrome: &Poly, erased: &[usize], errors: usize) -> Option<Poly> {
        let (polys, mut erasable) = (self.polys(), Span::new(&self.field));
        for &exponent in erased {
            erasable.offer(self.syndrome(&polys.monomial(Elem::ONE, exponent)));
        }
        let build = || {
            let units = self.unit_syndromes().enumerate().filter(|(exponent, _)| !erased.contains(exponent));
            let units: Vec<_> = units.map(|(exponent, unit)| (exponent, erasable.reduce(unit).0)).collect();
            let mut table = Table::new();
            self.fill(&mut table, &units, (polys.zero(), Vec::new()), errors);
            table
        };
        let table = if erased.is_empty() { cached(&self.table, build) } else { &build() };
        let add_term = |sum: Poly, (exponent, value): (usize, Elem)| {
            polys.add_shifted(sum, &polys.constant(value), exponent)
        };
        let pattern =
            table.get(&erasable.reduce(syndrome.clone()).0)?.iter().cloned().fold(polys.zero(), add_term);
        let (_, at_erasures) = erasable.reduce(polys.sub(&self.syndrome(&pattern), syndrome));
        Some(at_erasures.terms().map(|(index, value)| (erased[index], value)).fold(pattern, add_term))
    }

    fn fill(
        &self,
        table: &mut Table,
        units: &[(usize, Poly)],
        (syndrome, pattern): (Poly, Vec<(usize, Elem)>),
        more: usize,
    ) {
        poll();
        for (index, (exponent, unit)) in units.iter().enumerate().take_while(|_| more > 0) {
            for value in self.field.elements_from(Int::ONE) {
                let sum = self.polys().add(&syndrome, &self.polys().scale(unit, &value));
                self.fill(
                    table,
                    &units[index + 1..],
                    (sum, [&pattern[..], &[(*exponent, value)]].concat()),
                    more - 1,
                );
            }
        }
        table.insert(syndrome, pattern);
    }
}
