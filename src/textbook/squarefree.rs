//! The square-free decomposition by repeated gcds, with p-th roots where the derivative vanishes.

use super::Trace;
use crate::algebra::factor::Factors;
use crate::algebra::{Poly, PolyRing};
use num_traits::ToPrimitive;

pub enum Step {
    /// `repeated` = gcd(f, f′), and `simple` = f/`repeated`.
    Differentiate {
        f: Poly,
        derivative: Poly,
        repeated: Poly,
        simple: Poly,
    },
    /// `part` holds the factors of exactly this multiplicity: `simple` over its gcd with `repeated`.
    Peel {
        multiplicity: usize,
        simple: Poly,
        repeated: Poly,
        gcd: Poly,
        part: Poly,
    },
    Root {
        power: Poly,
        root: Poly,
    },
}

/// Of a monic `f`, by rising multiplicity.
pub fn decompose(polys: PolyRing, f: &Poly, trace: &mut Trace<Step>) -> Factors {
    let (mut f, mut scale, mut parts) = (f.clone(), 1, Factors::new());
    while !f.is_constant() {
        let derivative = polys.derivative(&f);
        let mut repeated = polys.gcd(&f, &derivative);
        let mut simple = polys.quotient(&f, &repeated);
        trace.record(|| Step::Differentiate {
            f,
            derivative,
            repeated: repeated.clone(),
            simple: simple.clone(),
        });
        let mut multiplicity = scale;
        while !simple.is_one() {
            let gcd = polys.gcd(&simple, &repeated);
            let (part, rest) = (polys.quotient(&simple, &gcd), polys.quotient(&repeated, &gcd));
            parts.extend((!part.is_one()).then(|| (part.clone(), multiplicity)));
            if !repeated.is_one() || multiplicity > scale {
                trace.record(|| Step::Peel { multiplicity, simple, repeated, gcd: gcd.clone(), part });
            }
            (simple, repeated, multiplicity) = (gcd, rest, multiplicity + scale);
        }
        f = repeated;
        if let Some(p) = polys.ring.characteristic().to_usize().filter(|_| !f.is_one()) {
            let root = polys.pth_root(&f, p);
            trace.record(|| Step::Root { power: f, root: root.clone() });
            (f, scale) = (root, scale * p);
        }
    }
    parts.sort_by_key(|part| part.1);
    parts
}
