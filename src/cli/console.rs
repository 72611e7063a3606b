//! The host that writes results as they come.

use super::files::{self, Existing};
use super::terminal;
use crate::eval::{Aside, Host, Output, Screen};
use crate::render::picture::Picture;
use crate::render::{plain, svg};
use crate::syntax::Result;
use colored::Colorize;
use std::path::Path;
use unicode_width::UnicodeWidthStr;

#[derive(Default)]
pub struct Console {
    /// Only at the prompt; a script prints everything.
    pub screen: Option<Screen>,
}

/// A result that fits the screen, with its type beside it or under it.
fn labelled(text: &str, label: &str, screen: Screen) -> String {
    let (stream, mut lines) = (terminal::output(), text.lines().collect::<Vec<_>>());
    let (count, mut room) = (lines.len(), screen.rows.max(24) - 3);
    let fits = |line: &&&str| {
        room.checked_sub(console::measure_text_width(line).div_ceil(screen.columns))
            .inspect(|&left| room = left)
            .is_some()
    };
    lines.truncate(lines.iter().take_while(fits).count().max(1));
    let shown = lines.join("\n");
    match count - lines.len() {
        0 if text.contains('…') && label != "string" => format!(
            "{shown}\n{}\n",
            stream.dim(&format!(": {label}, shortened; `print(ans)` shows all of it"))
        ),
        0 => {
            let beside =
                console::measure_text_width(lines.last().unwrap_or(&"")) + 6 + label.width() < screen.columns;
            format!("{shown}{}{}\n", if beside { "    " } else { "\n" }, stream.dim(&format!(": {label}")))
        }
        _ => format!(
            "{shown}\n{}\n",
            stream.dim(&format!("… : {label}, shortened; `print(ans)` shows all of it"))
        ),
    }
}

impl Host for Console {
    fn show(&mut self, output: Output) -> Result<()> {
        let text = plain::write(&output.blocks, terminal::output().colour);
        terminal::out(&match output.label.zip(self.screen) {
            Some((label, screen)) => labelled(&text, &label, screen),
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
