use std::io::Write;

use pileplan_formats::job;
use pileplan_formats::write::Format;
use pileplan_formats::write::analysis::Analysis;

use crate::args::{InputArgs, one_of};
use crate::failure::Result;
use crate::{interrupt, output};

/// Show a deck's runs, and the fewest piles for each number of rounds
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan analyze new-deck --to aronson
  pileplan analyze --cards 364152 --format json")]
pub struct Args {
    /// The form of the answer
    #[arg(long, default_value = "text", value_parser = one_of::<Format>(&["text", "json"]))]
    format: Format,
    /// How long to search over choice piles; 0 means no limit
    #[arg(long, value_name = "SECONDS", default_value = "2", allow_negative_numbers = true)]
    time_limit: f64,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn run(self) -> Result {
        let options = job::Options { time_limit: Some(self.time_limit), ..job::Options::default() };
        let cards = self.input.read(false)?;
        let analysis = interrupt::watched("Searching", |budget| {
            options.limit(budget).map(|budget| Analysis::new(&cards.deck, &budget))
        })?;
        output::print(|out| {
            if self.format == Format::Json {
                writeln!(out, "{:#}", analysis.json())
            } else {
                analysis.write_text(out)
            }
        })
    }
}
