use std::path::PathBuf;

use pileplan_formats::read::decode::decode;
use pileplan_formats::{at, job};

use crate::args::{InputArgs, OutputArgs, TableArgs};
use crate::failure::{Failure, Result};
use crate::{input, interrupt};

/// Plan how to put a deck into order
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan sort new-deck --to mnemonica
  pileplan sort --to mnemonica --any-order
  pileplan sort --cards \"7 3 1 4 8 5 2 6\" --rounds 1 --kind queue --format tableau
  pileplan sort scan.csv --by \"set code,collector number\" --piles 12 -o plan.html")]
pub struct Args {
    /// Give a chart, card to pile, that works from any starting order; with --to, DECK is optional
    #[arg(long)]
    any_order: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    table: TableArgs,
    /// Build the plan from a SAT solver's answer to the cnf command
    #[arg(
        long,
        value_name = "FILE",
        requires = "table",
        conflicts_with = "any_order",
        help_heading = "Table"
    )]
    model: Option<PathBuf>,
    #[command(flatten)]
    output: OutputArgs,
}

impl Args {
    pub fn run(self) -> Result {
        let options = job::Options { any_order: self.any_order, ..self.table.into() };
        // A mistake in the options should not wait for a large deck to be read.
        drop(options.request()?);
        if self.model.as_deref().is_some_and(input::is_stdin) && self.input.deck.uses_stdin() {
            return Err(Failure::Usage(
                "the deck and --model cannot both come from standard input".into(),
            ));
        }
        let cards = self.input.read(self.any_order)?;
        let answer = match (&self.model, &options.table) {
            (Some(path), Some(table)) => {
                let (table, model) = (table.parse()?, input::bytes(path)?);
                decode(model, None)
                    .and_then(|model| job::sort_by_model(cards, &table, &model.text))
                    .map_err(at(input::name(path)))?
            }
            _ => interrupt::watched("Searching", |budget| job::sort(cards, &options, budget))?,
        };
        self.output.write_answer(&answer)
    }
}
