//! The document model and its writers. Nothing here computes a result.

pub mod document;
pub mod handout;
mod html;
mod latex;
mod markdown;
pub mod math;
pub mod names;
pub mod picture;
pub mod plain;
mod printer;
pub mod svg;

pub use document::{Block, Inline, Line, Sheet, SheetRow, Table};
pub use latex::{formula as latex_formula, matrix as latex_matrix};
pub use names::Names;
pub use printer::{Format, Printer, bracketed};
