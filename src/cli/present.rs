//! `--echo` and `--step`: a script shown to an audience.

use super::console::Console;
use super::highlight::highlight;
use super::lesson::{self, Entry, Item, Kind};
use super::script::Runner;
use super::{Status, repl, report, terminal};
use crate::syntax::Source;
use colored::Colorize;
use console::{Key, Term};
use std::io::IsTerminal;
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

const KEYS: &str = "[Space: run   p: prompt   c: run the rest   q: quit]";

pub struct Presenter<'r, 'a> {
    runner: &'r mut Runner<'a>,
    waits: bool,
}

impl<'r, 'a> Presenter<'r, 'a> {
    pub fn new(runner: &'r mut Runner<'a>) -> Self {
        Self { waits: runner.options.step, runner }
    }

    pub fn present(mut self, source: &Rc<Source>) -> ControlFlow<()> {
        for item in lesson::items(source) {
            match item {
                Item::Comment(text) if text.starts_with("##") => {
                    terminal::out(&(terminal::output().paint(text, |text| text.bold()) + "\n"))
                }
                Item::Comment(text) => {
                    terminal::out(&(terminal::output().paint(text, |text| text.green()) + "\n"))
                }
                Item::BlankLine => terminal::out("\n"),
                Item::Entry(entry) => self.entry(source, &entry)?,
                Item::Stray(_) => {}
            }
        }
        Continue(())
    }

    fn entry(&mut self, source: &Rc<Source>, entry: &Entry) -> ControlFlow<()> {
        let code = entry.code(source);
        let code = if terminal::output().colour { highlight(&code, None) } else { code };
        let shown = format!("> {}\n", code.replace('\n', "\n  "));
        terminal::out(&shown);
        while self.waits && self.wait()? {
            terminal::out(&shown);
        }
        for piece in &entry.pieces {
            if self.runner.session.is_quit(source.slice(piece.span)) {
                return Break(());
            }
            match self.runner.session.execute(source, piece, &mut Console::default()).error {
                Some(error) if entry.expects(Kind::Error) && Status::of(&error) == Status::Error => {
                    report::error(&error);
                }
                Some(error) => self.runner.fail(&error)?,
                None => {}
            }
        }
        Continue(())
    }

    /// Tells whether the lecturer has been to the prompt.
    fn wait(&mut self) -> ControlFlow<(), bool> {
        match read_key() {
            None | Some(Key::Char('c')) => self.waits = false,
            Some(Key::Char('q' | '\x04')) => return Break(()),
            Some(Key::CtrlC) => {
                self.runner.status = Status::Interrupted;
                return Break(());
            }
            Some(Key::Char('p')) => {
                terminal::aside(&terminal::errors().dim("Ctrl-D or :continue goes back to the script."));
                match repl::run(&mut self.runner.session, true) {
                    Ok(repl::Exit::Quit) => return Break(()),
                    Ok(repl::Exit::Continue) => {}
                    Err(error) => self.runner.fail(&error)?,
                }
                return Continue(true);
            }
            Some(_) => {}
        }
        Continue(false)
    }
}

/// With no terminal, a line of input stands for a key; at its end there is none.
fn read_key() -> Option<Key> {
    terminal::flush();
    let screen = [Term::stderr(), Term::stdout()].into_iter().find(Term::is_term);
    let Some(screen) = screen.filter(|_| std::io::stdin().is_terminal() && !terminal::is_dumb()) else {
        let line = std::io::stdin().lines().next()?.ok()?;
        return Some(line.chars().next().map_or(Key::Enter, Key::Char));
    };
    screen.write_str(&terminal::errors().dim(KEYS)).ok()?;
    let key = screen.read_key_raw();
    screen.clear_line().and(key).ok()
}
