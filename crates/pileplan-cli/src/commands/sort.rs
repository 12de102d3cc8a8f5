use std::path::PathBuf;

use pileplan_app::jobs;
use pileplan_app::message::{Place, at};
use pileplan_app::options::Options;

use crate::args::{InputArgs, OutputArgs, ProofArgs};
use crate::failure::{Failure, Result};
use crate::{input, interrupt};

/// Plan how to put a deck into order
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan sort new-deck --to mnemonica
  pileplan sort --to mnemonica --any-order --even
  pileplan sort new-deck --to-cards \"? ? ? AS ? ? ? AH ...\"
  pileplan sort orders.csv --by customer --free-order --max-height 50
  pileplan sort --cards \"7 3 1 4 8 5 2 6\" --rounds 1 --kind queue --format tableau
  pileplan sort scan.csv --by \"set code,collector number\" --piles 12 -o plan.html")]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// Build the plan from a SAT solver's answer to the cnf command
    #[arg(
        long,
        value_name = "FILE",
        requires = "table",
        conflicts_with_all = ["any_order", "proof"],
        help_heading = "Table"
    )]
    model: Option<PathBuf>,
    #[command(flatten)]
    proof: ProofArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        if self.model.as_deref().is_some_and(input::is_stdin) && self.input.deck.uses_stdin() {
            return Err(Failure::Usage(
                "the deck and --model cannot both come from standard input".into(),
            ));
        }
        let inputs = [self.input.deck.deck.as_deref(), self.input.to.as_deref()];
        let options = &self.proof.ask(options, &self.output, &inputs)?;
        let cards = self.input.read(options)?;
        let row_order = jobs::row_order_note(&cards, options);
        let mut answer = match &self.model {
            Some(path) => jobs::sort_by_model(cards, options, input::bytes(path)?)
                .map_err(at(Place::File(input::name(path))))?,
            None => interrupt::watched("Searching", |budget| jobs::sort(cards, options, budget))?,
        };
        if answer.result.is_ok() && self.input.deck.is_file() {
            answer.notes.extend(row_order);
        }
        self.output.write_answer(answer, &self.proof)
    }
}
