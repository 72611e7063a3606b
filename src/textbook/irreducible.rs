//! Tests for irreducibility, of a monic polynomial of degree 2 or more over a field.

use super::Trace;
use crate::algebra::control::poll;
use crate::algebra::integer::prime_divisors;
use crate::algebra::poly::Modulus;
use crate::algebra::{Elem, Int, IntExt, Poly, PolyRing};

/// Up to this size, trying every element of a field is what one does by hand.
pub const SEARCHED_FIELD_SIZE: usize = 32;

pub fn is_searched(polys: PolyRing) -> bool {
    *polys.ring.size() <= Int::from(SEARCHED_FIELD_SIZE)
}

/// The monic irreducibles in order of number, without end.
pub fn irreducibles(polys: PolyRing) -> impl Iterator<Item = Poly> {
    let of_degree = move |degree: usize| {
        let first = polys.ring.size().to_the(degree);
        let end = &first + &first;
        std::iter::successors(Some(first), move |number| Some(number + Int::ONE).filter(|next| *next < end))
    };
    (1..).flat_map(of_degree).map(move |number| polys.nth(&number)).filter(move |f| {
        poll();
        polys.is_irreducible(f)
    })
}

pub struct Division {
    pub divisor: Poly,
    pub quotient: Poly,
    pub remainder: Poly,
}

pub fn by_trial(polys: PolyRing, f: &Poly, trace: &mut Trace<Division>) -> bool {
    irreducibles(polys).take_while(|divisor| 2 * divisor.degree() <= f.degree()).all(|divisor| {
        let (quotient, remainder) = polys.div_rem(f, &divisor);
        let passes = !remainder.is_zero();
        trace.record(|| Division { divisor, quotient, remainder });
        passes
    })
}

/// Each element of a small field with the value of `f` there.
pub fn values(polys: PolyRing, f: &Poly) -> Vec<[Elem; 2]> {
    polys
        .ring
        .elements_from(Int::ZERO)
        .map(|a| [polys.evaluate(f, &a), a])
        .map(|[value, a]| [a, value])
        .collect()
}

/// `difference` is x^(q^`index`) − x modulo f, and `gcd` what it shares with f, where that is asked.
pub struct FrobeniusStep {
    pub index: usize,
    pub difference: Poly,
    pub gcd: Option<Poly>,
}

/// x^(q^i) − x modulo f, for i = 1, 2, …
fn differences(modulus: &Modulus) -> impl Iterator<Item = (usize, Poly)> {
    let powers = std::iter::repeat(()).scan(modulus.x(), |power, ()| {
        *power = modulus.pow(power, modulus.ring().size());
        Some(modulus.polys().sub(power, &modulus.x()))
    });
    (1..).zip(powers)
}

/// The stages that the gcd test reached.
pub struct GcdTest {
    /// Empty in a large field, where the first gcd looks for roots.
    pub values: Vec<[Elem; 2]>,
    /// f′ and gcd(f, f′).
    pub derivative: Option<[Poly; 2]>,
    pub steps: Trace<FrobeniusStep>,
    pub verdict: bool,
}

pub fn by_gcds(polys: PolyRing, f: &Poly, steps: Trace<FrobeniusStep>) -> GcdTest {
    let values = if is_searched(polys) { values(polys, f) } else { Vec::new() };
    let mut test = GcdTest { values, derivative: None, steps, verdict: false };
    if test.values.iter().any(|[_, value]| value.is_zero()) {
        return test;
    }
    let derivative = polys.derivative(f);
    let common = polys.gcd(f, &derivative);
    if !test.derivative.insert([derivative, common])[1].is_one() {
        return test;
    }
    let modulus = Modulus::new(polys.ring, f.clone());
    let mut untested = differences(&modulus).take(f.degree() / 2).skip(usize::from(is_searched(polys)));
    test.verdict = untested.all(|(index, difference)| {
        let gcd = polys.gcd(f, &difference);
        let passes = gcd.is_one();
        test.steps.record(|| FrobeniusStep { index, difference, gcd: Some(gcd) });
        passes
    });
    test
}

/// f divides x^(q^n) − x, and is coprime to x^(q^(n/r)) − x for each prime r that divides n.
pub fn by_rabin(polys: PolyRing, f: &Poly, trace: &mut Trace<FrobeniusStep>) -> bool {
    let (n, modulus) = (f.degree(), Modulus::new(polys.ring, f.clone()));
    let primes = prime_divisors(n);
    differences(&modulus).take(n).all(|(index, difference)| {
        let gcd = primes.iter().any(|r| index * r == n).then(|| polys.gcd(f, &difference));
        let passes = if index == n { difference.is_zero() } else { gcd.as_ref().is_none_or(Poly::is_one) };
        trace.record(|| FrobeniusStep { index, difference, gcd });
        passes
    })
}
