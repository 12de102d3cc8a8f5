use std::io::Write;

use pileplan_app::jobs;
use pileplan_app::options::Options;

use crate::args::InputArgs;
use crate::failure::{Failure, Result};
use crate::{interrupt, output};

/// Divide a search into tables that can be decided apart
#[derive(clap::Args)]
#[command(override_usage = "pileplan cases [OPTIONS] --table <SPEC> --into <N> [DECK]")]
#[command(after_help = "\
The table sorts the deck exactly when one of the cases does. The hardest come first. It is
impossible if the list is empty, or if sort exits with 1 on every case. The exit code of parallel
does not tell you that, but its log does.

Examples:
  pileplan cases deck.txt --table c50,c50 --into 64 > cases.txt
  parallel --joblog log.txt --halt now,success=1 \\
    pileplan sort deck.txt --time-limit 0 -o plan.json --table :::: cases.txt")]
pub struct Args {
    /// Divide it into at most this many cases
    #[arg(long, value_name = "N")]
    into: Option<usize>,
    /// The quantity column, if Pileplan picks the wrong one
    #[arg(long, value_name = "COL", help_heading = "Input")]
    count: Vec<String>,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    /// The most cases, and the quantity column if one is named.
    ///
    /// `--count 64 --count Qty` is another spelling of `--into 64 --count Qty`. With `--into`, even a
    /// number names a column.
    fn cases_and_column(&self) -> Result<(usize, Option<String>)> {
        let is_for_cases = |text: &String| self.into.is_none() && text.parse::<f64>().is_ok();
        let (numbers, columns): (Vec<_>, Vec<_>) =
            self.count.iter().cloned().partition(is_for_cases);
        let given = match &numbers[..] {
            [number] => number.parse().ok(),
            _ => self.into,
        };
        let Some(most_cases) = given else {
            return Err(Failure::Usage("give one whole number of cases, as in --into 64".into()));
        };
        if columns.len() > 1 {
            return Err(Failure::Usage("--count can name only one quantity column".into()));
        }
        Ok((most_cases, columns.into_iter().next()))
    }

    pub fn run(self, options: &Options) -> Result {
        let (most_cases, column) = self.cases_and_column()?;
        let options = &Options { count: column, ..options.clone() };
        let cards = self.input.read(options)?;
        let divide = |budget| jobs::cases(&cards, options, most_cases, budget);
        let (cases, note) = interrupt::watched("Dividing", divide)?;
        output::notes_on_result(&note);
        output::print(|out| cases.iter().try_for_each(|case| writeln!(out, "{case}")))
    }
}
