//! The record of an algorithm's steps.

use crate::algebra::control::poll;
use std::collections::VecDeque;

/// Of a long run, so many first and last steps are kept.
const HEAD: usize = 30;
const TAIL: usize = 10;

pub struct Trace<T> {
    on: bool,
    head: Vec<T>,
    skipped: usize,
    tail: VecDeque<T>,
}

pub enum Entry<'a, T> {
    Step(&'a T),
    /// So many steps are left out here.
    Gap(usize),
}

impl<T> Trace<T> {
    /// A trace that is not `on` builds no steps and allocates nothing.
    pub fn new(on: bool) -> Self {
        Self { on, head: Vec::new(), skipped: 0, tail: VecDeque::new() }
    }

    /// An empty trace for one stage of this algorithm.
    pub fn stage<U>(&self) -> Trace<U> {
        Trace::new(self.on)
    }

    /// Also the place where the algorithm can be stopped.
    #[inline]
    pub fn record(&mut self, step: impl FnOnce() -> T) {
        poll();
        if self.on {
            self.push(step());
        }
    }

    fn push(&mut self, step: T) {
        if self.head.len() < HEAD {
            return self.head.push(step);
        }
        self.tail.push_back(step);
        if self.tail.len() > TAIL {
            self.tail.pop_front();
            self.skipped += 1;
        }
    }

    pub fn is_empty(&self) -> bool {
        self.head.is_empty()
    }

    /// Every step, unless some were left out.
    pub fn whole(&self) -> Option<Vec<&T>> {
        (self.skipped == 0).then(|| self.head.iter().chain(&self.tail).collect())
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_, T>> {
        let gap = (self.skipped > 0).then_some(Entry::Gap(self.skipped));
        self.head.iter().map(Entry::Step).chain(gap).chain(self.tail.iter().map(Entry::Step))
    }
}

impl<T> FromIterator<T> for Trace<T> {
    fn from_iter<I: IntoIterator<Item = T>>(steps: I) -> Self {
        let mut trace = Self::new(true);
        steps.into_iter().for_each(|step| trace.record(|| step));
        trace
    }
}
