//! Berlekamp's algorithm, for a monic square-free polynomial over a field.

use super::Trace;
use super::irreducible::is_searched;
use crate::algebra::control::poll;
use crate::algebra::matrix::Span;
use crate::algebra::poly::Modulus;
use crate::algebra::{Elem, Int, Matrix, Poly, PolyRing, Result};

/// Q, whose column j is x^(qj) modulo `f`.
pub fn matrix(polys: PolyRing, f: &Poly) -> Result<Matrix> {
    let n = f.degree();
    Matrix::check_size(polys.ring, n, n)?;
    if n == 0 {
        return Matrix::zeros(polys.ring, 0, 0);
    }
    let modulus = Modulus::new(polys.ring, f.clone());
    let step = modulus.pow(&modulus.x(), polys.ring.size());
    let columns = std::iter::successors(Some(polys.one()), |column| Some(modulus.mul(column, &step)));
    Ok(Matrix::of_rows(polys.ring, n, columns.take(n).inspect(|_| poll()).collect()).transpose())
}

/// The h with h^q ≡ h modulo f.
pub struct Kernel {
    pub q: Matrix,
    /// Q − I in reduced echelon form.
    pub reduced: Matrix,
    pub basis: Vec<Poly>,
}

pub fn kernel(polys: PolyRing, f: &Poly) -> Result<Kernel> {
    let q = matrix(polys, f)?;
    let (reduced, pivots) = q.plus(&Matrix::identity(polys.ring, f.degree())?, true)?.rref()?;
    Ok(Kernel { basis: reduced.kernel_of_reduced(&pivots)?, q, reduced })
}

/// `gcd` = gcd(`g`, `h` − `a`).
pub struct Refinement {
    pub g: Poly,
    pub h: Poly,
    pub a: Elem,
    pub gcd: Poly,
}

/// The irreducible factors of `f`: as many as `basis` has members.
pub fn refine(polys: PolyRing, f: &Poly, basis: &[Poly], trace: &mut Trace<Refinement>) -> Result<Vec<Poly>> {
    let mut factors = vec![f.clone()];
    for h in basis.iter().filter(|h| !h.is_constant()) {
        for g in factors.clone() {
            if factors.len() == basis.len() || polys.rem(h, &g).is_constant() {
                continue;
            }
            factors.retain(|other| *other != g);
            for a in constants_to_try(polys, &g, h)? {
                let gcd = polys.gcd(&g, &polys.sub(h, &polys.constant(a.clone())));
                factors.extend((!gcd.is_one()).then(|| gcd.clone()));
                trace.record(|| Refinement { g: g.clone(), h: h.clone(), a, gcd });
            }
        }
    }
    factors.sort_unstable();
    Ok(factors)
}

/// All of a small field. In a large one, only the roots of the minimal polynomial of h modulo g can give
/// a factor (Zassenhaus).
fn constants_to_try(polys: PolyRing, g: &Poly, h: &Poly) -> Result<Vec<Elem>> {
    if is_searched(polys) {
        return Ok(polys.ring.elements_from(Int::ZERO).collect());
    }
    let modulus = Modulus::new(polys.ring, g.clone());
    let h = modulus.reduce(h.clone());
    let powers = std::iter::successors(Some(polys.one()), |power| Some(modulus.mul(power, &h)));
    polys.roots(&Span::first_dependence(polys.ring, powers))
}
