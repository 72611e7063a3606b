//! Discrete logarithms: Pohlig and Hellman's reduction to prime order, then baby steps and giant steps,
//! or Pollard's rho where their table would be large.

use crate::algebra::control::{poll, report};
use crate::algebra::domain::{Integers, crt};
use crate::algebra::kernel::word::WordMod;
use crate::algebra::random::Random;
use crate::algebra::ring::{Scalars, with_scalars};
use crate::algebra::{Elem, Element, Error, Int, IntExt, Result, Ring};
use num_traits::ToPrimitive;
use std::collections::HashMap;
use std::hash::{Hash, Hasher};

/// Baby steps and giant steps cover exponents below 2^this, with a table of its square root.
const TABLE_RANGE_BITS: usize = 32;
/// Rho takes some 2^30 steps at this size of prime: a minute or more.
const RHO_BITS: usize = 60;

impl Ring {
    /// The least k ≥ 0 with base^k = a.
    pub(crate) fn log(&self, a: &Elem, base: &Elem) -> Result<Int> {
        let order = self.order(base)?;
        let n = order.value();
        let not_a_power = || {
            let error = Error::undefined("@ is not a power of @, which has order @")
                .about(Element::of(self, a.clone()));
            error.about(Element::of(self, base.clone())).about(n.clone())
        };
        if !self.pow(a, &n).is_one() {
            return Err(not_a_power());
        }
        let mut congruences = Vec::new();
        for (p, &e) in &order.primes {
            let cofactor = &n / p.to_the(e);
            let (g, mut rest) = (self.pow(base, &cofactor), self.pow(a, &cofactor));
            let (of_order_p, mut undo) = (self.pow(&g, &p.to_the(e - 1)), self.inv(&g)?);
            let mut known = Int::ZERO;
            for place in 0..e {
                let target = self.pow(&rest, &p.to_the(e - 1 - place));
                let digit = self.prime_log(&target, &of_order_p, p)?.ok_or_else(not_a_power)?;
                (rest, undo) = (self.mul(&rest, &self.pow(&undo, &digit)), self.pow(&undo, p));
                known += digit * p.to_the(place);
            }
            congruences.push((known, p.to_the(e)));
        }
        Some(crt(Integers, &congruences, |_| ())?).filter(|k| self.pow(base, k) == *a).ok_or_else(not_a_power)
    }

    fn prime_log(&self, a: &Elem, base: &Elem, p: &Int) -> Result<Option<Int>> {
        let range = p.to_u64().unwrap_or(u64::MAX).min(1 << TABLE_RANGE_BITS);
        match self.small_log(a, base, range) {
            Some(k) => Ok(Some(k.into())),
            None if p.bits() <= TABLE_RANGE_BITS => Ok(None),
            None if p.bits() <= RHO_BITS => {
                let order = WordMod::new(p.to_u64().unwrap_or(0));
                Ok(with_scalars!(self, s => self.rho(s, a, base, order)).map(Int::from))
            }
            None => Err(Error::too_large(format!(
                "this logarithm is too large: the order of the base has a prime factor of {} bits, and the limit is {RHO_BITS}",
                p.bits()
            ))),
        }
    }

    /// The least exponent below about `range`, if there is one.
    fn small_log(&self, a: &Elem, base: &Elem, range: u64) -> Option<u64> {
        let steps = range.isqrt() + 1;
        let mut babies = HashMap::new();
        for (j, power) in (0..steps).zip(self.powers(base)) {
            if power == *a {
                return Some(j);
            }
            babies.entry(power).or_insert(j);
        }
        let giant = self.try_inv(&self.pow(base, &steps.into()))?;
        (0..steps)
            .zip(self.powers(&giant))
            .find_map(|(i, power)| Some(i * steps + babies.get(&self.mul(a, &power))?))
    }

    /// Teske's walk on base^i·a^j, which remembers only the rare points whose hash ends in many zeros.
    fn rho<S: Scalars>(&self, s: &S, a: &Elem, base: &Elem, order: WordMod) -> Option<u64> {
        let mut random = Random::default();
        let mut random_point = || {
            let (i, j) = (random.word_below(order.n), random.word_below(order.n));
            (s.import(&self.mul(&self.pow(base, &i.into()), &self.pow(a, &j.into()))), i, j)
        };
        let (expected, rarity) = (2 * order.n.isqrt(), (1u64 << (order.n.ilog2() / 4)) - 1);
        for _ in 0..8 {
            let jumps: [_; 64] = std::array::from_fn(|_| random_point());
            let ((mut point, mut i, mut j), mut seen) = (random_point(), HashMap::new());
            for step in 0..16 * expected {
                let hash = mixed(&point);
                if hash >> 6 & rarity == 0 {
                    report("searching for a logarithm", step, expected);
                    match seen.insert(point.clone(), (i, j)) {
                        Some((i0, j0)) if j0 != j => {
                            return Some(order.mul(order.sub(i0, i), order.inverse(order.sub(j, j0))?));
                        }
                        Some(_) => break,
                        None => {}
                    }
                }
                poll();
                let jump = &jumps[hash as usize % 64];
                (point, i, j) = (s.mul(&point, &jump.0), order.add(i, jump.1), order.add(j, jump.2));
            }
        }
        None
    }
}

/// A hash far cheaper than the standard one, which would cost more than the step it steers.
#[inline]
fn mixed(item: &impl Hash) -> u64 {
    struct Mixer(u64);
    impl Hasher for Mixer {
        fn write(&mut self, bytes: &[u8]) {
            for chunk in bytes.as_chunks().0 {
                self.0 = self.0.rotate_left(5) ^ u64::from_le_bytes(*chunk);
            }
        }
        fn finish(&self) -> u64 {
            Random(self.0).word()
        }
    }
    let mut mixer = Mixer(0);
    item.hash(&mut mixer);
    mixer.finish()
}
