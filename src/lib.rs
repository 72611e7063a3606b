//! x
#![allow(dead_code)]
pub mod algebra;
mod render; mod syntax;
