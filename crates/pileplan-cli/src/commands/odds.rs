use std::path::PathBuf;

use pileplan_app::jobs;
use pileplan_app::options::Options;
use pileplan_app::write::{Format, odds, odds_chart};

use crate::args::{number_of_cards, one_of};
use crate::failure::{Failure, Result};
use crate::interrupt::watched;
use crate::output::{emit, format_for, notes};

/// Find the chance that some piles and rounds can sort a random order
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan odds 100
  pileplan odds 52 --piles 5 --rounds 2 --kind choice
  pileplan odds 52 --rounds 1 -o chart.svg")]
pub struct Args {
    /// The number of cards. For what one given deck needs, use analyze
    #[arg(value_name = "N", value_parser = number_of_cards, allow_negative_numbers = true)]
    cards: usize,
    /// svg charts the chance for every kind and number of piles, and csv is its data [default: by the extension of -o, or text]
    #[arg(long, value_parser = one_of(&["text", "json", "csv", "svg"]))]
    format: Option<Format>,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self, options: &Options) -> Result {
        let cards = self.cards;
        let path = self.output.as_deref();
        let (format, doubt) = format_for(self.format, path);
        let curves = || watched("Working", |budget| jobs::odds::curves(cards, options, budget));
        let report = |by_rounds| {
            watched("Working", |budget| jobs::odds::report(cards, options, by_rounds, budget))
        };
        let status = match format {
            Format::Text => {
                let report = report(true)?;
                emit(path, |out| odds::write_text(&report, out))
            }
            Format::Json => {
                let report = report(false)?;
                emit(path, |out| odds::write_json(&report, out))
            }
            Format::Csv => {
                let curves = curves()?;
                emit(path, |out| odds::write_csv(&curves, out))
            }
            Format::Svg => {
                let curves = curves()?;
                emit(path, |out| odds_chart::write(cards, &curves, out))
            }
            Format::Html | Format::Tableau => {
                Err(Failure::Usage("odds come as text, json, csv or svg".into()))
            }
        }?;
        notes(&doubt);
        Ok(status)
    }
}
