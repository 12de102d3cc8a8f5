use std::io::Write;
use std::path::PathBuf;

use pileplan_formats::job;
use pileplan_formats::write::{Format, odds};

use crate::args::{TableArgs, format_for, one_of};
use crate::failure::{Failure, Result};
use crate::{interrupt, output};

/// Find the chance that a table is enough for a random order
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan odds 100
  pileplan odds 52 --piles 5 --rounds 2 --kind choice
  pileplan odds 52 --rounds 1 -o chart.svg")]
pub struct Args {
    /// The number of cards
    #[arg(value_name = "N")]
    cards: usize,
    /// How many random orders to try, where the chance cannot be counted [default: 2000]
    #[arg(long, value_name = "K")]
    samples: Option<usize>,
    /// Try the same orders every time
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    seed: Option<String>,
    /// svg is a chart of chance against piles, and csv its data [default: by the extension of -o, or text]
    #[arg(long, value_parser = one_of::<Format>(&["text", "json", "csv", "svg"]))]
    format: Option<Format>,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    table: TableArgs,
}

impl Args {
    pub fn run(self) -> Result {
        let format = format_for(self.format, self.output.as_deref());
        if matches!(format, Format::Html | Format::Tableau) {
            return Err(Failure::Usage("odds come as text, json, csv or svg".into()));
        }
        let (options, sampling) = (self.table.into(), job::sampling(self.samples, self.seed));
        let report = interrupt::watched("Working", |budget| {
            odds::report(self.cards, &options, &sampling, budget, format)
        })?;
        output::emit(self.output.as_deref(), |out| out.write_all(report.as_bytes()))
    }
}
