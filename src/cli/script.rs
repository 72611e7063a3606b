//! Running files, code and standard input, as plain text or as JSON.

use super::console::Console;
use super::journal::Journal;
use super::options::{Input, Options};
use super::present::Presenter;
use super::recorder::Recorder;
use super::session::Session;
use super::watcher::Watcher;
use super::{Status, repl, report, stream, terminal};
use crate::eval::Tally;
use crate::explain::counted;
use crate::syntax::split::Piece;
use crate::syntax::{Diagnostic, Source};
use std::io::IsTerminal;
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

pub struct Runner<'a> {
    pub options: &'a Options,
    pub session: Session,
    pub status: Status,
}

impl<'a> Runner<'a> {
    pub fn new(options: &'a Options, watcher: Watcher) -> Self {
        Self { options, session: Session::new(options.seed, watcher), status: Status::Fine }
    }

    pub fn run(mut self, mut inputs: Vec<Input>) -> Status {
        let goes_on = self.options.interactive || inputs.is_empty();
        let opens_prompt = goes_on && std::io::stdin().is_terminal() && !self.options.json;
        inputs.extend((goes_on && !opens_prompt).then_some(Input::Standard));
        self.session.journal = (opens_prompt || self.options.step).then(Journal::default);
        let _ = inputs.iter().try_for_each(|input| self.input(input));
        let Tally { right, wrong } = self.session.workspace.checks;
        if right + wrong > 0 {
            terminal::aside(&format!("{}: {right} ok, {wrong} wrong", counted(right + wrong, "check")));
        }
        if opens_prompt {
            repl::greet();
            return repl::run(&mut self.session, false)
                .map_or_else(|error| report::error(&error), |_| Status::Fine);
        }
        self.status.max(if wrong > 0 { Status::Wrong } else { Status::Fine })
    }

    fn input(&mut self, input: &Input) -> ControlFlow<()> {
        let presents = self.options.echo || self.options.step;
        let source = match input {
            Input::File(path) => Source::read(path),
            Input::Code(code) => Ok(Source::new("-e", code)),
            Input::Standard if presents => stream::read_whole(),
            Input::Standard => {
                return stream::run(|source, piece| self.statement(source, piece))
                    .unwrap_or_else(|error| self.fail(&error));
            }
        };
        match source.map(Rc::new) {
            Err(error) => self.fail(&error),
            Ok(source) if presents => Presenter::new(self).present(&source),
            Ok(source) => source.pieces().try_for_each(|piece| self.statement(&source, &piece)),
        }
    }

    pub fn fail(&mut self, error: &Diagnostic) -> ControlFlow<()> {
        let status = report::error(error);
        self.after(status)
    }

    /// Whether the script goes on after an error.
    fn after(&mut self, status: Status) -> ControlFlow<()> {
        self.status = self.status.max(status);
        if self.options.keep_going && status != Status::Interrupted { Continue(()) } else { Break(()) }
    }

    fn statement(&mut self, source: &Rc<Source>, piece: &Piece) -> ControlFlow<()> {
        if self.session.is_quit(source.slice(piece.span)) {
            return Break(());
        }
        if !self.options.json {
            return self
                .session
                .execute(source, piece, &mut Console::default())
                .error
                .map_or(Continue(()), |error| self.fail(&error));
        }
        let mut recorder = Recorder::beside_console();
        let outcome = self.session.execute(source, piece, &mut recorder);
        let record = serde_json::json!({
            "line": piece.line,
            "input": source.typed(piece),
            "type": recorder.kind,
            "text": recorder.text(),
            "notes": recorder.notes,
            "error": outcome.error.as_ref().map(Diagnostic::with_hints),
            "seconds": outcome.evaluation.as_secs_f64(),
        });
        terminal::out(&format!("{record}\n"));
        terminal::flush();
        outcome.error.map_or(Continue(()), |error| self.after(Status::of(&error)))
    }
}
