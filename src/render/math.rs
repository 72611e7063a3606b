//! Printed values as typeset mathematics. The printed form is a small fixed language, so the writers
//! read it back in place of each value carrying a second, much larger, description of itself.

use crate::algebra::control::poll;

/// Greek letters with their LaTeX names.
pub const GREEK: [(&str, &str); 33] = [
    ("α", "alpha"),
    ("β", "beta"),
    ("γ", "gamma"),
    ("δ", "delta"),
    ("ε", "epsilon"),
    ("ζ", "zeta"),
    ("η", "eta"),
    ("θ", "theta"),
    ("ι", "iota"),
    ("κ", "kappa"),
    ("λ", "lambda"),
    ("μ", "mu"),
    ("ν", "nu"),
    ("ξ", "xi"),
    ("π", "pi"),
    ("ρ", "rho"),
    ("σ", "sigma"),
    ("τ", "tau"),
    ("υ", "upsilon"),
    ("φ", "phi"),
    ("χ", "chi"),
    ("ψ", "psi"),
    ("ω", "omega"),
    ("Γ", "Gamma"),
    ("Δ", "Delta"),
    ("Θ", "Theta"),
    ("Λ", "Lambda"),
    ("Ξ", "Xi"),
    ("Π", "Pi"),
    ("Σ", "Sigma"),
    ("Φ", "Phi"),
    ("Ψ", "Psi"),
    ("Ω", "Omega"),
];

pub enum Atom<'a> {
    Number(&'a str),
    /// A bit pattern.
    Digits(&'a str),
    Letter(&'a str),
    /// An upright name such as `gcd`.
    Word(&'a str),
    /// A word that needs space on both sides, such as `mod`.
    Spaced(&'a str),
    /// A string value, quotes included.
    Text(&'a str),
    /// Multiplication that needs no sign.
    Times,
    Symbol(char),
    Superscript(Vec<Atom<'a>>),
    Subscript(&'a str),
}

pub fn atoms(text: &str) -> Vec<Atom<'_>> {
    let (mut atoms, mut rest) = (Vec::new(), text.trim_start());
    while !rest.is_empty() {
        poll();
        let (atom, length) = first_atom(rest, atoms.last());
        atoms.push(atom);
        rest = rest[length..].trim_start();
    }
    atoms
}

fn first_atom<'a>(text: &'a str, before: Option<&Atom>) -> (Atom<'a>, usize) {
    let run = |from: usize, belongs: fn(char) -> bool| {
        text[from..].find(|c| !belongs(c)).map_or(text.len(), |n| from + n)
    };
    let whole = |length: usize, atom: fn(&'a str) -> Atom<'a>| (atom(&text[..length]), length);
    let first = text.chars().next().unwrap_or(' ');
    match first {
        '0' if text.starts_with("0x") || text.starts_with("0b") => {
            whole(run(2, |c| c.is_ascii_hexdigit()), Atom::Digits)
        }
        '0'..='9' => whole(run(0, |c| c.is_ascii_digit()), Atom::Number),
        '"' => {
            let mut escaped = false;
            let closes = |c: char| (c == '"' && !escaped, escaped = c == '\\' && !escaped).0;
            whole(text[1..].find(closes).map_or(text.len(), |end| end + 2), Atom::Text)
        }
        '^' if text.starts_with("^(") => {
            let mut depth = 0;
            let closes = |c: char| {
                depth += i32::from(c == '(') - i32::from(c == ')');
                c == ')' && depth == 0
            };
            let end = text.find(closes).unwrap_or(text.len());
            (Atom::Superscript(atoms(&text[2..end])), text.len().min(end + 1))
        }
        '^' => {
            let length = run(1 + usize::from(text.starts_with("^-")), char::is_alphanumeric);
            (Atom::Superscript(atoms(&text[1..length])), length)
        }
        '_' if matches!(before, Some(Atom::Letter(_))) => {
            let length = run(1, char::is_alphanumeric);
            (Atom::Subscript(&text[1..length]), length)
        }
        '*' if text[1..].trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '-')
            || text.starts_with("* ") =>
        {
            (Atom::Symbol('·'), 1)
        }
        '*' => (Atom::Times, 1),
        _ if first.is_alphabetic() => match &text[..run(0, char::is_alphanumeric)] {
            word if word.chars().count() == 1 => whole(word.len(), Atom::Letter),
            word @ ("mod" | "in" | "about" | "digits") => whole(word.len(), Atom::Spaced),
            _ => whole(run(0, |c| c.is_alphanumeric() || c == '_'), Atom::Word),
        },
        _ => {
            let pairs = [
                ("->", '→'),
                ("<->", '↔'),
                ("<-", '←'),
                ("!=", '≠'),
                ("<=", '≤'),
                (">=", '≥'),
                ("==", '='),
                ("-", '−'),
            ];
            let known = pairs.into_iter().find(|pair| text.starts_with(pair.0));
            known.map_or((Atom::Symbol(first), first.len_utf8()), |(typed, symbol)| {
                (Atom::Symbol(symbol), typed.len())
            })
        }
    }
}
