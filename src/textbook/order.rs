//! Orders, from the primes of a number that the order divides.

use super::Trace;
use crate::algebra::integer::factor::Factored;
use crate::algebra::{Elem, Int, Ring};

/// `power` is the element to the `exponent` = `multiple`/`prime`.
pub struct Test {
    pub multiple: Int,
    pub prime: Int,
    pub exponent: Int,
    pub power: Elem,
}

/// Divides `multiple` by each of its primes for as long as the power stays 1.
pub fn order(ring: &Ring, a: &Elem, multiple: &Factored, trace: &mut Trace<Test>) -> Int {
    let mut order = multiple.value();
    for (prime, &times) in &multiple.primes {
        for _ in 0..times {
            let exponent = &order / prime;
            let power = ring.pow(a, &exponent);
            let next = power.is_one().then(|| exponent.clone());
            trace.record(|| Test { multiple: order.clone(), prime: prime.clone(), exponent, power });
            let Some(next) = next else { break };
            order = next;
        }
    }
    order
}

/// Whether a unit has the order `group`: no power to `group`/prime is 1.
pub fn has_full_order(ring: &Ring, a: &Elem, group: &Factored, trace: &mut Trace<Test>) -> bool {
    let (multiple, mut full) = (group.value(), true);
    for prime in group.primes.keys() {
        let exponent = &multiple / prime;
        let power = ring.pow(a, &exponent);
        full &= !power.is_one();
        trace.record(|| Test { multiple: multiple.clone(), prime: prime.clone(), exponent, power });
    }
    full
}
