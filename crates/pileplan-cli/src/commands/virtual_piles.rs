use std::io::Write;

use pileplan_app::jobs;

use crate::failure::Result;
use crate::output;

/// Print the single round that does the same as a table of several
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan virtual qss,qssq
  pileplan virtual lazy:2,s3")]
pub struct Args {
    /// The piles of each round, of fixed types
    spec: String,
}

impl Args {
    pub fn run(self) -> Result {
        let word = jobs::virtual_word(&self.spec)?;
        output::print(|out| writeln!(out, "{word}"))
    }
}
