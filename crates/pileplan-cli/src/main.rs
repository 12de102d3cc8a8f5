//! The `pileplan` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(pileplan_cli::run(std::env::args_os()))
}
