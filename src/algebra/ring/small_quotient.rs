//! Quotients of (Z/p)[x] with at most 2^64 elements, each held as its number.

use super::{Elem, Kind, Scalars};
use crate::algebra::Poly;
use crate::algebra::kernel::carryless::divide::WordModulus;
use crate::algebra::kernel::{cpu::Cpu, word::WordMod};
use crate::algebra::poly::Modulus;
use std::borrow::Cow;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The largest field that gets tables of logarithms; they then take about 1 MiB.
const MAX_TABLE_SIZE: u64 = 1 << 16;
/// The most digits of a word in an odd base.
const MAX_DIGITS: usize = 40;

pub struct SmallQuotient {
    pub modulus: Modulus,
    p: WordMod,
    degree: usize,
    binary: Option<WordModulus>,
    /// The digits of x^degree.
    overflow: Vec<u64>,
    /// Products left before tables are built. Waiting for as many as the tables cost keeps a ring that
    /// is used briefly, as in `E mod f`, cheap.
    patience: AtomicU64,
    tables: OnceLock<Option<Tables>>,
}

struct Tables {
    /// q − 1.
    order: u32,
    /// The logarithm of 0 is 2(q − 1), which sends any product with it to the zeros that end `exp`.
    log: Vec<u32>,
    exp: Vec<u16>,
    /// Zech's logarithms, log(1 + g^k), in odd characteristic.
    zech: Vec<u32>,
}

impl SmallQuotient {
    /// Hands the modulus back if its quotient is not small.
    pub fn try_new(modulus: Modulus) -> Result<Box<Self>, Box<Modulus>> {
        let (&Kind::Word(p), degree @ ..=64) = (modulus.ring().kind(), modulus.degree()) else {
            return Err(Box::new(modulus));
        };
        let size = p.n.checked_pow(degree as u32);
        if p.n != 2 && size.is_none() {
            return Err(Box::new(modulus));
        }
        let (binary, overflow) = match modulus.poly() {
            Poly::Bits(bits) => (Some(WordModulus::new(Cpu::get(), bits.low_u128())), Vec::new()),
            other => (None, other.words()[..degree].iter().map(|&c| p.sub(0, c)).collect()),
        };
        let patience = AtomicU64::new(size.filter(|&size| size <= MAX_TABLE_SIZE).map_or(0, |size| size + 1));
        Ok(Box::new(Self { modulus, p, degree, binary, overflow, patience, tables: OnceLock::new() }))
    }

    pub fn lift(&self, number: u64) -> Poly {
        match self.binary {
            Some(_) => Poly::Bits(number.into()),
            None => Poly::of_words(self.digits(number)[..self.degree].to_vec()),
        }
    }

    pub fn number_of(&self, poly: &Poly) -> u64 {
        match poly {
            Poly::Bits(bits) => bits.low_u128() as u64,
            _ => self.of_digits(&poly.words()),
        }
    }

    /// In characteristic 2, the modulus as a word.
    pub fn binary(&self) -> Option<&WordModulus> {
        self.binary.as_ref()
    }

    pub fn has_tables(&self) -> bool {
        self.built_tables().is_some()
    }

    #[inline]
    fn built_tables(&self) -> Option<&Tables> {
        self.tables.get()?.as_ref()
    }

    /// The tables, counting `products` towards building them.
    #[inline]
    fn tables_for(&self, products: usize) -> Option<&Tables> {
        self.built_tables().or_else(|| match self.patience.load(Relaxed) {
            0 => None,
            left => {
                self.patience.store(left.saturating_sub(products as u64), Relaxed);
                (left <= products as u64).then(|| self.tables.get_or_init(|| self.build_tables()).as_ref())?
            }
        })
    }

    #[cold]
    fn build_tables(&self) -> Option<Tables> {
        let order = self.p.n.pow(self.degree as u32) as usize - 1;
        let mut seen = vec![false; order + 1];
        let mut exp = Vec::new();
        for candidate in 1..=order {
            if seen[candidate] {
                continue;
            }
            exp = vec![1u16];
            let mut power = candidate as u64;
            while power != 1 {
                if exp.len() == order {
                    return None; // The candidate is no unit, so this is no field.
                }
                seen[power as usize] = true;
                exp.push(power as u16);
                power = self.mul_directly(power, candidate as u64);
            }
            if exp.len() == order {
                break;
            }
        }
        let mut log = vec![2 * order as u32; order + 1];
        exp.iter().zip(0..).for_each(|(&power, k)| log[usize::from(power)] = k);
        let plus_one = |&power: &u16| log[self.digitwise(power.into(), 1, WordMod::add) as usize];
        let zech = if self.binary.is_some() { Vec::new() } else { exp.iter().map(plus_one).collect() };
        exp.extend_from_within(..);
        exp.resize(4 * order + 1, 0);
        Some(Tables { order: order as u32, log, exp, zech })
    }

    #[inline]
    fn digits(&self, mut number: u64) -> [u64; MAX_DIGITS] {
        let mut digits = [0; MAX_DIGITS];
        for digit in &mut digits[..self.degree] {
            (number, *digit) = self.p.div_rem(number);
        }
        digits
    }

    fn of_digits(&self, digits: &[u64]) -> u64 {
        digits.iter().rev().fold(0, |number, digit| number * self.p.n + digit)
    }

    fn digitwise(&self, mut a: u64, mut b: u64, operation: impl Fn(&WordMod, u64, u64) -> u64) -> u64 {
        let (mut result, mut place) = (0, 1);
        while a != 0 || b != 0 {
            let ((a_rest, a_digit), (b_rest, b_digit)) = (self.p.div_rem(a), self.p.div_rem(b));
            result += place * operation(&self.p, a_digit, b_digit);
            (a, b, place) = (a_rest, b_rest, place * self.p.n);
        }
        result
    }

    #[inline]
    fn mul_directly(&self, a: u64, b: u64) -> u64 {
        match &self.binary {
            Some(modulus) => modulus.mul(a, b),
            None => self.mul_digits(a, b),
        }
    }

    fn mul_digits(&self, a: u64, b: u64) -> u64 {
        let (n, p) = (self.degree, &self.p);
        let (a, b, mut product) = (self.digits(a), self.digits(b), [0; 2 * MAX_DIGITS]);
        // From degree 3 on, p is below 2^22, so that sums of products need no reduction on the way.
        let add_multiple = |target: &mut [u64], factor: u64, source: &[u64]| {
            for (t, &s) in target.iter_mut().zip(source) {
                *t = if n >= 3 { *t + factor * s } else { p.add(*t, p.mul(factor, s)) };
            }
        };
        for i in 0..n {
            add_multiple(&mut product[i..], a[i], &b[..n]);
        }
        for i in (0..2 * n - 1).rev() {
            let digit = p.div_rem(product[i]).1;
            product[i] = digit;
            if i >= n {
                add_multiple(&mut product[i - n..], digit, &self.overflow);
            }
        }
        self.of_digits(&product[..n])
    }
}

impl Tables {
    #[inline]
    fn times(&self, log: u32, b: u64) -> u64 {
        self.exp[(log + self.log[b as usize]) as usize].into()
    }

    /// g^i + g^j = g^i (1 + g^(j − i)).
    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        if a == 0 || b == 0 {
            return a | b;
        }
        let (i, j) = (self.log[a as usize], self.log[b as usize]);
        let gap = if j >= i { j - i } else { j + self.order - i };
        self.exp[(i + self.zech[gap as usize]) as usize].into()
    }
}

impl Scalars for SmallQuotient {
    type Item = u64;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }
    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        if self.binary.is_some() {
            return a ^ b;
        }
        self.built_tables().map_or_else(|| self.digitwise(*a, *b, WordMod::add), |tables| tables.add(*a, *b))
    }
    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        if self.binary.is_some() {
            return a ^ b;
        }
        match self.built_tables() {
            Some(tables) => tables.add(*a, tables.times(tables.order / 2, *b)),
            None => self.digitwise(*a, *b, WordMod::sub),
        }
    }
    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        match self.tables_for(1) {
            Some(tables) => tables.times(tables.log[*a as usize], *b),
            None => self.mul_directly(*a, *b),
        }
    }
    fn inverse(&self, a: &u64) -> Option<u64> {
        match self.tables_for(4 * self.degree) {
            Some(tables) => {
                (*a != 0).then(|| tables.exp[(tables.order - tables.log[*a as usize]) as usize].into())
            }
            None => self.modulus.inverse(&self.lift(*a)).map(|inverse| self.number_of(&inverse)),
        }
    }
    fn import(&self, a: &Elem) -> u64 {
        a.word()
    }
    fn export(&self, a: u64) -> Elem {
        Elem::Word(a)
    }
    fn view<'a>(&self, poly: &'a Poly) -> Cow<'a, [u64]> {
        poly.words()
    }
    fn wrap(&self, items: Vec<u64>) -> Poly {
        Poly::of_words(items)
    }
    fn add_multiple(&self, target: &mut [u64], factor: &u64, source: &[u64]) {
        let pairs = target.iter_mut().zip(source);
        match (self.tables_for(source.len()), self.binary.is_some()) {
            (Some(tables), true) => {
                let log = tables.log[*factor as usize];
                pairs.for_each(|(t, &s)| *t ^= tables.times(log, s));
            }
            _ => pairs.for_each(|(t, s)| *t = self.add(t, &self.mul(factor, s))),
        }
    }
}
