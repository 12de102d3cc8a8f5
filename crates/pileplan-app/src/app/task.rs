//! The page's one way to plan: a task as JSON in, a reply as JSON out.

use std::fmt::Display;

use pileplan::Budget;
use serde::Deserialize;

use super::clip::clip;
use super::form_options::FormOptions;
use super::inspection::Inspection;
use super::kept_box::KeptBox;
use super::labels::FormLabels;
use super::link;
use super::order::Order;
use super::question::Question;
use super::reply::{Input, Planned, Reply};
use crate::document::AnyDocument;
use crate::document::walk::Errand;
use crate::files::any_file;
use crate::jobs::{self, JobResult, Wider};
use crate::message::{Cause, Error, Message, Note, Remark, Result, Side};
use crate::options::{Job, Options};
use crate::read::{Cards, Inputs, Keep, SortedBox, Source, unlisted};
use crate::write::{Extras, Format, Guide, QrCode, Render};

/// A job's name takes two lines of a phone at most.
const LONGEST_NAME: usize = 80;
/// Bytes in the files of one task, as in `page/planner/planner.js`.
/// Reading can take ten times a file's size, and neither WebAssembly nor a small laptop has more than 4 GB.
pub const LARGEST_FILES: usize = 128 << 20;
pub const TOO_LARGE: &str =
    "The app reads up to 128 MiB. For more, use “pileplan split” in a terminal.";

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Task {
    job: TaskName,
    /// How many cards to shuffle, or how many of its first rows an inspection shows.
    #[cfg_attr(test, ts(optional))]
    cards: Option<usize>,
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<FormOptions>", optional))]
    options: FormOptions,
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<FormLabels>", optional))]
    labels: FormLabels,
    /// Whether a split is of papers, and not of cards.
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<bool>", optional))]
    papers: bool,
    /// Of the app that a shared link is to open.
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<String>", optional))]
    address: String,
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
enum TaskName {
    Forecast,
    Shuffle,
    Inspect,
    /// The cards of one typed order.
    Order,
    Sort,
    Split,
    /// How long that split would take on other tables.
    Hours,
    /// The box is sent as the deck, and the list as the target.
    Pull,
    Merge,
    /// A list, as a box to remember.
    Box,
    /// Such a box, once the walk in the target is done, or undone.
    BoxAfter,
    BoxBefore,
    /// Such a box as CSV for a spreadsheet.
    BoxCsv,
    Open,
    /// A plan file as CSV for a spreadsheet.
    Csv,
    /// A plan file as a link.
    Share,
    /// What follows `#plan=` in such a link.
    OpenLink,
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
        Ok(task) => {
            task.answer(deck, target, budget).unwrap_or_else(|error| task.stopped_by(&error))
        }
        Err(error) => plain_fault(error),
    };
    serde_json::to_string(&reply).unwrap_or_default()
}

/// One that is about no field.
fn plain_fault(error: impl Display) -> Reply {
    Reply::Fault { error: error.to_string(), fields: Vec::new(), undecided: false }
}

fn your_cards(bytes: Vec<u8>) -> Source {
    Source::file("Your cards", bytes)
}

impl Task {
    fn answer(
        &self,
        deck: Option<Vec<u8>>,
        target: Option<Vec<u8>>,
        budget: &Budget,
    ) -> Result<Reply> {
        let cards = self.cards.unwrap_or(0);
        match self.job {
            TaskName::Forecast => {
                let options = self.options.read(Job::Shuffle)?;
                jobs::forecast(cards, &options, budget.clone()).map(Reply::Forecast)
            }
            TaskName::Shuffle => {
                let options = self.options.read(Job::Shuffle)?;
                self.conclude(jobs::shuffle(cards, &options, budget.clone())?, Vec::new(), None)
            }
            TaskName::Inspect => {
                let deck = your_cards(deck.unwrap_or_default());
                Inspection::new(deck, &self.options, &self.labels, self.cards)
                    .map(Reply::Inspection)
            }
            TaskName::Order => {
                let options = self.options.read(Job::Sort)?;
                Order::read(your_cards(deck.unwrap_or_default()), &options).map(Reply::Order)
            }
            TaskName::Sort => self.sort(deck, target, budget),
            TaskName::Split => self.split(deck, budget),
            TaskName::Hours => {
                let (cards, options) = self.cards_to_split(deck)?;
                Ok(Reply::Hours { hours: jobs::hours(&cards, &options, budget)? })
            }
            TaskName::Pull | TaskName::Merge => {
                self.walk(deck.unwrap_or_default(), target.unwrap_or_default(), budget)
            }
            TaskName::Box => {
                let in_box = SortedBox::keeping(
                    Keep::All,
                    your_cards(deck.unwrap_or_default()),
                    &self.options.read(Job::Pull)?,
                )?;
                KeptBox::of(&in_box).map(Reply::Box)
            }
            TaskName::BoxAfter | TaskName::BoxBefore => {
                let AnyDocument::Walk(walk) = any_file::read(target.unwrap_or_default())? else {
                    return Err(Cause::WalkOfAnotherBox.into());
                };
                let undone = matches!(self.job, TaskName::BoxBefore);
                KeptBox::after(&deck.unwrap_or_default(), &walk, undone).map(Reply::Box)
            }
            TaskName::BoxCsv => {
                Ok(Reply::Csv { file: KeptBox::for_spreadsheet(&deck.unwrap_or_default())? })
            }
            TaskName::Open => self.open(deck.unwrap_or_default()),
            TaskName::Csv => {
                let document = any_file::read(deck.unwrap_or_default())?;
                let for_excel = Extras { bom: true, ..Extras::default() };
                Ok(Reply::Csv { file: document.text(Format::Csv, for_excel)? })
            }
            TaskName::Share => Ok(self.share(&deck.unwrap_or_default())),
            TaskName::OpenLink => match link::unpack(&deck.unwrap_or_default()) {
                Ok(file) => self.open(file),
                Err(error) => Ok(plain_fault(error)),
            },
        }
    }

    /// A link is offered only if it fits a QR code. Messages and mail carry one of that length too.
    fn share(&self, file: &[u8]) -> Reply {
        let Some(link) = link::pack(&self.address, file) else { return Reply::NoLink };
        QrCode::of(&link).map_or(Reply::NoLink, |code| Reply::Link { link, code })
    }

    fn sort(
        &self,
        deck: Option<Vec<u8>>,
        target: Option<Vec<u8>>,
        budget: &Budget,
    ) -> Result<Reply> {
        let options = self.options.read(Job::Sort)?;
        let target = target.map(|bytes| Source::file("Wanted order", bytes));
        let inputs = match (deck.map(your_cards), target) {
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

    fn cards_to_split(&self, deck: Option<Vec<u8>>) -> Result<(Cards, Options)> {
        let options = self.options.read(Job::Split)?;
        let cards = match deck {
            Some(deck) => Inputs::Deck(your_cards(deck)).read_for_split(&options)?,
            None => unlisted(&options)?,
        };
        Ok((cards, options))
    }

    fn split(&self, deck: Option<Vec<u8>>, budget: &Budget) -> Result<Reply> {
        let (cards, options) = self.cards_to_split(deck)?;
        jobs::check_guide_size(&cards, &options)?;
        let mut notes = cards.notes.clone();
        // The page gives the cost as a time, so the notes on cards dealt are left out.
        let (mut split, _) = jobs::split(cards, &options, budget)?;
        split.papers |= self.papers;
        notes.extend(split.cautions.iter().cloned().map(Remark::Caution).map(Note::new));
        Ok(Reply::Plan(self.present(&AnyDocument::Split(split), &notes)?.into()))
    }

    fn walk(&self, in_box: Vec<u8>, list: Vec<u8>, budget: &Budget) -> Result<Reply> {
        let (errand, job, list) = match self.job {
            TaskName::Pull => (Errand::Pull, Job::Pull, Source::file("Your list", list)),
            _ => (Errand::Merge, Job::Merge, Source::file("The new cards", list)),
        };
        let options = self.options.read(job)?;
        let in_box = SortedBox::keeping(Keep::All, Source::file("The box", in_box), &options)?;
        let (walk, notes) = jobs::walk(errand, list, in_box, &options, budget)?;
        Ok(Reply::Plan(self.present(&AnyDocument::Walk(walk), &notes)?.into()))
    }

    fn open(&self, file: Vec<u8>) -> Result<Reply> {
        let (document, additions) = any_file::read_with_additions(file)?;
        if let Some(flaw) = document.flaw() {
            return Ok(self.fault(&Message::new(flaw), Retry::Never));
        }
        let name = additions.name().map(|name| clip(name.trim(), LONGEST_NAME));
        let name = name.filter(|name| !name.is_empty());
        let planned = self.present(&document, &[])?;
        Ok(Reply::Plan(Planned { name, progress: additions.progress, ..planned }.into()))
    }

    fn conclude(
        &self,
        answer: JobResult,
        mut notes: Vec<Note>,
        wider: Option<Wider>,
    ) -> Result<Reply> {
        notes.extend(answer.notes);
        match answer.result {
            Ok(document) => {
                let planned = self.present(&AnyDocument::Plan(document), &notes)?;
                Ok(Reply::Plan(Planned { wider, ..planned }.into()))
            }
            Err(refusal) if refusal.impossible => Ok(self.fault(&refusal.reason, Retry::Never)),
            Err(refusal) => Ok(self.fault(&refusal.reason, Retry::WithMoreTime)),
        }
    }

    fn present(&self, document: &AnyDocument, notes: &[Note]) -> Result<Planned> {
        let guide = match document {
            AnyDocument::Plan(plan) => Guide::new(plan, false)?,
            AnyDocument::Split(split) => Guide::of_split(split, false)?,
            AnyDocument::Walk(walk) => Guide::of_walk(walk)?,
        };
        let (summary, assurance) = match document {
            AnyDocument::Plan(plan) => (plan.headline(), plan.assurance()),
            AnyDocument::Split(split) => (split.headline(), None),
            AnyDocument::Walk(walk) => (walk.summary(), None),
        };
        Ok(Planned {
            summary,
            assurance,
            notes: notes.iter().map(|note| note.worded(&self.labels)).collect(),
            guide,
            file: document.text(Format::Json, Extras::default())?,
            wider: None,
            unproven: matches!(document, AnyDocument::Plan(plan) if !plan.optimal),
            name: None,
            progress: None,
        })
    }

    /// Whether `message` is about the bytes that were sent as the target.
    fn is_about_target<T>(&self, message: &Message<T>) -> bool {
        matches!(self.job, TaskName::Sort | TaskName::Pull | TaskName::Merge)
            && message.side() == Some(Side::Target)
    }

    fn stopped_by(&self, error: &Error) -> Reply {
        if !error.is_question() {
            return self.fault(error, Retry::Never);
        }
        let input = if self.is_about_target(error) { Input::Target } else { Input::Deck };
        Reply::Question { question: Question::new(error, &self.labels), input }
    }

    fn fault(&self, message: &Message<impl Display>, retry: Retry) -> Reply {
        let input = match self.job {
            _ if self.is_about_target(message) => "target",
            TaskName::Forecast | TaskName::Shuffle => "cards",
            TaskName::Open | TaskName::Csv | TaskName::Share | TaskName::OpenLink => "plan",
            _ => "deck",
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
