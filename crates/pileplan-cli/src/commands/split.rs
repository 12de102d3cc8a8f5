use pileplan::Budget;
use pileplan_app::document::AnyDocument;
use pileplan_app::jobs;
use pileplan_app::options::Options;

use crate::args::{InputArgs, OutputArgs, one_of};
use crate::failure::Result;
use crate::output::notes;

/// Plan how to sort a box of cards whose order is unknown, by ranges and with nothing to look up
#[derive(clap::Args)]
#[command(
    mut_arg("deck", |deck| deck.help(
        "A file, - for standard input, a built-in order, or a range such as 1-792; in any order"
    )),
    mut_arg("format", |format| format.value_parser(one_of(&["text", "json", "csv", "html"]))),
    after_help = "\
Examples:
  pileplan split export.csv --by set,number --piles 10 -o box.html
  pileplan split export.csv --by rarity:usual,name
  pileplan split 1-792"
)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let cards = self.input.read_for_split(options)?;
        let (split, cost) = jobs::split(cards, options, &Budget::default())?;
        let status = self.output.write(&AnyDocument::Split(split))?;
        notes(&cost);
        Ok(status)
    }
}
