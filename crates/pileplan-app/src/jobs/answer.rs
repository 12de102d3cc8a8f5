//! What a job that plans comes to: a plan, or a refusal with its remedies.

use pileplan::{Kind, Outcome, PlanFile, Proof, Reason};

use crate::document::Document;
use crate::message::{self, Advice, Message, Note, Offer, Setting};
use crate::options::{Opt, Options};
use crate::read::Cards;

/// A table that takes more letters than this is described, and not spelled out.
const LONGEST_SPEC: usize = 80;

pub struct JobResult {
    pub result: Result<Document, Refusal>,
    pub notes: Vec<Note>,
    pub proof: Option<Proof>,
}

/// Why there is no plan.
#[derive(Debug, Clone)]
pub struct Refusal {
    /// Whether that is proven.
    pub impossible: bool,
    pub reason: Message<String>,
    /// A table that would do.
    pub table: Option<String>,
}

/// The `outcome` of asking for these `options`, as a plan to sort the `cards` or as a refusal.
pub(super) fn conclude(
    cards: Cards,
    outcome: Outcome,
    options: &Options,
) -> message::Result<Result<Document, Refusal>> {
    let plan = match outcome {
        Outcome::Planned(plan) => plan,
        Outcome::Impossible(reason) => return Ok(Err(refusal(true, &reason, options))),
        Outcome::Undecided(reason) => return Ok(Err(refusal(false, &reason, options))),
        _ => unreachable!("the library has no other outcome"),
    };
    let keys = cards.keys.as_ref().filter(|_| options.any_order).map(|keys| keys.by_rank(&cards));
    let file = PlanFile::as_planned(cards.labels, cards.deck, &options.request()?, plan)?;
    Ok(Ok(Document(PlanFile { keys, ..file })))
}

fn refusal(impossible: bool, reason: &Reason, options: &Options) -> Refusal {
    let given_table = options.table.is_some();
    let offer = |remedy: &pileplan::Remedy| {
        let rounds: Vec<&[Kind]> = remedy.table().rounds().collect();
        let settings = if given_table {
            let spec = remedy.table().to_string();
            if spec.len() <= LONGEST_SPEC {
                vec![Setting::to(Opt::Table, spec)]
            } else {
                Vec::new()
            }
        } else {
            limits(rounds[0][0], rounds[0].len(), rounds.len())
        };
        Offer { table: remedy.to_string(), settings }
    };
    let offers = reason.remedies().iter().map(offer).collect();
    let mut message = Message::new(reason.cause()).with(Advice::Tables(offers));
    if !given_table && !reason.remedies().is_empty() {
        message = message.with(Advice::LeaveOut(options.special()));
    }
    let table = reason.remedies().first().map(|remedy| remedy.table().to_string());
    Refusal { impossible, reason: message, table }
}

/// The settings that ask for at most these piles and rounds.
pub(super) fn limits(kind: Kind, piles: usize, rounds: usize) -> Vec<Setting> {
    let mut settings = vec![Setting::to(Opt::Piles, piles), Setting::to(Opt::Rounds, rounds)];
    if kind != Kind::Stack {
        settings.push(Setting::to(Opt::Kind, kind.name()));
    }
    settings
}
