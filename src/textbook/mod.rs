//! The algorithms of a first course, as they are taught. Each records its steps as data in a `Trace`.

pub mod berlekamp;
pub mod divide;
pub mod elimination;
pub mod factor;
pub mod irreducible;
pub mod minpoly;
pub mod multiply;
pub mod order;
pub mod power;
pub mod squarefree;
#[cfg(test)]
mod tests;
mod trace;

pub use trace::{Entry, Trace};
