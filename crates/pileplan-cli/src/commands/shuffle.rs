use pileplan_formats::job;

use crate::args::{OutputArgs, TableArgs};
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
    /// Repeat a shuffle; anyone with the seed knows the order, and most orders cannot occur
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    seed: Option<String>,
    #[command(flatten)]
    table: TableArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Args {
    pub fn run(self) -> Result {
        let options = self.table.into();
        let answer = interrupt::watched("Searching", |budget| {
            job::shuffle(self.cards, self.seed.as_deref(), &options, budget)
        })?;
        self.output.write_answer(&answer)
    }
}
