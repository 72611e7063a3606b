//! The `gfcalc` command.

fn main() -> std::process::ExitCode {
    gfcalc::command_line()
}
