//! The page's one way to plan: a task as JSON in, a reply as JSON out.

use std::fmt::Display;

use pileplan::Budget;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::labels::Labels;
use crate::document::AnyDocument;
use crate::document::effort::seconds_for;
use crate::files::any_file;
use crate::jobs::{self, Answer, Forecast, Trade, Wider};
use crate::message::{Cause, Message, Note, Remark, Result, Side};
use crate::options::{Job, Options};
use crate::read::{Inputs, Source};
use crate::write::inspection::{Spelling, question_json};
use crate::write::{Extras, Format, Guide, Render};

/// An answer holds the options that the page must add to its task.
const AS_OPTIONS: Spelling = ("options", &Options::to_json);

#[derive(Deserialize)]
struct Task {
    job: Step,
    #[serde(default)]
    cards: usize,
    #[serde(default)]
    options: serde_json::Map<String, Value>,
    #[serde(default)]
    labels: Labels,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Step {
    Forecast,
    Shuffle,
    Inspect,
    Sort,
    Split,
    Open,
    /// A plan file as CSV for a spreadsheet.
    Csv,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Reply {
    Forecast(Forecast),
    /// See [`Inspection::outline`](crate::read::Inspection::outline).
    Inspection(Value),
    Question {
        question: Value,
        /// The list that it is about: "deck" or "target".
        input: &'static str,
    },
    Csv {
        file: String,
    },
    Plan {
        /// The job in plain words.
        summary: String,
        /// Whether a better plan could exist, as a sentence.
        #[serde(skip_serializing_if = "Option::is_none")]
        assurance: Option<String>,
        notes: Vec<String>,
        guide: Box<Guide>,
        file: String,
        #[serde(flatten)]
        offers: Offers,
        /// Whether a longer search might find a better plan.
        unproven: bool,
    },
    Fault {
        error: String,
        /// The fields that the error could stand beside, best first.
        fields: Vec<&'static str>,
        /// Whether a longer search might find a plan.
        undecided: bool,
    },
}

/// Changes to the form that would make the job quicker.
#[derive(Default, Serialize)]
struct Offers {
    wider: Option<Wider>,
    trades: Vec<Trade>,
}

/// How a job that failed might yet succeed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Retry {
    Never,
    WithMoreTime,
}

/// Does `task` on the bytes of a `deck` or a plan file, and of a `target`.
pub fn run(task: &str, deck: Option<Vec<u8>>, target: Option<Vec<u8>>, budget: &Budget) -> String {
    let reply = match serde_json::from_str::<Task>(task) {
        Ok(task) => task.answer(deck, target, budget).unwrap_or_else(|error| {
            if !error.is_question() {
                return task.fault(&error, Retry::Never);
            }
            let input = if error.side() == Some(Side::Target) { "target" } else { "deck" };
            Reply::Question { question: question_json(&error, &task.labels, AS_OPTIONS), input }
        }),
        Err(error) => {
            Reply::Fault { error: error.to_string(), fields: Vec::new(), undecided: false }
        }
    };
    serde_json::to_string(&reply).unwrap_or_default()
}

impl Task {
    fn answer(
        &self,
        deck: Option<Vec<u8>>,
        target: Option<Vec<u8>>,
        budget: &Budget,
    ) -> Result<Reply> {
        let options = |job| Options::from_json(job, &self.options);
        match self.job {
            Step::Forecast => {
                let options = options(Job::Shuffle)?;
                Ok(Reply::Forecast(jobs::forecast(self.cards, &options, budget.clone())?))
            }
            Step::Shuffle => {
                let answer = jobs::shuffle(self.cards, &options(Job::Shuffle)?, budget.clone())?;
                self.conclude(answer, Vec::new(), None)
            }
            Step::Inspect => {
                let deck = Source::file("Your cards", deck.unwrap_or_default());
                let inspection = Inputs::Deck(deck).inspect(&options(Job::Inspect)?)?;
                Ok(Reply::Inspection(inspection.outline(&self.labels, AS_OPTIONS)))
            }
            Step::Sort => {
                let options = options(Job::Sort)?;
                let deck = deck.map(|bytes| Source::file("Your cards", bytes));
                let inputs = match (deck, target.map(|bytes| Source::file("Wanted order", bytes))) {
                    (Some(deck), Some(target)) => Inputs::Both(deck, target),
                    (Some(deck), None) => Inputs::Deck(deck),
                    (None, Some(target)) if options.any_order => Inputs::Target(target),
                    (None, _) => return Err(Cause::NoCards.into()),
                };
                let cards = inputs.read(&options)?;
                let notes = cards.notes.clone();
                let deck = cards.deck.clone();
                let answer = jobs::sort(cards, &options, budget.clone())?;
                let rounds = answer.result.as_ref().map_or(0, |sorted| sorted.plan.rounds().len());
                self.conclude(answer, notes, jobs::wider_for_sort(&deck, &options, rounds))
            }
            Step::Split => {
                let options = options(Job::Split)?;
                let deck = Source::file("Your cards", deck.unwrap_or_default());
                let cards = Inputs::Deck(deck).read_for_split(&options)?;
                jobs::check_guide_size(&cards, &options)?;
                let mut notes = cards.notes.clone();
                let mut trades = jobs::trades(&cards, &options, budget)?;
                // The page gives the cost as a time, so the notes on cards dealt are left out.
                let (split, _) = jobs::split(cards, &options, budget)?;
                notes.extend(split.cautions.iter().cloned().map(Remark::Caution).map(Note::new));
                let seconds = seconds_for(&split.split, &split.deck);
                trades.retain(|trade| trade.beats(seconds));
                self.present(&AnyDocument::Split(split), &notes, Offers { trades, wider: None })
            }
            Step::Csv => {
                let document = any_file::read(deck.unwrap_or_default())?;
                let for_excel = Extras { bom: true, ..Extras::default() };
                Ok(Reply::Csv { file: document.text(Format::Csv, for_excel)? })
            }
            Step::Open => {
                let document = any_file::read(deck.unwrap_or_default())?;
                match document.flaw() {
                    Some(flaw) => Ok(self.fault(&Message::new(flaw), Retry::Never)),
                    None => self.present(&document, &[], Offers::default()),
                }
            }
        }
    }

    fn conclude(
        &self,
        answer: Answer,
        mut notes: Vec<Note>,
        wider: Option<Wider>,
    ) -> Result<Reply> {
        notes.extend(answer.notes);
        match answer.result {
            Ok(document) => self.present(
                &AnyDocument::Plan(document),
                &notes,
                Offers { wider, trades: Vec::new() },
            ),
            Err(refusal) if refusal.impossible => Ok(self.fault(&refusal.reason, Retry::Never)),
            Err(refusal) => Ok(self.fault(&refusal.reason, Retry::WithMoreTime)),
        }
    }

    fn present(&self, document: &AnyDocument, notes: &[Note], offers: Offers) -> Result<Reply> {
        let guide = match document {
            AnyDocument::Plan(plan) => Guide::new(plan, false)?,
            AnyDocument::Split(split) => Guide::of_split(split, false)?,
        };
        let (summary, assurance) = match document {
            AnyDocument::Plan(plan) => (plan.headline(), plan.assurance()),
            AnyDocument::Split(split) => (split.headline(), None),
        };
        Ok(Reply::Plan {
            summary,
            assurance,
            notes: notes.iter().map(|note| note.worded(&self.labels)).collect(),
            guide: Box::new(guide),
            file: document.text(Format::Json, Extras::default())?,
            offers,
            unproven: matches!(document, AnyDocument::Plan(plan) if !plan.optimal),
        })
    }

    fn fault(&self, message: &Message<impl Display>, retry: Retry) -> Reply {
        let input = match self.job {
            Step::Forecast | Step::Shuffle => "cards",
            Step::Sort if message.side() == Some(Side::Target) => "target",
            Step::Inspect | Step::Sort | Step::Split => "deck",
            Step::Open | Step::Csv => "plan",
        };
        let option = message.option().map(|option| option.definition().name);
        let fields = option.into_iter().chain([input]).collect();
        Reply::Fault {
            error: message.worded(&self.labels),
            fields,
            undecided: retry == Retry::WithMoreTime,
        }
    }
}
