//! A workspace with what watches and records it.

use super::journal::Journal;
use super::watcher::Watcher;
use crate::algebra::ErrorKind;
use crate::builtins::LIBRARY;
use crate::eval::{Host, Outcome, Workspace};
use crate::syntax::split::Piece;
use crate::syntax::{Diagnostic, Source};
use std::rc::Rc;

pub struct Session {
    pub workspace: Workspace,
    pub watcher: Watcher,
    /// Kept only if there may be a prompt to `:save` from.
    pub journal: Option<Journal>,
    seed: u64,
}

impl Session {
    pub fn new(seed: u64, watcher: Watcher) -> Self {
        Self { workspace: Workspace::new(&LIBRARY, seed), watcher, journal: None, seed }
    }

    pub fn reset(&mut self) {
        self.workspace = Workspace::new(&LIBRARY, self.seed);
        self.journal = Some(Journal::default());
    }

    pub fn execute(&mut self, source: &Rc<Source>, piece: &Piece, host: &mut dyn Host) -> Outcome {
        let random = self.workspace.random_state();
        let mut outcome = self.watcher.watch(|control| self.workspace.execute(source, piece, host, control));
        let advice = |error: &Diagnostic| {
            error
                .is(ErrorKind::TimedOut)
                .then(|| "`--timeout` sets how long one statement may run".to_owned())
        };
        outcome.error = outcome.error.map(|error| error.clone().maybe_hint(advice(&error)));
        if let Some(journal) = &mut self.journal
            && let Some(text) = outcome.replayed(source.typed(piece))
        {
            journal.record(text, random, &self.workspace);
        }
        outcome
    }

    /// A variable named `quit` or `exit` is only a variable.
    pub fn is_quit(&self, text: &str) -> bool {
        matches!(text, ":quit" | ":q" | ":exit")
            || (matches!(text, "quit" | "exit" | "quit()" | "exit()")
                && !self.workspace.has_variable(&text[..4]))
    }
}
