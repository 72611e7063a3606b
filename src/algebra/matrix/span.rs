//! A subspace that grows one vector at a time.

use crate::algebra::{Elem, Poly, Ring};

/// Over a field. It remembers how each of its rows is made from the vectors that were offered.
pub struct Span<'a> {
    ring: &'a Ring,
    /// (a monic row, free of the earlier rows' leading places; its recipe).
    rows: Vec<(Poly, Poly)>,
    offered: usize,
}

impl<'a> Span<'a> {
    pub fn new(ring: &'a Ring) -> Self {
        Self { ring, rows: Vec::new(), offered: 0 }
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    /// (r, c) with r = v + Σ cᵢ·(offered vector i), where r is the same for all of v's coset.
    pub fn reduce(&self, v: Poly) -> (Poly, Poly) {
        let polys = self.ring.polys();
        self.rows.iter().fold((v, polys.zero()), |(v, recipe), (row, row_recipe)| {
            let c = v.coeff(row.degree());
            (polys.sub_multiple(v, &c, row), polys.sub_multiple(recipe, &c, row_recipe))
        })
    }

    /// Adds `v`, or returns the monic relation that shows it to be in the span already.
    pub fn offer(&mut self, v: Poly) -> Option<Poly> {
        let (polys, (rest, recipe)) = (self.ring.polys(), self.reduce(v));
        let recipe = polys.add_shifted(recipe, &polys.constant(Elem::ONE), self.offered);
        self.offered += 1;
        let Some(inverse) = self.ring.try_inv(&rest.leading()) else { return Some(recipe) };
        self.rows.push((polys.scale(&rest, &inverse), polys.scale(&recipe, &inverse)));
        None
    }

    /// The first relation among an endless run of vectors, with vector i standing for x^i.
    pub fn first_dependence(ring: &Ring, mut vectors: impl Iterator<Item = Poly>) -> Poly {
        let mut span = Span::new(ring);
        vectors.find_map(|v| span.offer(v)).expect("the dimension is finite")
    }
}
