//! Vectors of doubles by AVX2 and by AVX-512.

use super::Floats;
use crate::algebra::kernel::{cpu::feature_token, intrinsics::intrinsic_methods};
use std::arch::x86_64::*;

feature_token!(Avx2, is_x86_feature_detected, "avx2", "fma", "bmi2");
feature_token!(Avx512, is_x86_feature_detected, "avx512f", "avx512dq", "avx512vl", "avx512bw", "bmi2");

impl Floats for Avx2 {
    type Vector = __m256d;
    const LANES: usize = 4;

    intrinsic_methods! {
        fn load(values: &[f64]) -> __m256d { _mm256_loadu_pd(values[..4].as_ptr()) }
        fn store(values: &mut [f64], v: __m256d) { _mm256_storeu_pd(values[..4].as_mut_ptr(), v) }
        fn splat(value: f64) -> __m256d { _mm256_set1_pd(value) }
        fn cycle(values: &[f64]) -> __m256d {
            match *values {
                [a, b] => _mm256_setr_pd(a, b, a, b),
                _ => _mm256_loadu_pd(values[..4].as_ptr()),
            }
        }
        fn add(a: __m256d, b: __m256d) -> __m256d { _mm256_add_pd(a, b) }
        fn sub(a: __m256d, b: __m256d) -> __m256d { _mm256_sub_pd(a, b) }
        fn mul(a: __m256d, b: __m256d) -> __m256d { _mm256_mul_pd(a, b) }
        fn mul_add(a: __m256d, b: __m256d, c: __m256d) -> __m256d { _mm256_fmadd_pd(a, b, c) }
        fn mul_sub_from(a: __m256d, b: __m256d, c: __m256d) -> __m256d { _mm256_fnmadd_pd(a, b, c) }
        fn zip(a: __m256d, b: __m256d) -> (__m256d, __m256d) {
            let (even, odd) = (_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b));
            (_mm256_permute2f128_pd::<0x20>(even, odd), _mm256_permute2f128_pd::<0x31>(even, odd))
        }
        fn unzip(a: __m256d, b: __m256d) -> (__m256d, __m256d) {
            let (even, odd) = (_mm256_permute2f128_pd::<0x20>(a, b), _mm256_permute2f128_pd::<0x31>(a, b));
            (_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd))
        }
    }
}

impl Floats for Avx512 {
    type Vector = __m512d;
    const LANES: usize = 8;

    intrinsic_methods! {
        fn load(values: &[f64]) -> __m512d { _mm512_loadu_pd(values[..8].as_ptr()) }
        fn store(values: &mut [f64], v: __m512d) { _mm512_storeu_pd(values[..8].as_mut_ptr(), v) }
        fn splat(value: f64) -> __m512d { _mm512_set1_pd(value) }
        fn cycle(values: &[f64]) -> __m512d {
            match values.len() {
                2 => _mm512_broadcast_f64x2(_mm_loadu_pd(values.as_ptr())),
                4 => _mm512_broadcast_f64x4(_mm256_loadu_pd(values.as_ptr())),
                _ => _mm512_loadu_pd(values[..8].as_ptr()),
            }
        }
        fn add(a: __m512d, b: __m512d) -> __m512d { _mm512_add_pd(a, b) }
        fn sub(a: __m512d, b: __m512d) -> __m512d { _mm512_sub_pd(a, b) }
        fn mul(a: __m512d, b: __m512d) -> __m512d { _mm512_mul_pd(a, b) }
        fn mul_add(a: __m512d, b: __m512d, c: __m512d) -> __m512d { _mm512_fmadd_pd(a, b, c) }
        fn mul_sub_from(a: __m512d, b: __m512d, c: __m512d) -> __m512d { _mm512_fnmadd_pd(a, b, c) }
        fn zip(a: __m512d, b: __m512d) -> (__m512d, __m512d) {
            (
                _mm512_permutex2var_pd(a, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11), b),
                _mm512_permutex2var_pd(a, _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15), b),
            )
        }
        fn unzip(a: __m512d, b: __m512d) -> (__m512d, __m512d) {
            (
                _mm512_permutex2var_pd(a, _mm512_setr_epi64(0, 2, 4, 6, 8, 10, 12, 14), b),
                _mm512_permutex2var_pd(a, _mm512_setr_epi64(1, 3, 5, 7, 9, 11, 13, 15), b),
            )
        }
    }
}
