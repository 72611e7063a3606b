//! What results and workings are made of, before a writer gives them a form.

use super::picture::Picture;
use std::ops::Range;

#[derive(Clone, Debug)]
pub enum Inline {
    Text(String),
    /// In the form that values print in, which `math` can typeset.
    Math(String),
    Code(String),
    /// `ok` or `wrong:`.
    Verdict(bool),
}

#[derive(Clone, Debug, Default)]
pub struct Line(pub Vec<Inline>);

impl Line {
    pub fn text(text: impl Into<String>) -> Self {
        Self(vec![Inline::Text(text.into())])
    }

    pub fn math(math: impl Into<String>) -> Self {
        Self(vec![Inline::Math(math.into())])
    }

    /// Prose with `$mathematics$` in it. Only the program's own sentences may pass through here.
    pub fn marked(text: &str) -> Self {
        Self::alternating(text, '$', Inline::Math)
    }

    /// A user's comment, with `code` in backticks if they pair up.
    pub fn comment(text: &str) -> Self {
        if text.matches('`').count() % 2 == 1 {
            Self::text(text)
        } else {
            Self::alternating(text, '`', Inline::Code)
        }
    }

    fn alternating(text: &str, mark: char, inside: fn(String) -> Inline) -> Self {
        let pieces = text.split(mark).enumerate().filter(|(_, piece)| !piece.is_empty());
        Self(
            pieces
                .map(
                    |(index, piece)| {
                        if index % 2 == 1 { inside(piece.into()) } else { Inline::Text(piece.into()) }
                    },
                )
                .collect(),
        )
    }
}

impl Inline {
    pub fn plain(&self) -> &str {
        match self {
            Self::Text(text) | Self::Math(text) | Self::Code(text) => text,
            Self::Verdict(true) => "ok",
            Self::Verdict(false) => "wrong:",
        }
    }
}

#[derive(Clone, Debug)]
pub enum Block {
    /// Never folded in plain text.
    Line(Line),
    /// A sentence of a working, indented by so many levels, and folded between words to fit the page.
    Step(usize, Line),
    /// Text that keeps its layout.
    Verbatim(String),
    /// With a bar before the given column if it is augmented.
    Matrix {
        cells: Vec<Vec<String>>,
        bar: Option<usize>,
        indented: bool,
    },
    Table(Table),
    Sheet(Sheet),
    /// A picture and the file that it was drawn to.
    Picture(Picture, String),
    Gap,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub header: Vec<Line>,
    /// A row with a single cell spans the table.
    pub rows: Vec<Vec<Line>>,
    /// Whether the first column is a header too, as in a multiplication table.
    pub row_headers: bool,
    /// Part of a working: indented, and folded if it is wider than the page.
    pub in_working: bool,
}

/// Arithmetic in columns, like a long division.
#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub rows: Vec<SheetRow>,
    /// Whether the cells are digits, with no space between them.
    pub tight: bool,
}

#[derive(Clone, Debug, Default)]
pub struct SheetRow {
    pub label: String,
    /// Every row has the same number.
    pub cells: Vec<String>,
    /// The cells that have a line under them.
    pub rule: Option<Range<usize>>,
}
