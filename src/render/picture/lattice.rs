//! The subfields of a field, ordered like the divisors of its degree.

use super::{BLUE, CAPTION_HEIGHT, MARGIN, NODE_HEIGHT, Picture, Shape, node_width};

const LEVEL_HEIGHT: f64 = 64.0;

/// `subfields` are (degree, label), with every divisor of the largest degree present and in rising order.
pub fn lattice(title: &str, subfields: &[(usize, String)]) -> Picture {
    let divides = |a: usize, b: usize| a < b && subfields[b].0.is_multiple_of(subfields[a].0);
    // A subfield's level is the length of the longest chain below it.
    let mut levels: Vec<usize> = Vec::new();
    for b in 0..subfields.len() {
        levels.push((0..b).filter(|&a| divides(a, b)).map(|a| levels[a] + 1).max().unwrap_or(0));
    }
    let count = |among: &[usize], level: usize| among.iter().filter(|&&other| other == level).count() as f64;
    let (width, top) = (node_width(subfields.iter().map(|subfield| &subfield.1)), levels[levels.len() - 1]);
    let widest = levels.iter().map(|&level| count(&levels, level)).fold(0.0, f64::max);
    let centre = |k: usize| {
        let place = count(&levels[..k], levels[k]) + (widest - count(&levels, levels[k]) + 1.0) / 2.0;
        (MARGIN + place * (width + 30.0), CAPTION_HEIGHT + 10.0 + (top - levels[k]) as f64 * LEVEL_HEIGHT)
    };
    let mut picture = Picture::new(title);
    for (b, (_, label)) in subfields.iter().enumerate() {
        for a in (0..b).filter(|&a| divides(a, b) && levels[a] + 1 == levels[b]) {
            let (low, high) = (centre(a), centre(b));
            picture.shapes.push(Shape::Path(vec![
                (low.0, low.1 - NODE_HEIGHT / 2.0),
                (high.0, high.1 + NODE_HEIGHT / 2.0),
            ]));
        }
        picture.node(centre(b), width, label, BLUE);
    }
    picture
}
