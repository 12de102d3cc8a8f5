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
    /// The piles of each round, such as qss,q2s: q is a queue and s a stack
    ///
    /// Commas part the rounds, and a number repeats the letter before it. So qss,q2s is a round on a
    /// queue and two stacks, and then one on two queues and a stack. Named rounds, such as lazy:2, are
    /// as for `sort --table`.
    spec: String,
}

impl Args {
    pub fn run(self) -> Result {
        let word = jobs::virtual_word(&self.spec)?;
        output::print(|out| writeln!(out, "{word}"))
    }
}
