//! `over` and `mod`: the coefficient ring, and arithmetic that is reduced at every step.

use super::coerce::binary_polynomial;
use super::notes::Note;
use super::rings::Rings;
use super::{Evaluator, Reading, Value};
use crate::algebra::random::Random;
use crate::algebra::{Element, Polynomial, Ring};
use crate::syntax::tree::ExprKind;
use crate::syntax::{Expr, Result, Symbol};
use std::rc::Rc;

#[derive(Clone)]
pub struct Coefficients {
    pub ring: Ring,
    /// Whether an `over` or a `mod` asked for it.
    pub chosen: bool,
    /// The names of generators that are bound for as long as this is in force.
    generators: Option<Rc<[(Symbol, Value)]>>,
}

impl Default for Coefficients {
    fn default() -> Self {
        Self { ring: Ring::binary().clone(), chosen: false, generators: None }
    }
}

impl Coefficients {
    #[inline]
    pub fn generator(&self, symbol: Symbol) -> Option<&Value> {
        self.generators.as_ref()?.iter().rfind(|bound| bound.0 == symbol).map(|bound| &bound.1)
    }

    #[inline]
    pub fn unbind(&mut self, symbol: Symbol) {
        if self.generator(symbol).is_some() {
            self.generators = self
                .generators
                .take()
                .map(|all| all.iter().filter(|bound| bound.0 != symbol).cloned().collect());
        }
    }
}

/// The `M` of the `E mod M` that is being evaluated.
#[derive(Clone)]
pub struct Modulo {
    pub ring: Ring,
    /// Whether M is a polynomial, so that values stay polynomials and are not elements of `ring`.
    pub lifts: bool,
}

impl Modulo {
    pub fn polynomial(&self) -> Option<Polynomial> {
        self.ring.modulus().map(|modulus| Polynomial::of(modulus.ring(), modulus.poly().clone()))
    }
}

/// Whether variables move up to the coefficient ring.
#[derive(Clone, Copy, PartialEq)]
pub enum Moving {
    No,
    /// One over an unrelated ring is an error.
    Strictly,
    /// In a function called from such a place, which may have rings of its own.
    IfRelated,
}

impl Evaluator<'_> {
    pub(super) fn coefficients(&self) -> &Coefficients {
        &self.workspace.settings.coefficients
    }

    /// The coefficient ring.
    #[inline]
    pub fn ring(&self) -> &Ring {
        &self.coefficients().ring
    }

    /// The coefficient ring, if the user chose it.
    pub fn chosen_ring(&self) -> Option<&Ring> {
        Some(self.ring()).filter(|ring| self.coefficients().chosen || !ring.is_binary())
    }

    pub fn rings(&self) -> &Rings {
        &self.workspace.rings
    }

    pub fn random(&mut self) -> &mut Random {
        &mut self.workspace.settings.random
    }

    /// Makes `ring` the coefficient ring, with the generators of the tower of `named` bound. Only a
    /// `nested` context keeps those that were bound before.
    pub(super) fn set_coefficients(&mut self, ring: &Ring, chosen: bool, named: &Ring, nested: bool) {
        let outer = self.coefficients().generators.clone().filter(|_| nested);
        self.workspace.settings.coefficients =
            Coefficients { ring: ring.clone(), chosen, generators: outer.clone() };
        let mut added = Vec::new();
        for (extension, name) in named.tower().zip(self.printer().names.generators(named).iter().rev()) {
            let (symbol, generator) = (self.workspace.symbols.intern(name), Element::generator(extension));
            match self.global(symbol) {
                Some(Value::Element(bound)) if *bound == generator => continue,
                Some(Value::Element(bound)) if *bound == Element::generator(&bound.ring) => {}
                Some(_) => self.note(Note::HiddenVariable, || {
                    format!("here `{name}` is the generator, which hides the variable `{name}`")
                }),
                None => {}
            }
            added.push((symbol, generator.into()));
        }
        if !added.is_empty() {
            let all = outer.iter().flat_map(|outer| outer.iter().cloned()).chain(added).collect();
            self.workspace.settings.coefficients.generators = Some(all);
        }
    }

    /// Runs `work` with the context changed by `enter`, and then puts it back.
    pub(super) fn scoped<T>(
        &mut self,
        enter: impl FnOnce(&mut Self),
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outer = (self.coefficients().clone(), self.modulo.take(), self.moving);
        enter(self);
        let result = work(self);
        (self.workspace.settings.coefficients, self.modulo, self.moving) = outer;
        result
    }

    pub(super) fn over<T>(&mut self, ring: &Ring, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let enter = |this: &mut Self| {
            this.set_coefficients(ring, true, ring, true);
            this.moving = Moving::Strictly;
        };
        self.scoped(enter, work)
    }

    pub(super) fn modulo<T>(
        &mut self,
        modulo: Modulo,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let enter = |this: &mut Self| {
            let base = modulo.ring.base();
            let chosen = !modulo.ring.is_extension() || this.coefficients().chosen || this.ring() != base;
            this.set_coefficients(base, chosen, if modulo.lifts { base } else { &modulo.ring }, true);
            (this.modulo, this.moving) = (Some(modulo), Moving::Strictly);
        };
        self.scoped(enter, work)
    }

    #[inline]
    pub(super) fn unreduced<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let Some(modulo) = self.modulo.take() else { return work(self) };
        let result = work(self);
        self.modulo = Some(modulo);
        result
    }

    /// For `E mod M` or `E over R`, gives `work` the E inside its context; for any other expression, itself.
    pub(super) fn inside<'e, T>(
        &mut self,
        expr: &'e Expr,
        work: impl FnOnce(&mut Self, &'e Expr) -> Result<T>,
    ) -> Result<T> {
        match &expr.kind {
            ExprKind::Over(inner, ring) => {
                let ring = self.ring_value(ring)?;
                self.over(&ring, |this| work(this, inner))
            }
            ExprKind::Mod(inner, modulus) => {
                let modulo = self.modulus_value(modulus)?;
                self.modulo(modulo, |this| work(this, inner))
            }
            _ => work(self, expr),
        }
    }

    /// Gives `work` what is left of `expr` inside all the brackets and contexts around it.
    pub(super) fn innermost<T>(
        &mut self,
        expr: &Expr,
        work: &mut dyn FnMut(&mut Self, &Expr) -> Result<T>,
    ) -> Result<T> {
        match expr.ungrouped() {
            context @ Expr { kind: ExprKind::Mod(..) | ExprKind::Over(..), .. } => {
                self.inside(context, |this, inner| this.innermost(inner, work))
            }
            bare => work(self, bare),
        }
    }

    pub(super) fn ring_value(&mut self, expr: &Expr) -> Result<Ring> {
        match self.unreduced(|this| this.expr(expr))? {
            Value::Ring(ring) => Ok(ring),
            other => {
                let hint = match &other {
                    Value::Polynomial(f) => {
                        format!("write `{}[x]/({})`", self.printer().short_ring(f.ring()), self.quote(&other))
                    }
                    n if n.is_int() => format!("write `GF({0})` or `Z/{0}`", self.quote(n)),
                    _ => "rings are `Z`, `Z/n`, `GF(q)` and `R[x]/(f)`".to_owned(),
                };
                Err(self.expected("a ring", &other).at(expr.span).hint(hint))
            }
        }
    }

    pub(super) fn modulus_value(&mut self, expr: &Expr) -> Result<Modulo> {
        let value = self.unreduced(|this| this.expr(expr))?;
        self.to_modulo(&value).map_err(|error| error.at(expr.span))
    }

    fn to_modulo(&self, value: &Value) -> Result<Modulo> {
        Ok(match value {
            Value::Ring(ring) if !ring.is_integers() => Modulo { ring: ring.clone(), lifts: false },
            Value::Polynomial(f) => Modulo { ring: self.rings().quotient(f)?, lifts: true },
            Value::Pattern(pattern) if self.ring().has_characteristic_two() => {
                self.to_modulo(&binary_polynomial(pattern).into())?
            }
            Value::Factorization(factorization) => self.to_modulo(&factorization.expanded())?,
            _ => {
                let n = value.as_number().ok_or_else(|| {
                    self.expected("an integer, a polynomial or a finite ring as the modulus", value)
                })?;
                Modulo { ring: self.rings().residues(&n)?, lifts: false }
            }
        })
    }

    /// The value of the E of a context that has been entered.
    pub(super) fn context_value(&mut self, expr: &Expr) -> Result<Value> {
        if self.is_left_alone(expr) {
            return self.whole_call(expr.ungrouped(), None);
        }
        let value = self.operand(expr)?;
        // What `hex` has just made stays a bit pattern.
        let settles = self.ring().is_extension()
            && !matches!(expr.ungrouped().kind, ExprKind::Call(..) | ExprKind::Comprehension(..));
        if settles && self.modulo.is_none() { self.settle_patterns(value) } else { Ok(value) }
    }

    fn settle_patterns(&self, value: Value) -> Result<Value> {
        match &value {
            Value::Pattern(_) => Ok(self.settled(&value, None)?.into_owned()),
            Value::List(list) if matches!(**list, super::List::Values { .. }) => {
                list.map(|entry| self.settle_patterns(entry))
            }
            _ => Ok(value),
        }
    }

    /// The value of a variable inside `over` or `mod`.
    pub(super) fn moved_up(&self, value: Value) -> Result<Value> {
        let (Value::Polynomial(_) | Value::Matrix(_), Some(own)) = (&value, value.ring()) else {
            return Ok(value);
        };
        match (self.ring().join(own), &value) {
            (Ok(ring), _) if ring == own => Ok(value),
            (Ok(ring), Value::Polynomial(f)) => Ok(f.over(ring)?.into()),
            (Ok(ring), _) => self.convert(ring, &value),
            (Err(_), _) if self.moving == Moving::IfRelated => Ok(value),
            (Err(_), _) => {
                let [own, ring] = [own, self.ring()].map(|ring| self.printer().for_messages().ring(ring));
                let error = crate::syntax::Diagnostic::new(format!(
                    "this {} is over {own}, and cannot move to {ring}",
                    value.kind()
                ));
                Err(error.hint(format!("its coefficients were reduced when it was made: define it again `over {ring}`, or `over Z`")))
            }
        }
    }

    /// Modulo the modulus in force, if there is one.
    #[inline]
    pub fn reduced(&self, value: Value) -> Result<Value> {
        match (&self.modulo, &value) {
            (None, _) => Ok(value),
            (Some(modulo), Value::Element(a)) if !modulo.lifts && a.ring == modulo.ring => Ok(value),
            (Some(modulo), _) => self.reduce(modulo, value),
        }
    }

    fn reduce(&self, modulo: &Modulo, value: Value) -> Result<Value> {
        let (ring, base) = (&modulo.ring, modulo.ring.base());
        Ok(match &value {
            Value::List(list) => list.map(|entry| self.reduced(entry))?,
            Value::Matrix(matrix) => {
                let ring = if modulo.lifts { base } else { ring };
                self.matrix_over(matrix, ring.join(matrix.ring())?)?.into_owned().into()
            }
            Value::Pattern(pattern) if base.is_binary() => {
                self.reduce(modulo, binary_polynomial(pattern).into())?
            }
            Value::Small(_) | Value::Big(_) | Value::Pattern(_) if modulo.lifts => Value::polynomial(
                base,
                base.polys().constant(self.to_elem(&value, base, Reading::Coefficient)?),
            ),
            Value::Small(_) | Value::Big(_) | Value::Pattern(_) => {
                Value::element(ring, self.to_elem(&value, ring, Reading::Multiple)?)
            }
            Value::Element(a) if modulo.lifts && a.ring == *ring => a.lift().into(),
            Value::Element(_) if modulo.lifts => {
                self.reduce(modulo, self.polynomial_beside(&value, base)?.into())?
            }
            Value::Element(a) => {
                let ring = ring.join(&a.ring)?;
                Value::element(ring, a.raised(ring)?)
            }
            Value::Polynomial(f) if modulo.lifts => self.residue(modulo, f)?.lift().into(),
            Value::Polynomial(f) if ring.is_extension() => self.class_of(f, ring)?.into(),
            Value::Polynomial(f) => f.over(ring.join(f.ring())?)?.into(),
            _ => value,
        })
    }

    /// The class of `f` modulo a polynomial, which moves up if `f` has larger coefficients.
    fn residue(&self, modulo: &Modulo, f: &Polynomial) -> Result<Element> {
        match modulo.polynomial_over(f.ring())? {
            None => self.class_of(f, &modulo.ring),
            Some(larger) => self.class_of(f, &self.rings().quotient(&larger)?),
        }
    }

    /// Modulo a polynomial, a polynomial as an element of the quotient ring; anything else as it is.
    pub fn in_quotient(&self, value: Value) -> Result<Value> {
        match (&self.modulo, &value) {
            (Some(modulo @ Modulo { lifts: true, .. }), Value::Polynomial(f)) => {
                Ok(self.residue(modulo, f)?.into())
            }
            (Some(Modulo { lifts: true, .. }), Value::List(list)) => {
                list.map(|entry| self.in_quotient(entry))
            }
            _ => Ok(value),
        }
    }

    /// Undoes `in_quotient`.
    pub fn out_of_quotient(&self, value: Value) -> Result<Value> {
        let Some(modulo @ Modulo { lifts: true, .. }) = &self.modulo else { return Ok(value) };
        match &value {
            Value::Element(a) if a.ring == modulo.ring => Ok(a.lift().into()),
            Value::Element(a) if a.ring.is_extension() && modulo.is_modulus_of(&a.ring) => {
                Ok(a.lift().into())
            }
            Value::List(list) => list.map(|entry| self.out_of_quotient(entry)),
            _ => Ok(value),
        }
    }
}

impl Modulo {
    /// The modulus over `ring`, if that is larger than its own.
    fn polynomial_over(&self, ring: &Ring) -> Result<Option<Polynomial>> {
        let joined = self.ring.base().join(ring)?;
        Ok((joined != self.ring.base())
            .then(|| self.polynomial())
            .flatten()
            .map(|f| f.over(joined))
            .transpose()?)
    }

    fn is_modulus_of(&self, ring: &Ring) -> bool {
        matches!((self.polynomial_over(ring.base()), ring.modulus()), (Ok(Some(own)), Some(other)) if own.poly() == other.poly())
    }
}
