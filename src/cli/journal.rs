//! The statements that succeeded, as a script that rebuilds the workspace.

use crate::eval::Workspace;

#[derive(Default)]
pub struct Journal {
    pub script: String,
    pub statements: usize,
    /// Where the script leaves the random generator, once it has set it.
    random: Option<u64>,
}

impl Journal {
    /// `random` is where the generator stood before the statement, and `workspace` is as it left it.
    pub fn record(&mut self, statement: &str, random: u64, workspace: &Workspace) {
        if workspace.random_state() != random {
            if self.random != Some(random) {
                // A built-in answers to any letter case, so a user's own `seed` is no obstacle.
                let name =
                    ["seed", "Seed"].into_iter().find(|name| !workspace.has_variable(name)).unwrap_or("SEED");
                self.script += &format!("{name}({random})\n");
            }
            self.random = Some(workspace.random_state());
        }
        self.script.extend([statement, "\n"]);
        self.statements += 1;
    }
}
