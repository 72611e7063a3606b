//! Montgomery's arithmetic modulo an odd integer of two to nine words, on fixed arrays.

pub const MAX_LIMBS: usize = 9;
/// A residue, lowest word first; the words past the modulus's length are zero.
pub type Limbs = [u64; MAX_LIMBS];

/// With R = 2^(64·length), a residue a is held as a·R.
#[derive(Clone, Debug)]
pub struct Montgomery {
    modulus: Limbs,
    length: usize,
    /// −1/modulus modulo 2^64.
    negated_inverse: u64,
    r_squared: Limbs,
    /// R·2^64, which undoes the extra word that `dot` divides by.
    word_shift: Limbs,
}

/// Calls a method that takes the length as a constant, so that its loops unroll.
macro_rules! unrolled {
    ($self:ident.$method:ident($($argument:expr),*)) => {
        match $self.length {
            2 => $self.$method::<2>($($argument),*),
            3 => $self.$method::<3>($($argument),*),
            4 => $self.$method::<4>($($argument),*),
            5 => $self.$method::<5>($($argument),*),
            6 => $self.$method::<6>($($argument),*),
            7 => $self.$method::<7>($($argument),*),
            8 => $self.$method::<8>($($argument),*),
            _ => $self.$method::<9>($($argument),*),
        }
    };
}

pub fn limbs(words: &[u64]) -> Limbs {
    std::array::from_fn(|i| words.get(i).copied().unwrap_or(0))
}

/// `sum += factor · source` on N words; returns the word carried out.
#[inline(always)]
fn add_product<const N: usize>(sum: &mut [u64], factor: u64, source: &Limbs) -> u64 {
    let mut carry = 0;
    for (s, &word) in sum[..N].iter_mut().zip(source) {
        (*s, carry) = factor.carrying_mul_add(word, *s, carry);
    }
    carry
}

impl Montgomery {
    pub fn new(words: &[u64]) -> Option<Self> {
        if !(2..=MAX_LIMBS).contains(&words.len()) || words[0].is_multiple_of(2) {
            return None;
        }
        let newton =
            |inverse: u64, _| inverse.wrapping_mul(2u64.wrapping_sub(inverse.wrapping_mul(words[0])));
        let negated_inverse = (0..6).fold(1, newton).wrapping_neg();
        let (modulus, length, one) = (limbs(words), words.len(), limbs(&[1]));
        let mut this = Self { modulus, length, negated_inverse, r_squared: one, word_shift: one };
        let double = |a: Limbs, times: usize| (0..times).fold(a, |a, _| this.add(&a, &a));
        let word_shift = double(one, 64 * (length + 1));
        (this.r_squared, this.word_shift) = (double(word_shift, 64 * (length - 1)), word_shift);
        Some(this)
    }

    pub fn modulus(&self) -> &[u64] {
        &self.modulus[..self.length]
    }

    pub fn enter(&self, words: &[u64]) -> Limbs {
        self.mul(&limbs(words), &self.r_squared)
    }

    pub fn leave(&self, a: &Limbs) -> Limbs {
        self.mul(a, &limbs(&[1]))
    }

    pub fn add(&self, a: &Limbs, b: &Limbs) -> Limbs {
        unrolled!(self.add_n(a, b))
    }

    pub fn sub(&self, a: &Limbs, b: &Limbs) -> Limbs {
        unrolled!(self.sub_n(a, b))
    }

    /// a·b/R.
    pub fn mul(&self, a: &Limbs, b: &Limbs) -> Limbs {
        unrolled!(self.mul_n(a, b))
    }

    /// Σ aᵢ·bᵢ/R, reduced once.
    pub fn dot(&self, a: &[Limbs], b: &[Limbs]) -> Limbs {
        unrolled!(self.dot_n(a, b))
    }

    /// (`start` + Σ digitᵢ·weightᵢ)/2^64, for digits that add up to less than 2^64.
    #[inline]
    pub fn combine(&self, start: &Limbs, digits: impl Iterator<Item = u64>, weights: &[Limbs]) -> Limbs {
        unrolled!(self.combine_n(start, digits, weights))
    }

    /// Brings N words and a carry from below twice the modulus to below it.
    #[inline(always)]
    fn trim<const N: usize>(&self, words: &[u64], carry: bool) -> Limbs {
        let (mut result, mut borrow) = ([0; MAX_LIMBS], false);
        for i in 0..N {
            (result[i], borrow) = words[i].borrowing_sub(self.modulus[i], borrow);
        }
        for i in 0..N {
            result[i] = std::hint::select_unpredictable(borrow && !carry, words[i], result[i]);
        }
        result
    }

    #[inline(always)]
    fn add_n<const N: usize>(&self, a: &Limbs, b: &Limbs) -> Limbs {
        let (mut sum, mut carry) = ([0; N], false);
        for i in 0..N {
            (sum[i], carry) = a[i].carrying_add(b[i], carry);
        }
        self.trim::<N>(&sum, carry)
    }

    #[inline(always)]
    fn sub_n<const N: usize>(&self, a: &Limbs, b: &Limbs) -> Limbs {
        let (mut result, mut borrow, mut carry) = ([0; MAX_LIMBS], false, false);
        for i in 0..N {
            (result[i], borrow) = a[i].borrowing_sub(b[i], borrow);
        }
        for (word, m) in result[..N].iter_mut().zip(self.modulus) {
            (*word, carry) = word.carrying_add(m & u64::from(borrow).wrapping_neg(), carry);
        }
        result
    }

    /// Divides `wide`, of N + `shifts` words, by 2^(64·shifts). The quotient must be below the modulus.
    #[inline(always)]
    fn reduce<const N: usize>(&self, wide: &mut [u64], shifts: usize) -> Limbs {
        let mut carry = false;
        for i in 0..shifts {
            let factor = wide[i].wrapping_mul(self.negated_inverse);
            let top = add_product::<N>(&mut wide[i..], factor, &self.modulus);
            (wide[i + N], carry) = wide[i + N].carrying_add(top, carry);
        }
        self.trim::<N>(&wide[shifts..], carry)
    }

    #[inline(always)]
    fn product<const N: usize>(a: &Limbs, b: &Limbs) -> [u64; 2 * MAX_LIMBS] {
        let mut wide = [0; 2 * MAX_LIMBS];
        for i in 0..N {
            wide[i + N] = add_product::<N>(&mut wide[i..], a[i], b);
        }
        wide
    }

    #[inline(always)]
    fn mul_n<const N: usize>(&self, a: &Limbs, b: &Limbs) -> Limbs {
        self.reduce::<N>(&mut Self::product::<N>(a, b), N)
    }

    #[inline(always)]
    fn dot_n<const N: usize>(&self, a: &[Limbs], b: &[Limbs]) -> Limbs {
        let mut sum = [0u64; 2 * MAX_LIMBS + 1];
        for (x, y) in a.iter().zip(b) {
            let mut carry = false;
            for (s, word) in sum[..2 * N].iter_mut().zip(Self::product::<N>(x, y)) {
                (*s, carry) = s.carrying_add(word, carry);
            }
            sum[2 * N] += u64::from(carry);
        }
        self.mul_n::<N>(&self.reduce::<N>(&mut sum, N + 1), &self.word_shift)
    }

    #[inline(always)]
    fn combine_n<const N: usize>(
        &self,
        start: &Limbs,
        digits: impl Iterator<Item = u64>,
        weights: &[Limbs],
    ) -> Limbs {
        let mut sum = [0; MAX_LIMBS + 1];
        sum[..N].copy_from_slice(&start[..N]);
        for (digit, weight) in digits.zip(weights) {
            sum[N] += add_product::<N>(&mut sum, digit, weight);
        }
        self.reduce::<N>(&mut sum, 1)
    }
}
