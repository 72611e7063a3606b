//! The working of finding roots.

use super::page::{Page, counted, say};
use crate::algebra::poly::Modulus;
use crate::algebra::{Elem, Polynomial, Result};
use crate::textbook::irreducible::{is_searched, values};

impl Page {
    /// The distinct roots in the ring of the coefficients, in order of number.
    pub fn roots(&self, f: &Polynomial) -> Result<Vec<Elem>> {
        let (ring, polys) = (f.ring(), f.polys());
        if f.poly().is_constant() || !ring.is_finite() {
            let roots = polys.roots(f.poly())?;
            say!(self, "A constant other than 0 has no root.");
            return Ok(roots);
        }
        if is_searched(polys) || !ring.is_field() {
            let roots = polys.roots(f.poly())?;
            say!(
                self,
                "Let $f = {}$, and try each element of ${}$.",
                self.poly(polys, f.poly()),
                self.printer().short_ring(ring)
            );
            self.value_table(polys, &values(polys, f.poly()));
            say!(self, "The value is 0 at {}.", counted(roots.len(), "element"));
            return Ok(roots);
        }
        let f = self.introduce(f, "finding roots")?;
        let modulus = Modulus::new(ring, f.clone());
        let difference = polys.sub(&modulus.pow(&modulus.x(), ring.size()), &modulus.x());
        let linear = polys.gcd(&f, &difference);
        say!(
            self,
            "Each element is a simple root of $h = {}$, so $gcd(f, h)$ has just the roots of $f$.",
            self.field_equation(ring, 1)
        );
        say!(self, 1 => "$h mod f = {}$", self.poly(polys, &difference));
        say!(self, 1 => "$gcd(f, h) = {}$", self.poly(polys, &linear));
        say!(self, "So $f$ has {}.", counted(linear.degree(), "root"));
        let factors = if linear.is_one() { Vec::new() } else { self.equal_degree(polys, &linear, 1) };
        let mut roots: Vec<Elem> = factors.iter().map(|factor| ring.neg(&factor.coeff(0))).collect();
        roots.sort_unstable();
        if !roots.is_empty() {
            say!(self, "A factor $x - c$ gives the root $c$.");
        }
        Ok(roots)
    }
}
