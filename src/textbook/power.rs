//! Three ways to a power, for anything that can be multiplied. Exponents are 1 or more.

use super::Trace;
use crate::algebra::power::next_window;
use crate::algebra::{Int, IntExt};

/// The widest window: its table has 2^this entries.
pub const MAX_WINDOW: usize = 12;

#[derive(Clone, Copy, Default)]
pub struct Cost {
    pub squarings: usize,
    pub multiplications: usize,
}

/// Multiplies, and counts.
pub struct Multiplier<'a, T, E> {
    multiply: &'a mut dyn FnMut(&T, &T) -> Result<T, E>,
    pub cost: Cost,
}

/// One bit of the exponent. `product` is the power for this bit and all lower ones, if the bit is set.
pub struct Bit<T> {
    pub place: usize,
    pub square: T,
    pub product: Option<T>,
}

pub enum Action {
    /// An entry of the table of small powers.
    Prepare,
    Start,
    Square,
    /// By this small power.
    Multiply(usize),
}

pub struct Step<T> {
    pub action: Action,
    pub exponent: Int,
    pub value: T,
}

/// The runs of bits that a left-to-right method takes at a time, as (lowest place, value).
pub fn windows(exponent: &Int, width: usize, sliding: bool) -> impl Iterator<Item = (usize, usize)> {
    let below = move |top: usize| {
        if sliding {
            return next_window(exponent, top, width);
        }
        let bottom = (top - 1) / width * width;
        (bottom, (bottom..top).rev().fold(0, |digit, bit| 2 * digit + usize::from(exponent.has_bit(bit))))
    };
    std::iter::successors(Some(below(exponent.bits())), move |&(top, _)| (top > 0).then(|| below(top)))
}

impl<'a, T: Clone, E> Multiplier<'a, T, E> {
    pub fn new(multiply: &'a mut dyn FnMut(&T, &T) -> Result<T, E>) -> Self {
        Self { multiply, cost: Cost::default() }
    }

    fn square(&mut self, a: &T) -> Result<T, E> {
        self.cost.squarings += 1;
        (self.multiply)(a, a)
    }

    fn times(&mut self, a: &T, b: &T) -> Result<T, E> {
        self.cost.multiplications += 1;
        (self.multiply)(a, b)
    }

    pub fn right_to_left(&mut self, base: &T, exponent: &Int, trace: &mut Trace<Bit<T>>) -> Result<T, E> {
        let (mut square, mut product) = (base.clone(), None);
        for place in 0..exponent.bits() {
            if place > 0 {
                square = self.square(&square)?;
            }
            let is_set = exponent.has_bit(place);
            if is_set {
                product = Some(product.map_or(Ok(square.clone()), |product| self.times(&product, &square))?);
            }
            trace.record(|| Bit {
                place,
                square: square.clone(),
                product: product.clone().filter(|_| is_set),
            });
        }
        Ok(product.unwrap_or(square))
    }

    /// The k-ary method, or with `sliding` the sliding window, whose table has only odd powers.
    pub fn left_to_right(
        &mut self,
        base: &T,
        exponent: &Int,
        (width, sliding): (usize, bool),
        trace: &mut Trace<Step<T>>,
    ) -> Result<T, E> {
        let step = |action, exponent, value: &T| Step { action, exponent, value: value.clone() };
        let largest = windows(exponent, width, sliding).map(|window| window.1).max().unwrap_or(1);
        let mut table = vec![base.clone()];
        let stride = if sliding { 2 } else { 1 };
        if largest > 1 {
            let square = self.square(base)?;
            trace.record(|| step(Action::Prepare, 2.into(), &square));
            table.extend((!sliding).then(|| square.clone()));
            for small in (3..=largest).step_by(stride) {
                let power = self.times(&table[table.len() - 1], if sliding { &square } else { base })?;
                trace.record(|| step(Action::Prepare, small.into(), &power));
                table.push(power);
            }
        }
        let mut windows = windows(exponent, width, sliding);
        let (mut top, first) = windows.next().unwrap_or((0, 1));
        let mut value = table[(first - 1) / stride].clone();
        trace.record(|| step(Action::Start, first.into(), &value));
        for (bottom, digit) in windows {
            for shift in 1..=top - bottom {
                value = self.square(&value)?;
                trace.record(|| step(Action::Square, (exponent >> top) << shift, &value));
            }
            if digit > 0 {
                value = self.times(&value, &table[(digit - 1) / stride])?;
                trace.record(|| step(Action::Multiply(digit), exponent >> bottom, &value));
            }
            top = bottom;
        }
        Ok(value)
    }
}
