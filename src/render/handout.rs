//! A script with its results, as a document to hand out.

use super::{Block, Line, html, latex, markdown};

pub enum Part {
    Heading(String),
    Prose(Line),
    Code(String),
    Output(Vec<Block>),
    /// A note, or an error that the script expects.
    Remark(String),
    /// Room for the answer, on an exercise sheet.
    Blank,
}

pub struct Handout {
    pub title: String,
    pub parts: Vec<Part>,
}

pub type Writer = fn(&Handout) -> String;

/// The writer for a file's extension.
pub fn writer(extension: &str) -> Option<Writer> {
    match extension.to_ascii_lowercase().as_str() {
        "html" | "htm" => Some(html::write),
        "tex" => Some(latex::write),
        "md" | "markdown" => Some(markdown::write),
        _ => None,
    }
}
