//! Linear recurrences: running one, and finding the shortest that fits a sequence.

use crate::algebra::control::poll;
use crate::algebra::{Elem, Error, Poly, Polynomial, Result, Ring, limits};

/// `count` terms of the recurrence with characteristic polynomial `f`, oldest first.
pub fn lfsr(f: &Polynomial, start: &[Elem], count: usize) -> Result<Vec<Elem>> {
    let (ring, monic) = (f.ring(), f.polys().monic(f.poly())?);
    if monic.is_zero() {
        return Err(Error::undefined("the zero polynomial defines no recurrence"));
    }
    if start.len() != monic.degree() {
        let (needed, given) = (monic.degree(), start.len());
        return Err(Error::undefined(format!(
            "a register of degree {needed} starts with {needed} terms, not {given}"
        )));
    }
    limits::listing(&count.into(), ring.entry_bytes())?;
    let taps: Vec<_> = monic.slice(0..start.len()).terms().collect();
    let mut terms = start.to_vec();
    for oldest in 0..count.saturating_sub(start.len()) {
        poll();
        terms.push(
            taps.iter().fold(Elem::ZERO, |sum, (i, c)| ring.sub(&sum, &ring.mul(c, &terms[oldest + i]))),
        );
    }
    terms.truncate(count);
    Ok(terms)
}

/// Σ cᵢ·s(n − i) = 0 for n ≥ `length`, where the connection polynomial Σ cᵢ·x^i has c₀ = 1.
#[derive(Clone)]
pub struct Register {
    pub connection: Poly,
    pub length: usize,
}

impl Register {
    pub fn characteristic(&self) -> Poly {
        self.connection.reversed(self.length + 1)
    }
}

/// The Berlekamp–Massey algorithm over a field. `observe` sees each discrepancy and the register after it.
pub fn massey(ring: &Ring, sequence: &[Elem], mut observe: impl FnMut((&Elem, &Register))) -> Register {
    let polys = ring.polys();
    // Beside each connection polynomial C goes the unread part of the series C·S, read from its end,
    // so that a discrepancy is a coefficient to look up.
    let mut register = Register { connection: polys.one(), length: 0 };
    let mut series = polys.of_coeffs(sequence.iter().rev().cloned());
    // As they were before the length last changed, divided by their discrepancy; the series is lined
    // up with the term at which that happened.
    let (mut earlier, mut earlier_series, mut changed_at) = (polys.one(), series.clone(), sequence.len());
    for (n, place) in (0..sequence.len()).rev().enumerate() {
        poll();
        let discrepancy = series.coeff(place);
        if !discrepancy.is_zero() {
            let gap = changed_at - place;
            let connection =
                polys.sub_multiple(register.connection.clone(), &discrepancy, &earlier.shifted_up(gap));
            let rest = polys.sub_multiple(
                series.slice(0..place),
                &discrepancy,
                &earlier_series.slice(gap..gap + place),
            );
            if 2 * register.length <= n {
                let inverse = ring.field_inv(&discrepancy);
                (earlier, earlier_series) =
                    (polys.scale(&register.connection, &inverse), polys.scale(&series, &inverse));
                (changed_at, register.length) = (place, n + 1 - register.length);
            }
            (register.connection, series) = (connection, rest);
        }
        observe((&discrepancy, &register));
    }
    register
}
