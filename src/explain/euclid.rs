//! The workings of Euclid's algorithm, inverses and Chinese remainders.

use super::page::{Page, say};
use crate::algebra::domain::{self, Domain, Integers};
use crate::algebra::{Elem, Int, Poly, PolyRing, Result, Ring};
use crate::render::bracketed;
use crate::textbook::Trace;
use crate::textbook::divide::{self, EuclidRow};

/// A domain whose members can be written on a page.
pub trait Written: Domain {
    /// What a gcd is made by multiplying with a unit.
    const NORMAL: &'static str;

    fn write(self, page: &Page, item: &Self::Item) -> String;

    fn write_factor(self, page: &Page, item: &Self::Item) -> String {
        match self.write(page, item) {
            text if text.starts_with('-') => format!("({text})"),
            text => bracketed(text),
        }
    }
}

impl Written for Integers {
    const NORMAL: &'static str = "positive";

    fn write(self, page: &Page, item: &Int) -> String {
        page.int(item)
    }
}

impl Written for PolyRing<'_> {
    const NORMAL: &'static str = "monic";

    fn write(self, page: &Page, item: &Poly) -> String {
        page.poly(self, item)
    }
}

impl Page {
    /// [g, s, t]. The cofactors are shown only if the algorithm is `extended`.
    pub fn euclid<D: Written>(&self, d: D, a: &D::Item, b: &D::Item, extended: bool) -> Result<[D::Item; 3]> {
        let (mut trace, constant) = (self.trace(), |n| d.constant(n));
        for row in [[a.clone(), constant(1), constant(0)], [b.clone(), constant(0), constant(1)]] {
            trace.record(|| EuclidRow { quotient: constant(0), row });
        }
        let outcome = divide::euclid(d, a, b, &mut trace);
        if extended {
            say!(self, "Let $a = {}$ and $b = {}$.", d.write(self, a), d.write(self, b));
            say!(
                self,
                "Each row is the one two above, minus $q$ times the one above, so $r = s*a + t*b$ holds in every row."
            );
        } else {
            say!(self, "Each $r$ is the remainder of the two above it, and $q$ their quotient.");
        }
        let (columns, mut index) = (if extended { 4 } else { 2 }, 0);
        self.table(&["$q$", "$r$", "$s$", "$t$"][..columns], &trace, |step| {
            index += 1;
            let quotient = if index > 2 { d.write(self, &step.quotient) } else { String::new() };
            std::iter::once(quotient)
                .chain(step.row.iter().map(|entry| d.write(self, entry)))
                .take(columns)
                .collect()
        });
        let ([g, s, t], last) = outcome?;
        if g == last {
            say!(self, "The last remainder before 0 is the gcd, ${}$.", d.write(self, &g));
        } else {
            let (last, unit) = (d.write(self, &last), d.write(self, &d.normalizer(&last)?));
            say!(
                self,
                "The last remainder before 0 is ${last}$. Multiply by ${unit}$ to make it {}: the gcd is ${}$.",
                D::NORMAL,
                d.write(self, &g)
            );
        }
        if extended {
            say!(
                self,
                "So ${} = {}*a + {}*b$.",
                d.write(self, &g),
                d.write_factor(self, &s),
                d.write_factor(self, &t)
            );
        }
        Ok([g, s, t])
    }

    fn inverse_modulo<D: Written>(&self, d: D, a: &D::Item, modulus: &D::Item) -> Result<Option<D::Item>> {
        say!(
            self,
            "To invert ${}$ modulo ${}$, write 1 as a combination of the two.",
            d.write(self, a),
            d.write(self, modulus)
        );
        let [g, _, t] = self.euclid(d, modulus, a, true)?;
        if g != d.constant(1) {
            return Ok(None);
        }
        let inverse = d.divide(&t, modulus)?.1;
        let reduced = if inverse == t { String::new() } else { format!(" ≡ {}", d.write(self, &inverse)) };
        say!(
            self,
            "Modulo $a$ the first product vanishes, so the inverse of $b$ is ${}{reduced}$.",
            d.write(self, &t)
        );
        Ok(Some(inverse))
    }

    pub fn inverse(&self, ring: &Ring, a: &Elem) -> Result<Elem> {
        let found = match ring.modulus() {
            _ if a.is_zero() => None,
            None => self
                .inverse_modulo(Integers, &ring.number(a), ring.characteristic())?
                .map(|n| ring.integer(&n)),
            Some(modulus) if ring.base().is_field() => self
                .inverse_modulo(modulus.polys(), &ring.lift(a), modulus.poly())?
                .map(|f| ring.class_of_reduced(f)),
            Some(_) => {
                say!(
                    self,
                    "The coefficients lie in no field, so solve $a*t = 1$ as a linear system for those of $t$."
                );
                ring.try_inv(a)
            }
        };
        found.ok_or_else(|| ring.no_inverse(a))
    }

    pub fn crt<D: Written>(&self, d: D, congruences: &[(D::Item, D::Item)]) -> Result<D::Item> {
        let mut trace: Trace<_> = self.trace();
        let solution = domain::crt(d, congruences, |step| trace.record(|| step));
        let (one, show, factor) = (
            d.constant(1),
            |item: &D::Item| d.write(self, item),
            |item: &D::Item| d.write_factor(self, item),
        );
        say!(self, "Find $z$ by taking in one congruence at a time.");
        self.each(&trace, |step| {
            let (r, m, z) = (show(&step.remainder), show(&step.modulus), show(&step.solution));
            if step.old_modulus == one {
                say!(self, "From $z ≡ {r} (mod {m})$, start with $z = {z}$.");
                return;
            }
            let (old, old_modulus) = (factor(&step.old_solution), factor(&step.old_modulus));
            say!(self, "For $z ≡ {r} (mod {m})$, try $z = {old} + k*{old_modulus}$.");
            let mut gap = format!("({r} - {old})");
            if step.gcd == one {
                say!(self, 1 => "The inverse of ${}$ modulo ${m}$ is ${}$.", show(&step.old_modulus), show(&step.inverse));
            } else {
                let gcd = factor(&step.gcd);
                say!(self, 1 => "The moduli share ${}$, which divides ${gap}$, so divide by it.", show(&step.gcd));
                say!(self, 1 => "The inverse of ${old_modulus}/{gcd}$ modulo ${}/{gcd}$ is ${}$.", factor(&step.modulus), show(&step.inverse));
                gap = format!("({gap}/{gcd})");
            }
            say!(self, 1 => "So $k ≡ {gap}*{} ≡ {}$, and $z ≡ {z} (mod {})$.", factor(&step.inverse), show(&step.multiplier), show(&step.lcm));
        });
        solution
    }
}
