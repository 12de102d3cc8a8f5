use std::io::Write;
use std::path::PathBuf;

use pileplan::words::count;
use pileplan::{Budget, Proof};
use pileplan_app::document::{AnyDocument, Document, Hands, Purpose};
use pileplan_app::files::any_file::Checkable;
use pileplan_app::write::proof::verdict;

use crate::failure::{Result, Status};
use crate::{input, output};

const ANY_START: &str = " from every starting order";

/// Check a saved plan, split or proof
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pileplan check plan.json
  pileplan shuffle 52 --format json | pileplan check -")]
pub struct Args {
    /// A plan file, a split file, a walk file or a proof file, or - for standard input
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
        let verdict = match &document {
            AnyDocument::Plan(plan) => plan_works(plan),
            AnyDocument::Walk(walk) => {
                format!("The walk goes from front to back. {}", walk.summary())
            }
            AnyDocument::Split(split) if split.guess.is_some() => {
                format!(
                    "The split works{ANY_START}: {} in order, in steps that follow what you find.",
                    split.size()
                )
            }
            AnyDocument::Split(split) => {
                let cards = split.size();
                let steps = count(split.legends.len(), "step");
                format!("The split works{ANY_START}: {cards} in order after {steps}.")
            }
        };
        output::print(|out| writeln!(out, "{verdict}"))
    }
}

/// What to say of a plan that has no flaw.
fn plan_works(document: &Document) -> String {
    let cards = count(document.deck.len(), "card");
    let rounds = count(document.plan.rounds().len(), "round");
    if let Some(hands) = document.hands() {
        return format!(
            "The plan works: {} from {cards} after {rounds}.\n{}",
            hands.in_words(),
            Hands::CAUTION
        );
    }
    let start = if document.purpose == Purpose::AnyOrder { ANY_START } else { "" };
    let up_to = if document.purpose == Purpose::ShuffleUpTo { "up to " } else { "" };
    format!("The plan works{start}: {up_to}{cards} in order after {rounds}.")
}

fn check_proof(proof: &Proof) -> Result {
    let flaw = proof.flaw(&Budget::default().time_limit(None))?;
    output::print(|out| writeln!(out, "{}", verdict(proof, flaw.as_deref())))?;
    Ok(if flaw.is_some() { Status::Impossible } else { Status::Done })
}
