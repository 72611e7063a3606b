//! Cycles as rings of states, with their tails leading in.

use super::{BLUE, CAPTION_HEIGHT, MARGIN, NODE_HEIGHT, Picture, Point, SAND, node_width};
use std::f64::consts::TAU;

const PAGE_WIDTH: f64 = 860.0;
/// A round layout wider than this gives way to one that grows downwards.
const MAX_DIAMETER: f64 = 620.0;
const ARROW_LENGTH: f64 = 22.0;

struct Graph {
    next: Vec<usize>,
    /// The tail states that lead straight to each state.
    feeders: Vec<Vec<usize>>,
    width: f64,
}

/// The centre of each state of one cycle and its tails.
struct Layout {
    places: Vec<(usize, Point)>,
    /// The x of a lane beside the states, if the cycle must go round by it to close.
    lane: Option<f64>,
}

impl Graph {
    /// Lists (state, depth, place among the leaves) for the tree into `state`; returns that place.
    fn tree(
        &self,
        state: usize,
        depth: usize,
        leaves: &mut f64,
        found: &mut Vec<(usize, usize, f64)>,
    ) -> f64 {
        let places: Vec<f64> =
            self.feeders[state].iter().map(|&feeder| self.tree(feeder, depth + 1, leaves, found)).collect();
        let place = if places.is_empty() {
            std::mem::replace(leaves, *leaves + 1.0)
        } else {
            places.iter().sum::<f64>() / places.len() as f64
        };
        found.push((state, depth, place));
        place
    }

    fn layout(&self, cycle: &[usize]) -> Layout {
        let (mut nodes, mut leaves) = (Vec::new(), 0.0);
        let first: Vec<f64> =
            cycle.iter().map(|&state| self.tree(state, 0, &mut leaves, &mut nodes)).collect();
        let (depth, step) = (nodes.iter().map(|node| node.1).max().unwrap_or(0), self.width + ARROW_LENGTH);
        // The radius at which `count` states stand `apart`.
        let radius_for =
            |count: f64, apart: f64| if count < 2.0 { 0.0 } else { apart / 2.0 / (TAU / 2.0 / count).sin() };
        let inner = radius_for(cycle.len() as f64, step);
        let spacing = ((radius_for(leaves, self.width + 4.0) - inner) / depth.max(1) as f64).max(step);
        if 2.0 * (inner + depth as f64 * spacing) <= MAX_DIAMETER && (cycle.len() > 1 || depth == 0) {
            let place = |(state, depth, place): (usize, usize, f64)| {
                let (radius, angle) = (inner + depth as f64 * spacing, TAU * (place - first[0]) / leaves);
                (state, (radius * angle.sin(), -radius * angle.cos()))
            };
            return Layout { places: nodes.into_iter().map(place).collect(), lane: None };
        }
        let side = self.width / 2.0 + 16.0;
        if depth > 0 {
            let row = if cycle.len() as f64 == leaves { NODE_HEIGHT + 16.0 } else { NODE_HEIGHT + 4.0 };
            let place = |(state, depth, place): (usize, usize, f64)| {
                (state, (-(depth as f64) * (step + 14.0), place * row))
            };
            return Layout { places: nodes.into_iter().map(place).collect(), lane: Some(side) };
        }
        // A long ring winds back and forth down the page.
        let columns = ((PAGE_WIDTH - side) / step).max(1.0) as usize;
        let place = |(k, &state): (usize, &usize)| {
            let (row, column) = (k / columns, k % columns);
            (
                state,
                (
                    step * if row % 2 == 0 { column } else { columns - 1 - column } as f64,
                    row as f64 * (NODE_HEIGHT + ARROW_LENGTH),
                ),
            )
        };
        Layout { places: cycle.iter().enumerate().map(place).collect(), lane: Some(-side) }
    }

    /// Where the line from a node's centre towards `other` leaves the node.
    fn edge(&self, centre: Point, other: Point) -> Point {
        let (dx, dy) = (other.0 - centre.0, other.1 - centre.1);
        let part = ((self.width / 2.0 + 1.0) / dx.abs()).min((NODE_HEIGHT / 2.0 + 1.0) / dy.abs());
        (centre.0 + part * dx, centre.1 + part * dy)
    }

    fn route(&self, from: Point, to: Point, lane: Option<f64>, is_tail: bool) -> Vec<Point> {
        let (half, below) = (self.width / 2.0 + 1.0, from.1 + NODE_HEIGHT / 2.0);
        match lane {
            _ if from == to => {
                let (near, far) = (from.0 + half, from.0 + half + 14.0);
                vec![(near, from.1 - 6.0), (far, from.1 - 6.0), (far, from.1 + 6.0), (near, from.1 + 6.0)]
            }
            Some(_) if is_tail => {
                let bend = (from.0 + to.0) / 2.0 - 4.0;
                vec![(from.0 + half, from.1), (bend, from.1), (bend, to.1), (to.0 - half, to.1)]
            }
            Some(x) if to.1 < from.1 => {
                vec![
                    (from.0, below),
                    (from.0, below + 10.0),
                    (x, below + 10.0),
                    (x, to.1),
                    self.edge(to, (x, to.1)),
                ]
            }
            // Each arrow keeps to its own side, so that the two of a cycle of length 2 stay apart.
            _ => {
                let shift = if from.0 == to.0 || (from.0 - to.0).abs() < 0.01 {
                    4.0 * (to.1 - from.1).signum()
                } else {
                    0.0
                };
                [self.edge(from, to), self.edge(to, from)]
                    .map(|(x, y)| (x + if is_tail { 0.0 } else { shift }, y))
                    .to_vec()
            }
        }
    }
}

/// States are indices into `labels`. Each tail ends on a state that a cycle or an earlier tail has.
pub fn orbits(title: &str, labels: &[String], cycles: &[Vec<usize>], tails: &[Vec<usize>]) -> Picture {
    let mut graph = Graph {
        next: vec![0; labels.len()],
        feeders: vec![Vec::new(); labels.len()],
        width: node_width(labels),
    };
    for cycle in cycles {
        cycle.iter().zip(cycle.iter().cycle().skip(1)).for_each(|(&state, &next)| graph.next[state] = next);
    }
    for step in tails.iter().flat_map(|tail| tail.windows(2)) {
        graph.next[step[0]] = step[1];
        graph.feeders[step[1]].push(step[0]);
    }
    let (mut picture, mut centres) = (Picture::new(title), vec![(0.0, 0.0); labels.len()]);
    let (mut left, mut top, mut bottom) = (MARGIN, CAPTION_HEIGHT, CAPTION_HEIGHT);
    let mut by_length: Vec<&Vec<usize>> = cycles.iter().collect();
    by_length.sort_by_key(|cycle| cycle.len());
    for cycle in by_length {
        let Layout { places, lane } = graph.layout(cycle);
        let extent = |axis: fn(&Point) -> f64| {
            places
                .iter()
                .map(|place| axis(&place.1))
                .fold((f64::MAX, f64::MIN), |(low, high), v| (low.min(v), high.max(v)))
        };
        let ((x0, x1), (y0, y1)) = (extent(|point| point.0), extent(|point| point.1));
        let (width, height) = (x1 - x0 + graph.width + 44.0, y1 - y0 + NODE_HEIGHT + 28.0);
        if left > MARGIN && left + width > PAGE_WIDTH + 44.0 {
            (left, top) = (MARGIN, bottom);
        }
        let (dx, dy) = (left + 16.0 + graph.width / 2.0 - x0, top + NODE_HEIGHT / 2.0 - y0);
        places.iter().for_each(|&(state, (x, y))| centres[state] = (x + dx, y + dy));
        for &(state, _) in &places {
            let is_tail = !cycle.contains(&state);
            picture.arrow(graph.route(
                centres[state],
                centres[graph.next[state]],
                lane.map(|x| x + dx),
                is_tail,
            ));
            picture.node(centres[state], graph.width, &labels[state], if is_tail { SAND } else { BLUE });
        }
        (left, bottom) = (left + width, bottom.max(top + height));
    }
    picture
}
