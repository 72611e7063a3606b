//! Elimination and products of bit matrices by the method of four Russians: a table of all sums of
//! eight rows replaces eight row additions by one.

use super::carryless::Carryless;
use super::cpu::{Cpu, with_carryless, with_vectors};
use super::xor_into;
use crate::algebra::control::{for_pieces, in_pool, is_parallel, poll};

/// Words of a row that the tables cover at once; the eight tables then take 256 KiB.
const SPAN: usize = 16;
/// With fewer rows than this to update, the tables cost more than they save.
const TABLE_ROWS: usize = 128;
/// Words in a matrix that is worth sharing among threads.
const PARALLEL_WORDS: usize = 1 << 15;

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Entry([u64; SPAN]);

/// Adds to each row of `targets`, from word `from` on, the rows of `sources` that its selector picks.
/// Bit b of a selector picks row b of the 64 in `sources`.
fn add_selected(
    cpu: Cpu,
    targets: &mut [u64],
    selectors: &[u64],
    sources: &[u64],
    width: usize,
    from: usize,
) {
    if selectors.len() < TABLE_ROWS {
        for (row, &selector) in targets.chunks_exact_mut(width).zip(selectors) {
            with_vectors!(cpu, _unit => {
                for bit in set_bits(selector) {
                    xor_into(&mut row[from..], &sources[bit * width + from..]);
                }
            });
        }
        return;
    }
    let mut tables = vec![[Entry([0; SPAN]); 256]; 8];
    for start in (from..width).step_by(SPAN) {
        poll();
        let span = start..width.min(start + SPAN);
        with_carryless!(cpu, unit => {
            for (table, rows) in tables.iter_mut().zip(sources.chunks_exact(8 * width)) {
                tabulate(unit, table, rows.chunks_exact(width).map(|row| &row[span.clone()]));
            }
            for (row, selector) in targets.chunks_exact_mut(width).zip(selectors) {
                let entries = std::array::from_fn(|k| &tables[k][usize::from(selector.to_le_bytes()[k])]);
                add_entries(unit, &mut row[span.clone()], entries);
            }
        });
    }
}

/// Entry i becomes the sum of the rows that the bits of i pick.
#[inline(always)]
fn tabulate<'a, C: Carryless>(unit: C, table: &mut [Entry; 256], rows: impl Iterator<Item = &'a [u64]>) {
    for (bit, row) in rows.enumerate() {
        let (known, new) = table.split_at_mut(1 << bit);
        for (at, words) in (0..SPAN).step_by(C::WORDS).zip(row.chunks(C::WORDS)) {
            let source = unit.load_any(words);
            for (known, new) in known.iter().zip(&mut *new) {
                unit.store(&mut new.0[at..], unit.xor(unit.load(&known.0[at..]), source));
            }
        }
    }
}

#[inline(always)]
fn add_entries<C: Carryless>(unit: C, row: &mut [u64], entries: [&Entry; 8]) {
    for (at, words) in (0..SPAN).step_by(C::WORDS).zip(row.chunks_mut(C::WORDS)) {
        let mut sum = unit.load_any(words);
        for entry in entries {
            sum = unit.xor(sum, unit.load(&entry.0[at..]));
        }
        unit.store_any(words, sum);
    }
}

fn set_bits(word: u64) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(word), |w| Some(w & w.wrapping_sub(1)))
        .take_while(|&w| w != 0)
        .map(|w| w.trailing_zeros() as usize)
}

/// `add_selected` with the rows shared among threads. `selector` is given a row's number and words.
fn add_to_rows(
    cpu: Cpu,
    targets: &mut [u64],
    (sources, width, from): (&[u64], usize, usize),
    selector: impl Fn(usize, &[u64]) -> u64 + Sync,
) {
    let shared = is_parallel(targets.len() >= PARALLEL_WORDS) && targets.len() >= 4 * TABLE_ROWS * width;
    let grain = if shared { targets.len() / 2 + width } else { usize::MAX }.min(4096 * width);
    for_pieces(targets, width, grain, &|offset, piece| {
        let rows = piece.chunks_exact(width).enumerate();
        let selectors: Vec<u64> = rows.map(|(i, row)| selector(offset / width + i, row)).collect();
        add_selected(cpu, piece, &selectors, sources, width, from);
    });
}

/// The product of `a`, with rows of `a_width` words, and `b`, with rows of `width` words and 64 rows for
/// each word of a row of `a`.
pub fn mul(cpu: Cpu, a: &[u64], a_width: usize, b: &[u64], width: usize) -> Vec<u64> {
    let mut product = vec![0; a.len() / a_width * width];
    for (word, sources) in b.chunks_exact(64 * width).enumerate() {
        add_to_rows(cpu, &mut product, (sources, width, 0), |row, _| a[row * a_width + word]);
    }
    product
}

/// Brings rows of `width` words to echelon form, `reduced` if asked, and returns the pivot columns.
pub fn echelon(cpu: Cpu, matrix: &mut [u64], width: usize, reduced: bool) -> Vec<usize> {
    in_pool(matrix.len() >= PARALLEL_WORDS, || {
        let mut pivots = Vec::new();
        let mut sources = vec![0; 64 * width];
        for word in 0..width {
            let (above, rest) = matrix.split_at_mut(pivots.len() * width);
            let found = with_vectors!(cpu, _unit => find_pivots(rest, &mut sources, width, word));
            if found == 0 {
                continue;
            }
            let (pivot_rows, below) = rest.split_at_mut(found.count_ones() as usize * width);
            for (row, bit) in pivot_rows.chunks_exact_mut(width).zip(set_bits(found)) {
                row[word..].copy_from_slice(&sources[bit * width..][word..width]);
                pivots.push(64 * word + bit);
            }
            add_to_rows(cpu, below, (&sources, width, word), |_, row| row[word] & found);
            if reduced {
                add_to_rows(cpu, above, (&sources, width, word), |_, row| row[word] & found);
            }
        }
        pivots
    })
}

/// Finds the pivots among the 64 columns of `word`. The rows used move to the top of `rows`, and row b
/// of `sources` becomes the reduced row whose pivot is bit b. Returns the pivots as a mask.
#[inline(always)]
fn find_pivots(rows: &mut [u64], sources: &mut [u64], width: usize, word: usize) -> u64 {
    let (mut found, mut leading) = (0u64, [0u64; 64]);
    let mut row = vec![0; width - word];
    for start in (0..rows.len()).step_by(width) {
        let head = rows[start + word];
        let reduced = set_bits(head & found).fold(head, |sum, bit| sum ^ leading[bit]);
        if reduced == 0 {
            continue;
        }
        poll();
        row.copy_from_slice(&rows[start + word..start + width]);
        let top = found.count_ones() as usize * width;
        rows.copy_within(top + word..top + width, start + word);
        for bit in set_bits(head & found) {
            xor_into(&mut row, &sources[bit * width + word..]);
        }
        let pivot = reduced.trailing_zeros() as usize;
        let to_clear = (0..64).fold(0, |mask, bit| mask | (leading[bit] >> pivot & 1) << bit);
        for bit in set_bits(to_clear) {
            leading[bit] ^= reduced;
            xor_into(&mut sources[bit * width + word..], &row);
        }
        leading[pivot] = reduced;
        sources[pivot * width..][word..width].copy_from_slice(&row);
        found |= 1 << pivot;
        if found == u64::MAX {
            break;
        }
    }
    found
}
