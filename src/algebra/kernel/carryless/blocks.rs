//! For 128-bit vectors: the product in blocks of eight words. Three unrolled levels of Karatsuba's method
//! multiply two blocks with 27 word products, where pairs of words take 48.

use super::Carryless;

pub const BLOCK: usize = 8;

#[inline(always)]
fn mul_two<C: Carryless>(unit: C, [a]: [C::Vector; 1], [b]: [C::Vector; 1]) -> [C::Vector; 2] {
    let (low, high, zero) = (unit.mul_lows(a, b), unit.mul_highs(a, b), unit.splat(0));
    let sums = unit.mul_lows(unit.xor(a, unit.highs(a, a)), unit.xor(b, unit.highs(b, b)));
    let middle = unit.xor(sums, unit.xor(low, high));
    [unit.xor(low, unit.lows(zero, middle)), unit.xor(high, unit.highs(middle, zero))]
}

/// Defines the product of operands of 2·`$half` vectors by three products of their halves.
macro_rules! karatsuba_level {
    ($name:ident, $smaller:ident, $half:literal) => {
        #[inline(always)]
        fn $name<C: Carryless>(
            unit: C,
            a: [C::Vector; 2 * $half],
            b: [C::Vector; 2 * $half],
        ) -> [C::Vector; 4 * $half] {
            let zero = unit.splat(0);
            // The low half, the high half and their sum, for each operand.
            let mut parts = [[[zero; $half]; 2]; 3];
            for i in 0..$half {
                for (side, whole) in [a, b].into_iter().enumerate() {
                    parts[0][side][i] = whole[i];
                    parts[1][side][i] = whole[$half + i];
                    parts[2][side][i] = unit.xor(whole[i], whole[$half + i]);
                }
            }
            let low = $smaller(unit, parts[0][0], parts[0][1]);
            let high = $smaller(unit, parts[1][0], parts[1][1]);
            let sums = $smaller(unit, parts[2][0], parts[2][1]);
            let mut product = [zero; 4 * $half];
            for i in 0..$half {
                let shared = unit.xor(low[$half + i], high[i]);
                product[i] = low[i];
                product[$half + i] = unit.xor(shared, unit.xor(low[i], sums[i]));
                product[2 * $half + i] = unit.xor(shared, unit.xor(high[$half + i], sums[$half + i]));
                product[3 * $half + i] = high[$half + i];
            }
            product
        }
    };
}

karatsuba_level!(mul_four, mul_two, 1);
karatsuba_level!(mul_eight, mul_four, 2);

#[inline(always)]
fn load_block<C: Carryless>(unit: C, words: &[u64]) -> [C::Vector; 4] {
    let mut block = [unit.splat(0); 4];
    if words.len() >= BLOCK {
        for (vector, pair) in block.iter_mut().zip(words[..BLOCK].chunks_exact(2)) {
            *vector = unit.load(pair);
        }
    } else {
        for (vector, pair) in block.iter_mut().zip(words.chunks(2)) {
            *vector = unit.load_any(pair);
        }
    }
    block
}

/// Sets `product` to a·b, one block of the result at a time.
#[inline(always)]
pub fn mul<C: Carryless>(unit: C, product: &mut [u64], a: &[u64], b: &[u64]) {
    let mut sum = [unit.splat(0); 8];
    let (a_blocks, b_blocks) = (a.len().div_ceil(BLOCK), b.len().div_ceil(BLOCK));
    for (index, target) in product.chunks_mut(BLOCK).enumerate() {
        for i in (index + 1).saturating_sub(b_blocks)..a_blocks.min(index + 1) {
            let term = mul_eight(
                unit,
                load_block(unit, &a[BLOCK * i..]),
                load_block(unit, &b[BLOCK * (index - i)..]),
            );
            for k in 0..8 {
                sum[k] = unit.xor(sum[k], term[k]);
            }
        }
        for k in 0..4 {
            if let Some(pair) = target.get_mut(2 * k..) {
                unit.store_any(pair, sum[k]);
            }
            (sum[k], sum[k + 4]) = (sum[k + 4], unit.splat(0));
        }
    }
}
