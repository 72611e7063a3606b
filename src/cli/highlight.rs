//! Colour for code, as it is typed or presented.

use crate::builtins::LIBRARY;
use crate::syntax::tokens::{Class, Token, tokens};
use colored::Colorize;

/// The indices of the bracket at or just before the cursor, and of its partner.
fn matching_pair(tokens: &[Token], cursor: usize) -> Option<[usize; 2]> {
    let (mut open, mut pairs) = (Vec::new(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        match token.class {
            Class::Opener => open.push(index),
            Class::Closer => pairs.extend(open.pop().map(|opener| [opener, index])),
            _ => {}
        }
    }
    let at = |place: usize| {
        pairs.iter().find(|pair| pair.iter().any(|&index| tokens[index].start == place)).copied()
    };
    at(cursor.wrapping_sub(1)).or_else(|| at(cursor))
}

pub fn highlight(code: &str, cursor: Option<usize>) -> String {
    let tokens = tokens(code);
    let pair = cursor.and_then(|cursor| matching_pair(&tokens, cursor));
    let is_called = |index: usize| tokens.get(index + 1).is_some_and(|next| next.text == "(");
    let paint = |(index, &Token { class, text, .. }): (usize, &Token)| match class {
        _ if pair.is_some_and(|pair| pair.contains(&index)) => text.yellow().bold().underline().to_string(),
        Class::Comment | Class::String => text.green().to_string(),
        Class::Number => text.cyan().to_string(),
        Class::Keyword => text.magenta().bold().to_string(),
        Class::Name if is_called(index) && LIBRARY.find(text).is_some() => text.bright_blue().to_string(),
        _ => text.to_owned(),
    };
    tokens.iter().enumerate().map(paint).collect()
}
