use std::io::Write;

use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::read::Wildcards;
use pileplan_app::write::Format;

use crate::args::{InputArgs, one_of};
use crate::failure::Result;
use crate::{interrupt, output};

/// Show the fewest piles that a deck needs for each number of rounds
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan analyze new-deck --to aronson
  pileplan analyze --cards 364152 --format json")]
pub struct Args {
    /// The form of the answer
    #[arg(long, default_value = "text", value_parser = one_of(&["text", "json"]))]
    format: Format,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let cards = self.input.read(options, Wildcards::Refused)?;
        let analysis =
            interrupt::watched("Searching", |budget| jobs::analyze(&cards.deck, options, budget));
        output::print(|out| {
            if self.format == Format::Json {
                writeln!(out, "{:#}", analysis.json())
            } else {
                analysis.write_text(out)
            }
        })
    }
}
