use pileplan_app::jobs;
use pileplan_app::options::Options;

use crate::args::{OutputArgs, ProofArgs};
use crate::failure::Result;
use crate::interrupt;

/// Plan a perfectly fair shuffle, dealt without looking at a card
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan shuffle 52
  pileplan shuffle 100 --piles 8 -o shuffle.html")]
pub struct Args {
    /// The number of cards
    #[arg(value_name = "N")]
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
        self.output.write_answer(answer, &self.proof)
    }
}
