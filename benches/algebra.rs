//! How the main operations grow with the degree: `cargo bench`, or `cargo bench -- gcd`.

use divan::Bencher;
use gfcalc::algebra::{Element, Int, Polynomial, Ring};
use std::hash::{DefaultHasher, Hash, Hasher};

fn main() {
    divan::main();
}

/// A monic polynomial whose other coefficients look random, and are the same on every run.
fn polynomial(field: &Ring, degree: usize, salt: u8) -> Polynomial {
    let coefficient = |exponent: usize| {
        let mut hasher = DefaultHasher::new();
        (exponent, salt).hash(&mut hasher);
        Int::from(hasher.finish() >> 1).pow(5) % field.size()
    };
    Polynomial::new(field, std::iter::once(Int::ONE).chain((0..degree).map(coefficient))).unwrap()
}

macro_rules! over {
    ($($name:ident: GF($p:expr, $n:expr), $long:expr, $factored:expr;)*) => {$(
        #[divan::bench_group(max_time = 1)]
        mod $name {
            use super::*;

            fn pair(first: usize, second: usize) -> (Polynomial, Polynomial) {
                let field = Ring::galois_field($p, $n).unwrap();
                (polynomial(&field, first, 0), polynomial(&field, second, 1))
            }

            #[divan::bench(args = $long)]
            fn multiply(bencher: Bencher, degree: usize) {
                let (a, b) = pair(degree, degree);
                bencher.bench(|| a.times(&b));
            }

            #[divan::bench(args = $long)]
            fn divide(bencher: Bencher, degree: usize) {
                let (a, b) = pair(2 * degree, degree);
                bencher.bench(|| a.div_rem(&b));
            }

            #[divan::bench(args = $long)]
            fn gcd(bencher: Bencher, degree: usize) {
                let (a, b) = pair(degree, degree);
                bencher.bench(|| a.gcd(&b));
            }

            #[divan::bench(args = $factored)]
            fn factor(bencher: Bencher, degree: usize) {
                let (a, _) = pair(degree, 0);
                bencher.bench(|| a.factor());
            }
        }
    )*};
}

over! {
    gf2: GF(2, 1), [100, 10_000, 1_000_000], [16, 1000, 10_000];
    gf3: GF(3, 1), [10, 1000, 100_000], [20, 200, 2000];
    gf256: GF(2, 8), [10, 1000, 100_000], [20, 200, 1000];
    word_prime: GF((1u64 << 61) - 1, 1), [10, 1000, 100_000], [20, 200, 1000];
    wide_prime: GF((Int::ONE << 255) - 19, 1), [10, 100, 10_000], [20, 200];
}

#[divan::bench(args = [8, 64, 128, 571], max_time = 1)]
fn binary_field_power(bencher: Bencher, degree: usize) {
    let field = Ring::galois_field(2, degree).unwrap();
    let (base, exponent) = (Element::new(&field, field.size() / 7).unwrap(), field.size() / Int::from(11));
    bencher.bench(|| base.pow(exponent.clone()));
}
