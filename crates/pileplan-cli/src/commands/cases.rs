use std::io::Write;

use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::read::Wildcards;

use crate::args::InputArgs;
use crate::failure::Result;
use crate::{interrupt, output};

/// Divide a search into tables that can be decided apart
#[derive(clap::Args)]
#[command(after_help = "\
The table sorts the deck exactly when one of the cases does. The hardest come first. There is
always at least one. It is impossible only if sort exits with 1 on every case, which the log of
parallel shows.

Examples:
  pileplan cases deck.txt --table c50,c50 --into 64 > cases.txt
  parallel --joblog log.txt --halt now,success=1 \\
    pileplan sort deck.txt --time-limit 0 -o plan.json --table :::: cases.txt")]
pub struct Args {
    /// Divide it into at most this many cases
    #[arg(long, value_name = "N")]
    into: usize,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let cards = self.input.read(options, Wildcards::Taken)?;
        let divide = |budget| jobs::cases(&cards, options, self.into, budget);
        let (cases, note) = interrupt::watched("Dividing", divide)?;
        output::notes_on_result(&note);
        output::print(|out| cases.iter().try_for_each(|case| writeln!(out, "{case}")))
    }
}
