use std::io::Write;

use pileplan_app::jobs;
use pileplan_app::options::Options;

use crate::args::InputArgs;
use crate::failure::{Failure, Result};
use crate::{interrupt, output};

/// Divide a search into tables that can be decided apart, one to a line
#[derive(clap::Args)]
#[command(after_help = "\
The table sorts the deck exactly when one of the cases does. The hardest come first.

Examples:
  pileplan cases deck.txt --table c50,c50 --count 64 > cases.txt
  parallel --halt now,success=1 pileplan sort deck.txt --time-limit 0 --table :::: cases.txt")]
pub struct Args {
    /// The most cases. Give it again with a name for a table's quantity column
    #[arg(long, value_name = "N", required = true)]
    count: Vec<String>,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let (numbers, mut names): (Vec<String>, Vec<String>) =
            self.count.into_iter().partition(|text| text.parse::<f64>().is_ok());
        let count = match &numbers[..] {
            [number] if names.len() <= 1 => number.parse().ok(),
            _ => None,
        };
        let usage = "--count needs one whole number of cases, and at most one quantity column";
        let count = count.ok_or_else(|| Failure::Usage(usage.into()))?;
        let options = &Options { count: names.pop(), ..options.clone() };
        let cards = self.input.read(options)?;
        let cases =
            interrupt::watched("Dividing", |budget| jobs::cases(&cards, options, count, budget))?;
        if cases.is_empty() {
            output::note(
                "Note: Every case is already ruled out, so the table cannot sort the deck.",
            );
        }
        output::print(|out| cases.iter().try_for_each(|case| writeln!(out, "{case}")))
    }
}
