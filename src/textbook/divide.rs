//! Long division, and Euclid's algorithm built on it.

use super::Trace;
use crate::algebra::domain::{self, Domain};
use crate::algebra::{Poly, PolyRing, Result};

/// `subtracted` = `term`·divisor is taken from what was left, and leaves `remainder`.
pub struct Subtraction {
    pub term: Poly,
    pub subtracted: Poly,
    pub remainder: Poly,
}

pub fn long_division(
    polys: PolyRing,
    a: &Poly,
    b: &Poly,
    trace: &mut Trace<Subtraction>,
) -> Result<(Poly, Poly)> {
    let inverse = polys.leading_inverse(b)?;
    let (mut quotient, mut remainder) = (polys.zero(), a.clone());
    while remainder.len() >= b.len() {
        let (c, shift) = (polys.ring.mul(&remainder.leading(), &inverse), remainder.len() - b.len());
        let (subtracted, c) = (polys.scale(b, &c).shifted_up(shift), polys.constant(c));
        remainder = polys.sub(&remainder, &subtracted);
        quotient = polys.add_shifted(quotient, &c, shift);
        trace.record(|| Subtraction { term: c.shifted_up(shift), subtracted, remainder: remainder.clone() });
    }
    Ok((quotient, remainder))
}

/// A row [r, s, t] with r = sa + tb: the row two above, minus `quotient` times the row above.
pub struct EuclidRow<T> {
    pub quotient: T,
    pub row: [T; 3],
}

/// [g, s, t], and the last non-zero remainder, of which g is the monic or positive multiple.
pub fn euclid<D: Domain>(
    domain: D,
    a: &D::Item,
    b: &D::Item,
    trace: &mut Trace<EuclidRow<D::Item>>,
) -> Result<([D::Item; 3], D::Item)> {
    let zero = domain.constant(0);
    let mut last = if *b == zero { a.clone() } else { b.clone() };
    let bezout = domain::euclid(domain, a, b, |quotient, row| {
        trace.record(|| EuclidRow { quotient: quotient.clone(), row: row.clone() });
        if row[0] != zero {
            last = row[0].clone();
        }
    })?;
    Ok((bezout, last))
}
