use std::io::Write;
use std::path::PathBuf;

use pileplan::words::count;
use pileplan::{Budget, Proof};
use pileplan_app::document::{AnyDocument, Purpose};
use pileplan_app::files::any_file::Checkable;
use pileplan_app::write::proof::verdict;

use crate::failure::{Result, Status};
use crate::{input, output};

const ANY_START: &str = " from every starting order";

/// Say whether a plan or a split reaches its order, or whether a proof holds
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan check plan.json
  pileplan shuffle 52 --format json | pileplan check -")]
pub struct Args {
    /// A plan file, a split file or a proof file, or - for standard input
    plan: PathBuf,
}

impl Args {
    pub fn run(self) -> Result {
        let document = match input::checkable(&self.plan)? {
            Checkable::Document(document) => document,
            Checkable::Proof(proof) => return check_proof(&proof),
        };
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

fn check_proof(proof: &Proof) -> Result {
    let flaw = proof.flaw(&Budget::default().time_limit(None))?;
    output::print(|out| writeln!(out, "{}", verdict(proof, flaw.as_deref())))?;
    Ok(if flaw.is_some() { Status::Impossible } else { Status::Done })
}
