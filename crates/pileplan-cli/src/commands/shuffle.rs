use std::io::IsTerminal;

use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::script::Script;

use crate::args::{OutputArgs, ProofArgs, number_of_cards};
use crate::failure::Result;
use crate::{interrupt, output, terminal};

/// Shuffle perfectly fairly, or deal fair hands, without seeing a card
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan shuffle 52
  pileplan shuffle 100 --piles 8 -o shuffle.html
  pileplan shuffle --up-to 100
  pileplan shuffle 52 --hands 4x13
  pileplan shuffle 24 --hands 4x5,1 --rest-unused")]
pub struct Args {
    /// The number of cards, or with --up-to the most that there could be
    #[arg(value_name = "N", value_parser = number_of_cards, allow_negative_numbers = true)]
    cards: usize,
    #[command(flatten)]
    proof: ProofArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let options = &self.proof.ask(options, &self.output, &[])?;
        let answer =
            interrupt::watched("Searching", |budget| jobs::shuffle(self.cards, options, budget))?;
        // A shuffle with no count has no text form, so its usual form is the guide.
        let wants_guide =
            options.up_to && self.output.is_left_open() && std::io::stdout().is_terminal();
        if wants_guide && let Ok(document) = &answer.result {
            output::notes_on_result(&answer.notes);
            self.proof.write(answer.proof.as_ref())?;
            return terminal::run(&Script::of_plan(document)?, terminal::Origin::Drawn(document));
        }
        self.output.write_answer(answer, &self.proof)
    }
}
