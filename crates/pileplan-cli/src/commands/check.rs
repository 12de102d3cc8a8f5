use std::io::Write;
use std::path::PathBuf;

use pileplan::words::count;
use pileplan_app::document::Purpose;

use crate::failure::{Result, Status};
use crate::{input, output};

/// Replay a plan file, and say whether it reaches its order
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan check plan.json
  pileplan shuffle 52 --format json | pileplan check -")]
pub struct Args {
    /// A plan file, or - for standard input
    plan: PathBuf,
}

impl Args {
    pub fn run(self) -> Result {
        let document = input::plan_file(&self.plan)?;
        if let Some(flaw) = document.flaw() {
            return output::print(|out| writeln!(out, "{flaw}")).map(|_| Status::Impossible);
        }
        let (cards, rounds) =
            (count(document.deck.len(), "card"), count(document.plan.rounds().len(), "round"));
        let start =
            if document.purpose == Purpose::AnyOrder { " from every starting order" } else { "" };
        output::print(|out| {
            writeln!(out, "The plan works{start}: {cards} in order after {rounds}.")
        })
    }
}
