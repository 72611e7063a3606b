//! Finding and counting the monic irreducible and primitive polynomials of a degree.

use super::sieve;
use crate::algebra::control::poll;
use crate::algebra::integer::factor::Effort;
use crate::algebra::integer::{gcd, group_order, moebius_terms, prime_divisors};
use crate::algebra::{Elem, Error, Int, IntExt, Poly, Result, Ring, limits};
use num_traits::ToPrimitive;
use std::ops::ControlFlow;

#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Irreducible,
    Primitive,
}

fn check_request(field: &Ring, n: usize) -> Result<()> {
    field.require_field("a search for polynomials")?;
    if n == 0 {
        return Err(Error::undefined("the degree must be 1 or more: a constant is not irreducible"));
    }
    field.check_extension(n as f64)
}

pub fn count(field: &Ring, wanted: Wanted, n: usize) -> Result<Int> {
    check_request(field, n)?;
    let roots = match wanted {
        Wanted::Irreducible => moebius_terms(n)
            .into_iter()
            .map(|(d, plus)| field.size().to_the(d) * if plus { 1 } else { -1 })
            .sum(),
        Wanted::Primitive => {
            group_order::power_minus_one(field.characteristic(), field.absolute_degree() * n, Effort::Full)
                .complete()?
                .phi()
        }
    };
    Ok::<Int, _>(roots).map(|roots| roots / n)
}

/// The one of smallest number, with exactly `terms` terms if that is given.
pub fn smallest(field: &Ring, wanted: Wanted, n: usize, terms: Option<usize>) -> Result<Poly> {
    check_request(field, n)?;
    let search = Search::new(field, wanted, n, terms);
    search.first()?.ok_or_else(|| {
        let kind = if wanted == Wanted::Primitive { "primitive" } else { "irreducible" };
        let terms = terms.unwrap_or(0);
        Error::undefined(format!("no {kind} polynomial of degree {n} over @ has exactly {terms} terms"))
            .about(field.clone())
    })
}

/// All of them, in order of number.
pub fn all(field: &Ring, wanted: Wanted, n: usize, terms: Option<usize>) -> Result<Vec<Poly>> {
    check_request(field, n)?;
    let bytes = 96.0 + n as f64 * field.entry_bytes();
    let mut found = Vec::new();
    let Some(terms) = terms else {
        limits::listing(&count(field, Wanted::Irreducible, n)?, bytes)?;
        for f in sieve::irreducibles(field, n) {
            if wanted == Wanted::Irreducible || field.polys().irreducible_is_primitive(f.clone())? {
                found.push(f);
            }
        }
        return Ok(found);
    };
    if terms <= n + 1 {
        // About one in n of the candidates is irreducible.
        let places: f64 = (2..terms).map(|k| (n + 1 - k) as f64 / (k - 1) as f64).map(f64::log2).sum();
        let candidates = (places + terms.saturating_sub(1) as f64 * (field.size() - Int::ONE).log2()).exp2();
        limits::listing(&Int::from((candidates / n as f64) as u64), bytes)?;
    }
    let visit = &mut |f| {
        found.push(f);
        ControlFlow::Continue(())
    };
    Search::new(field, wanted, n, Some(terms)).run(visit)?;
    Ok(found)
}

/// Tries candidates in order of number, and passes over whole families that are known to fail. In a
/// large field each such family is too long to try.
struct Search<'a> {
    field: &'a Ring,
    wanted: Wanted,
    n: usize,
    terms: Option<usize>,
}

type Visit<'a> = dyn FnMut(Poly) -> ControlFlow<()> + 'a;

impl<'a> Search<'a> {
    fn new(field: &'a Ring, wanted: Wanted, n: usize, terms: Option<usize>) -> Self {
        Self { field, wanted, n, terms }
    }

    fn first(&self) -> Result<Option<Poly>> {
        let mut first = None;
        self.run(&mut |f| {
            first = Some(f);
            ControlFlow::Break(())
        })?;
        Ok(first)
    }

    fn run(&self, visit: &mut Visit) -> Result<()> {
        let (polys, n) = (self.field.polys(), self.n);
        let leading = polys.monomial(Elem::ONE, n);
        if n == 1
            && self.wanted == Wanted::Irreducible
            && self.terms.is_none_or(|k| k == 1)
            && visit(leading.clone()).is_break()
        {
            return Ok(());
        }
        // Over GF(2), a polynomial with an even number of terms has the root 1.
        let possible =
            |&k: &usize| (2..=n + 1).contains(&k) && !(self.field.is_binary() && n > 1 && k % 2 == 0);
        if self.terms.as_ref().is_none_or(possible) {
            limits::check_count_of(
                "the number of terms",
                self.terms.unwrap_or(0) as f64,
                MAX_TERMS,
                "terms",
            )?;
            let _ = self.extend(&leading, n, self.terms.map(|k| k - 2), visit)?;
        }
        Ok(())
    }

    /// Adds `middle` more terms (any number, if none) between x^`below` and the constant term.
    fn extend(
        &self,
        upper: &Poly,
        below: usize,
        middle: Option<usize>,
        visit: &mut Visit,
    ) -> Result<ControlFlow<()>> {
        let (polys, done) = (self.field.polys(), Ok(ControlFlow::Break(())));
        if middle.is_none_or(|count| count == 0) && self.try_constants(upper, visit)?.is_break() {
            return done;
        }
        if middle != Some(0) {
            for exponent in middle.unwrap_or(1)..below {
                if self.only_leads_to_affine(upper, exponent) {
                    continue;
                }
                for c in self.field.elements_from(Int::ONE) {
                    let longer = polys.add_shifted(upper.clone(), &polys.constant(c), exponent);
                    if self.extend(&longer, exponent, middle.map(|count| count - 1), visit)?.is_break() {
                        return done;
                    }
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Whether each exponent of `upper`, and each up to `exponent`, is a power of p. The roots of such a
    /// polynomial plus a constant form an affine space, which an affine map such as Frobenius's goes round
    /// in one cycle only if it has p or 4 points (Agou). So any of another degree is reducible.
    fn only_leads_to_affine(&self, upper: &Poly, exponent: usize) -> bool {
        let Some(p) = self.field.characteristic().to_usize() else { return false };
        let mut exponents = (1..=exponent).chain(upper.terms().map(|term| term.0));
        self.n != p && self.n != 4 && exponents.all(|k| p.pow(k.ilog(p)) == k)
    }

    fn try_constants(&self, upper: &Poly, visit: &mut Visit) -> Result<ControlFlow<()>> {
        let polys = self.field.polys();
        let Some(first) = self.first_constant(upper) else { return Ok(ControlFlow::Continue(())) };
        for c in self.field.elements_from(first) {
            poll();
            let f = polys.add(upper, &polys.constant(c));
            let passes = polys.is_irreducible(&f)
                && (self.wanted == Wanted::Irreducible || polys.irreducible_is_primitive(f.clone())?);
            if passes && visit(f).is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// The least number that a constant term can have beside `upper`, if any can.
    fn first_constant(&self, upper: &Poly) -> Option<Int> {
        let (field, n) = (self.field, self.n);
        if self.field.polys().derivative(upper).is_zero() {
            return None; // a p-th power
        }
        if field.has_characteristic_two() && n.is_multiple_of(8) && upper.weight() == 2 {
            return None; // by Swan's theorem, such a trinomial has an even number of factors
        }
        let binomial = upper.weight() == 1 && n > 1;
        // x^n − c can be irreducible only if each prime of n divides q − 1, and 4 too if it divides n.
        let divides_group = |r: usize| ((field.size() - Int::ONE) % Int::from(r)).is_zero();
        let allowed =
            || prime_divisors(n).into_iter().all(divides_group) && (!n.is_multiple_of(4) || divides_group(4));
        if binomial && (self.wanted == Wanted::Primitive || !allowed()) {
            return None;
        }
        // With every coefficient in a subfield, a polynomial is not primitive, and it splits if its
        // degree shares a prime with the degree over that subfield.
        let mut subfields = field.tower().filter(|sub| sub.size() < field.size());
        let hopeless = subfields.find(|sub| {
            let index = (field.size() - Int::ONE) / (sub.size() - Int::ONE);
            self.wanted == Wanted::Primitive
                || (binomial && !index.gcd_with(&n.into()).is_one())
                || (gcd(n, field.absolute_degree() / sub.absolute_degree()) > 1
                    && field.polys().lower(sub, upper).is_some())
        });
        let first = hopeless.map_or(Int::ONE, |sub| sub.size().clone());
        Some(first.max(self.first_with_trace(upper).unwrap_or_default()))
    }

    /// x^p − x − c is irreducible exactly when c has a non-zero absolute trace. The trace is linear in
    /// the digits of c, so the least such c is a power of p.
    fn first_with_trace(&self, upper: &Poly) -> Option<Int> {
        let (field, p, polys) = (self.field, self.field.characteristic(), self.field.polys());
        if Int::from(self.n) != *p || *upper != polys.sub(&polys.monomial(Elem::ONE, self.n), &polys.x()) {
            return None;
        }
        let absolute_trace = |c: Elem| field.tower().fold(c, |c, ring| ring.trace(&c));
        (0..field.absolute_degree())
            .map(|k| p.to_the(k))
            .find(|number| !absolute_trace(field.nth(number)).is_zero())
    }
}

/// Each term is one level of recursion.
const MAX_TERMS: usize = 1000;
