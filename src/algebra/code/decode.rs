//! Correcting errors and erasures, up to the code's bound and never beyond it.

use super::sequence::massey;
use super::{Code, Roots};
use crate::algebra::{Elem, Error, Poly, Result};

pub struct Decoding {
    /// The received word minus the codeword.
    pub errors: Poly,
    pub message: Poly,
    /// Absent when a syndrome table did the work.
    pub locating: Option<Locating>,
}

/// The stages of the algebraic decoder, over the field of the roots.
pub struct Locating {
    pub syndromes: Vec<Elem>,
    pub erasure_locator: Poly,
    /// Π (1 − α^e·x) over the exponents e of errors and erasures.
    pub locator: Poly,
    pub evaluator: Poly,
    /// Each such exponent with the value of its error, highest first.
    pub values: Vec<(usize, Elem)>,
}

impl Code {
    /// The exact distance of a plain code, if it beats the roots' bound and a table can reach it.
    pub fn table_distance(&self) -> Option<usize> {
        (!self.is_built_from_roots())
            .then(|| self.quick_distance())?
            .filter(|&distance| self.table_fits((distance - 1) / 2))
    }

    /// e errors and f erasures are corrected when 2e + f is less than this.
    pub fn decoding_distance(&self) -> usize {
        self.table_distance().unwrap_or_else(|| self.root_bound())
    }

    /// `erased` holds distinct exponents below the length.
    pub fn decode(&self, word: &Poly, erased: &[usize]) -> Result<Decoding> {
        let (polys, bound) = (self.polys(), self.decoding_distance() - 1);
        let Some(errors) = bound.checked_sub(erased.len()).map(|spare| spare / 2) else {
            return Err(Error::undefined(format!(
                "cannot decode: this code fills at most {bound} erasures, not {}",
                erased.len()
            )));
        };
        let found = match (&self.roots, self.table_distance()) {
            (Some(roots), None) => {
                self.locate(roots, word, erased).map(|(pattern, stages)| (pattern, Some(stages)))
            }
            (None, None) => Some((polys.zero(), None)),
            _ => self.look_up(&self.syndrome(word), erased, errors).map(|pattern| (pattern, None)),
        };
        // Whatever the decoder proposes must lead to a codeword, and lie within the bound.
        let sound = |(pattern, _): &(Poly, _)| {
            let at_erasures = erased.iter().filter(|&&exponent| !pattern.coeff(exponent).is_zero()).count();
            pattern.weight() - at_erasures <= errors && self.syndrome(&polys.sub(word, pattern)).is_zero()
        };
        let (pattern, locating) = found.filter(sound).ok_or_else(|| {
            let beside = if erased.is_empty() { "" } else { " outside the erasures" };
            Error::undefined(format!("cannot decode: every codeword differs from this word in more than {errors} of its places{beside}"))
        })?;
        Ok(Decoding {
            message: polys.sub(word, &pattern).shifted_down(self.redundancy()),
            errors: pattern,
            locating,
        })
    }

    /// Berlekamp–Massey on Forney's syndromes, Chien's search, and Forney's formula.
    fn locate(&self, roots: &Roots, word: &Poly, erased: &[usize]) -> Option<(Poly, Locating)> {
        let (field, polys) = (&roots.field, roots.field.polys());
        let power = |exponent: usize| field.pow(&roots.alpha, &exponent.into());
        let syndromes: Vec<Elem> = (0..roots.count)
            .map(|j| self.polys().evaluate_in(field, word, &power(roots.first + j)))
            .collect();
        let series = polys.of_coeffs(syndromes.iter().cloned());
        let factors: Vec<Poly> =
            erased.iter().map(|&e| polys.of_coeffs([Elem::ONE, field.neg(&power(e))])).collect();
        let erasure_locator = polys.product(&factors);
        let without_erasures: Vec<Elem> =
            polys.mul(&series, &erasure_locator).padded(roots.count).skip(erased.len()).collect();
        let locator = polys.mul(&massey(field, &without_erasures, |_| ()).connection, &erasure_locator);
        let (evaluator, slope) =
            (polys.mul(&series, &locator).slice(0..roots.count), polys.derivative(&locator));
        let (inverse, mut values, mut pattern) =
            (field.field_inv(&roots.alpha), Vec::new(), self.polys().zero());
        for (exponent, point) in field.powers(&inverse).take(self.length).enumerate() {
            if polys.evaluate(&locator, &point).is_zero() {
                // With X = α^e and z = 1/X, the value is −X^(1 − first)·Ω(z)/Λ′(z).
                let numerator =
                    field.mul(&field.pow(&point, &roots.first.into()), &polys.evaluate(&evaluator, &point));
                let denominator = field.mul(&point, &polys.evaluate(&slope, &point));
                let value = field
                    .lower(&self.field, &field.neg(&field.mul(&numerator, &field.try_inv(&denominator)?)))?;
                pattern = self.polys().add_shifted(pattern, &self.polys().constant(value.clone()), exponent);
                values.push((exponent, value));
            }
        }
        values.reverse();
        Some((pattern, Locating { syndromes, erasure_locator, locator, evaluator, values }))
    }
}
