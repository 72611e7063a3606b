//! The host that writes results as they come.

use super::files::{self, Existing};
use super::terminal;
use crate::eval::{Aside, Host, Output, Screen};
use crate::render::picture::Picture;
use crate::render::{plain, svg};
use crate::syntax::Result;
use colored::Colorize;
use console::{measure_text_width, truncate_str};
use std::path::Path;

#[derive(Default)]
pub struct Console {
    /// Only at the prompt; a script prints everything.
    pub screen: Option<Screen>,
}

/// A result cut to fit the screen, with its type beside it or under it. The lines of a grid are cut at
/// the edge, since they cannot be read once they are folded.
fn labelled(text: &str, label: &str, is_grid: bool, screen: Screen) -> String {
    let (stream, mut room, mut lines) = (terminal::output(), screen.rows.max(24) - 3, Vec::new());
    let mut is_whole = true;
    for line in text.lines() {
        let line = if is_grid && measure_text_width(line) > screen.columns {
            truncate_str(line, screen.columns, " …")
        } else {
            line.into()
        };
        let height = measure_text_width(&line).div_ceil(screen.columns);
        is_whole &= height <= room && (label == "string" || !line.contains('…'));
        if height > room && !lines.is_empty() {
            lines.push("…".into());
            break;
        }
        room = room.saturating_sub(height);
        lines.push(line);
    }
    let is_beside = is_whole
        && lines.last().map_or(0, |last| measure_text_width(last)) + 6 + measure_text_width(label)
            < screen.columns;
    let advice = if is_whole { "" } else { "\n  shortened; `print(ans)` shows all of it" };
    format!(
        "{}{}{}\n",
        lines.join("\n"),
        if is_beside { "    " } else { "\n" },
        stream.dim(&format!(": {label}{advice}"))
    )
}

impl Host for Console {
    fn show(&mut self, output: Output) -> Result<()> {
        let text = plain::write(&output.blocks, terminal::output().colour);
        terminal::out(&match output.label.zip(self.screen) {
            Some((label, screen)) => {
                labelled(&text, &label, matches!(output.kind, "table" | "matrix"), screen)
            }
            None => text,
        });
        Ok(())
    }

    fn aside(&mut self, kind: Aside, text: &str) {
        let stream = terminal::errors();
        terminal::aside(&match kind {
            Aside::Note => format!("{}: {text}", stream.paint("note", |word| word.yellow())),
            Aside::Timing => stream.dim(&format!("time: {text}")),
            Aside::Confirmation => stream.dim(text),
        });
    }

    fn draw(&mut self, picture: Picture, path: &Path, _: &str) -> Result<()> {
        files::write(path, svg::write(&picture).as_bytes(), Existing::Replace)?;
        if self.screen.is_some() {
            self.aside(Aside::Confirmation, &format!("wrote {}", path.display()));
        }
        Ok(())
    }

    fn screen(&self) -> Option<Screen> {
        self.screen
    }
}
