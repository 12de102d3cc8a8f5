use std::path::PathBuf;

use pileplan_app::jobs;
use pileplan_app::message::{Place, at};
use pileplan_app::options::Options;
use pileplan_app::read::Inputs;

use crate::args::{InputArgs, OutputArgs, ProofArgs};
use crate::ask::answered;
use crate::failure::{Failure, Result};
use crate::{input, interrupt, output};

/// Put a deck into an order of your choice
///
/// You deal without looking, so the real cards must lie as they are listed. If you do not know how
/// they lie, add --any-order, or for a large box use the split command.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan sort new-deck --to mnemonica
  pileplan sort --to mnemonica --any-order --even
  pileplan sort new-deck --to-cards \"? ? ? AS ? ? ? AH ...\"
  pileplan sort scan.csv --as-listed --by set,number --piles 12 -o plan.html")]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// Build the plan from a SAT solver's answer to the cnf command
    #[arg(
        long,
        value_name = "FILE",
        requires = "table",
        conflicts_with_all = ["any_order", "proof"],
        help_heading = "Piles and rounds"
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
        let read = |inputs: Inputs, options: &Options| {
            let cards = inputs.read(options)?;
            let Err(mut question) = jobs::ask_how_cards_lie(&cards, options) else {
                return Ok(cards);
            };
            if self.model.is_some() {
                // A solver's answer holds only for the listed order.
                question.answers.retain(|answer| !options.with(&answer.settings).any_order);
            }
            Err(question)
        };
        let (cards, options) = answered(self.input.inputs(options.any_order)?, options, read)?;
        let options = &options;
        output::notes(&cards.notes);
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
