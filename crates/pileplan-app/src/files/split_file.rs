//! The split file. Unknown fields are ignored.

use std::borrow::Cow;
use std::io::{self, Write};
use std::ops::{Not, RangeInclusive};

use pileplan::Split;
use pileplan::stored::{PLANNED, deck};
use serde::{Deserialize, Serialize};

use super::envelope::parse;
use super::layout;
use crate::cards::guess::Guess;
use crate::cards::labels::Labels;
use crate::document::split::{Legend, Part, PileLegend, SortColumn, SplitDocument};
use crate::message::{Cause, Result};

pub(super) const FORMAT: &str = "pileplan-split/1";

#[derive(Serialize, Deserialize)]
pub(super) struct Stored<'a> {
    format: String,
    status: String,
    #[serde(default, skip_serializing_if = "Not::not")]
    guessed: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    papers: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    guess: Option<Guess>,
    cards: Cow<'a, Labels>,
    ranks: Vec<u32>,
    hand: usize,
    dealt: usize,
    #[serde(default, skip_serializing_if = "<[_]>::is_empty")]
    order: Cow<'a, [SortColumn]>,
    #[serde(default, skip_serializing_if = "<[_]>::is_empty")]
    cautions: Cow<'a, [String]>,
    steps: Vec<StoredStep<'a>>,
}

#[derive(Serialize, Deserialize)]
struct StoredStep<'a> {
    column: Cow<'a, str>,
    #[serde(default, skip_serializing_if = "str::is_empty")]
    heap: Cow<'a, str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    title: Option<Cow<'a, str>>,
    piles: Vec<StoredPile<'a>>,
}

#[derive(Serialize, Deserialize)]
struct StoredPile<'a> {
    first: u32,
    last: u32,
    label: Cow<'a, str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lead: Option<Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    within: Option<Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    values: Option<Cow<'a, [String; 2]>>,
}

pub fn write(document: &SplitDocument, out: &mut impl Write) -> io::Result<()> {
    layout::write(&stored(document), out)
}

pub(super) fn stored(document: &SplitDocument) -> Stored<'_> {
    let steps = document.split.step_numbers().iter().zip(&document.legends);
    Stored {
        format: FORMAT.to_owned(),
        status: PLANNED.to_owned(),
        guessed: document.is_guessed,
        papers: document.papers,
        guess: document.guess.clone(),
        cards: Cow::Borrowed(&document.labels),
        ranks: document.deck.rank_numbers().collect(),
        hand: document.split.hand(),
        dealt: document.dealt,
        order: Cow::Borrowed(&document.order),
        cautions: Cow::Borrowed(&document.cautions),
        steps: steps.map(|(piles, legend)| stored_step(piles, legend)).collect(),
    }
}

fn stored_step<'a>(piles: &[RangeInclusive<u32>], legend: &'a Legend) -> StoredStep<'a> {
    let piles = piles.iter().zip(&legend.piles).map(|(ranks, pile)| StoredPile {
        first: *ranks.start(),
        last: *ranks.end(),
        label: Cow::Borrowed(&pile.label),
        lead: pile.lead.as_ref().map(Cow::from),
        column: pile.part.as_ref().map(|part| Cow::from(&part.column)),
        within: pile.part.as_ref().map(|part| Cow::from(&part.within)),
        values: pile.values.as_ref().map(Cow::Borrowed),
    });
    StoredStep {
        column: Cow::Borrowed(&legend.column),
        heap: Cow::Borrowed(&legend.heap),
        title: legend.title.as_ref().map(Cow::from),
        piles: piles.collect(),
    }
}

/// The split in `text`. It is well formed, but [`SplitDocument::flaw`] says whether it works.
pub(super) fn read(text: &str) -> Result<SplitDocument> {
    document(parse(text)?)
}

pub(super) fn document(stored: Stored) -> Result<SplitDocument> {
    if stored.guess.as_ref().is_some_and(|guess| !guess.is_valid()) {
        return Err(Cause::BadStoredGuess.into());
    }
    let ranks = |step: &StoredStep| step.piles.iter().map(|pile| pile.first..=pile.last).collect();
    let split = Split::from_numbers(stored.hand, stored.steps.iter().map(ranks).collect());
    Ok(SplitDocument {
        deck: deck(&stored.ranks, stored.cards.len())?,
        labels: stored.cards.into_owned(),
        split: split.map_err(|_| Cause::BadHand(stored.hand))?,
        dealt: stored.dealt,
        is_guessed: stored.guessed || stored.guess.is_some(),
        guess: stored.guess,
        papers: stored.papers,
        order: stored.order.into_owned(),
        cautions: stored.cautions.into_owned(),
        legends: stored.steps.into_iter().map(legend).collect(),
    })
}

fn legend(step: StoredStep) -> Legend {
    let piles = step.piles.into_iter().map(|pile| PileLegend {
        label: pile.label.into_owned(),
        lead: pile.lead.map(Cow::into_owned),
        values: pile.values.map(Cow::into_owned),
        part: pile.column.map(|column| Part {
            column: column.into_owned(),
            within: pile.within.unwrap_or_default().into_owned(),
        }),
    });
    Legend {
        column: step.column.into_owned(),
        heap: step.heap.into_owned(),
        title: step.title.map(Cow::into_owned),
        piles: piles.collect(),
    }
}
