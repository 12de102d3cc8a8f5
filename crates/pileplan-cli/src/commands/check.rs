use std::io::Write;
use std::path::PathBuf;

use pileplan::words::count;
use pileplan_app::document::{AnyDocument, Purpose};

use crate::failure::{Result, Status};
use crate::{input, output};

const ANY_START: &str = " from every starting order";

/// Replay a plan file or a split file, and say whether it reaches its order
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan check plan.json
  pileplan shuffle 52 --format json | pileplan check -")]
pub struct Args {
    /// A plan file or a split file, or - for standard input
    plan: PathBuf,
}

impl Args {
    pub fn run(self) -> Result {
        let document = input::plan_file(&self.plan)?;
        if let Some(flaw) = document.flaw() {
            return output::print(|out| writeln!(out, "{flaw}")).map(|_| Status::Impossible);
        }
        let (kind, start, deck, steps) = match &document {
            AnyDocument::Plan(plan) => {
                let start = if plan.purpose == Purpose::AnyOrder { ANY_START } else { "" };
                ("plan", start, &plan.deck, count(plan.plan.rounds().len(), "round"))
            }
            AnyDocument::Split(split) => {
                ("split", ANY_START, &split.deck, count(split.legends.len(), "step"))
            }
        };
        let cards = count(deck.len(), "card");
        output::print(|out| {
            writeln!(out, "The {kind} works{start}: {cards} in order after {steps}.")
        })
    }
}
