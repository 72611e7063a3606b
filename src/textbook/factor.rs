//! Factoring a monic polynomial by trial division, and the two stages of Cantor and Zassenhaus.

use super::Trace;
use super::irreducible::{Division, irreducibles};
use crate::algebra::control::poll;
use crate::algebra::factor::Factors;
use crate::algebra::poly::Modulus;
use crate::algebra::random::Random;
use crate::algebra::{IntExt, Poly, PolyRing};

/// The trace pairs each division with its dividend.
pub fn by_trial(polys: PolyRing, f: &Poly, trace: &mut Trace<(Poly, Division)>) -> Factors {
    let (mut rest, mut found) = (f.clone(), Vec::new());
    for divisor in irreducibles(polys) {
        if 2 * divisor.degree() > rest.degree() {
            break;
        }
        while 2 * divisor.degree() <= rest.degree() {
            let (quotient, remainder) = polys.div_rem(&rest, &divisor);
            let next = remainder.is_zero().then(|| quotient.clone());
            trace.record(|| (rest.clone(), Division { divisor: divisor.clone(), quotient, remainder }));
            let Some(next) = next else { break };
            found.push(divisor.clone());
            rest = next;
        }
    }
    found.extend((!rest.is_one()).then_some(rest));
    found.chunk_by(|a, b| a == b).map(|run| (run[0].clone(), run.len())).collect()
}

/// How often each of these irreducibles divides `f`.
pub fn with_multiplicities(polys: PolyRing, f: &Poly, irreducibles: Vec<Poly>) -> Factors {
    let mut rest = f.clone();
    let count = |factor: Poly| {
        let mut multiplicity = 0;
        while let Some((quotient, _)) =
            Some(polys.div_rem(&rest, &factor)).filter(|division| division.1.is_zero())
        {
            poll();
            (rest, multiplicity) = (quotient, multiplicity + 1);
        }
        (factor, multiplicity)
    };
    irreducibles.into_iter().map(count).collect()
}

/// `gcd` = gcd(`rest`, `difference`), where `difference` is x^(q^`degree`) − x modulo `rest`.
pub struct DegreeStep {
    pub degree: usize,
    pub rest: Poly,
    pub difference: Poly,
    pub gcd: Poly,
}

/// (the product of the factors of one degree, that degree), of a square-free `f`.
pub fn distinct_degree(polys: PolyRing, f: &Poly, trace: &mut Trace<DegreeStep>) -> Vec<(Poly, usize)> {
    let (mut modulus, mut power, mut products) = (Modulus::new(polys.ring, f.clone()), polys.x(), Vec::new());
    for degree in 1.. {
        if 2 * degree > modulus.degree() {
            break;
        }
        power = modulus.pow(&modulus.reduce(power), polys.ring.size());
        let difference = polys.sub(&power, &polys.x());
        let gcd = polys.gcd(modulus.poly(), &difference);
        trace.record(|| DegreeStep { degree, rest: modulus.poly().clone(), difference, gcd: gcd.clone() });
        if gcd == *modulus.poly() {
            products.push((gcd, degree));
            return products;
        }
        if !gcd.is_one() {
            modulus = Modulus::new(polys.ring, polys.quotient(modulus.poly(), &gcd));
            products.push((gcd, degree));
        }
    }
    products.push((modulus.poly().clone(), modulus.degree()));
    products
}

/// `gcd` = gcd(`g`, `separator`), where `separator` was made from the random `h`.
pub struct Attempt {
    pub g: Poly,
    pub h: Poly,
    pub separator: Poly,
    pub gcd: Poly,
}

/// Splits a product of distinct irreducibles of one degree.
pub fn equal_degree(polys: PolyRing, product: &Poly, degree: usize, trace: &mut Trace<Attempt>) -> Vec<Poly> {
    let (mut pending, mut factors, mut random) = (vec![product.clone()], Vec::new(), Random::default());
    while let Some(g) = pending.pop() {
        if g.degree() == degree {
            factors.push(g);
            continue;
        }
        let (modulus, h) = (Modulus::new(polys.ring, g.clone()), polys.random(g.degree(), &mut random));
        if h.is_constant() {
            pending.push(g);
            continue;
        }
        let separator = if polys.ring.has_characteristic_two() {
            let terms = 1..polys.ring.absolute_degree() * degree;
            terms.inspect(|_| poll()).fold(h.clone(), |sum, _| polys.add(&modulus.square(&sum), &h))
        } else {
            polys.sub(&modulus.pow(&h, &(polys.ring.size().to_the(degree) >> 1)), &polys.one())
        };
        let gcd = polys.gcd(&g, &separator);
        pending.extend([polys.quotient(&g, &gcd), gcd.clone()].into_iter().filter(|part| !part.is_one()));
        trace.record(|| Attempt { g, h, separator, gcd });
    }
    factors.sort_unstable();
    factors
}
