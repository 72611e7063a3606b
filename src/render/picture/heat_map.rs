//! A table with each entry's number shown as a colour.

use super::{CAPTION_HEIGHT, MARGIN, Picture, node_width};

/// Up to this side the numbers are written in too.
const LABELLED_SIDE: usize = 32;
const TARGET_WIDTH: usize = 768;

/// From pale yellow through green to blue, light enough for black text; zero is white.
fn colour(number: usize, count: usize) -> [u8; 3] {
    const STOPS: [[f64; 3]; 3] = [[255.0, 244.0, 170.0], [120.0, 205.0, 165.0], [95.0, 130.0, 220.0]];
    if number == 0 {
        return [255; 3];
    }
    let place = 2.0 * (number - 1) as f64 / count.saturating_sub(2).max(1) as f64;
    let (low, fraction) = if place < 1.0 { (0, place) } else { (1, place - 1.0) };
    std::array::from_fn(|k| (STOPS[low][k] + fraction * (STOPS[low + 1][k] - STOPS[low][k])) as u8)
}

/// `cells` hold numbers below `count`; rows and columns are labelled from 0.
pub fn heat_map(title: &str, cells: &[Vec<usize>], count: usize) -> Picture {
    let mut picture = Picture::new(title);
    let side = cells.len().max(cells.first().map_or(0, Vec::len)).max(1);
    let labelled = side <= LABELLED_SIDE;
    let cell = if labelled {
        node_width(&[(count - 1).to_string()]).max(24.0)
    } else {
        (TARGET_WIDTH / side) as f64
    };
    let centre = |i: usize, j: usize| {
        (MARGIN + 30.0 + cell * (j as f64 + 0.5), CAPTION_HEIGHT + 16.0 + cell * (i as f64 + 0.5))
    };
    let every = if labelled { 1 } else { (side / 16).next_power_of_two() };
    for (i, row) in cells.iter().enumerate() {
        if i % every == 0 {
            picture.label((MARGIN + 12.0, centre(i, 0).1), &i.to_string());
        }
        for (j, &number) in row.iter().enumerate() {
            if i == 0 && j % every == 0 {
                picture.label((centre(0, j).0, CAPTION_HEIGHT + 4.0), &j.to_string());
            }
            picture.tile(centre(i, j), (cell, cell), colour(number, count), false);
            if labelled {
                picture.label(centre(i, j), &number.to_string());
            }
        }
    }
    picture
}
