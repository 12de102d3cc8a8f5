//! What the page needs of a split beyond its script: the words for its pictures, and for paper.

use serde::Serialize;

use super::escape::clipped;
use crate::document::split::SplitDocument;
use crate::guess::Chart;
use crate::script::again::BY_CHARTS;
use crate::script::clearing::Term;
use crate::script::stages::{Schedule, Spot};

/// A longer text would push the rest of the opening picture off a phone.
const WIDEST_IN_PICTURE: usize = 30;

/// The parts of a split's first screen, whose `steps` say the same with no picture.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(super) struct Overview {
    /// How long it takes, and what to fetch.
    fetch: String,
    /// What the finished box is for.
    finished_box: String,
    /// What the waiting box is for. Absent if no heap ever waits.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    waiting_box: Option<&'static str>,
    /// Where a card goes when its label leaves that open.
    odd_cases: Vec<String>,
    /// What the words in each step's `clearing` mean.
    terms: Vec<Term>,
    example: Option<Example>,
    /// What to know about these very cards.
    particulars: Vec<String>,
    steps: Vec<Step>,
    /// With no list, these stand in for the steps. `by_charts` says how to use them.
    charts: Vec<Chart>,
    by_charts: &'static [&'static str],
}

/// A card of the first step, for the opening picture.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Example {
    column: String,
    value: String,
    labels: Vec<String>,
    taking: usize,
    /// As "First, read each card’s Set, and deal it onto the pile whose label fits."
    caption: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Step {
    /// What the dealer reads, as "Set, then Number".
    columns: String,
    /// How to clear the table, as "Finish 1 to 3. Wait 8 down to 4."
    clearing: String,
    /// The piles that go to the waiting box, the front one first.
    waiting: Vec<Waiting>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Waiting {
    name: String,
    /// The number of the step that deals it again, unless it only waits to be arranged.
    step: Option<usize>,
}

impl Overview {
    /// `document` must have no flaw.
    pub(super) fn of(document: &SplitDocument) -> Self {
        let schedule = Schedule::new(document);
        let mut steps = Vec::new();
        for (step, stage) in schedule.stages.iter().enumerate().filter(|_| document.guess.is_none())
        {
            let waiting = (stage.finished..stage.piles.len()).map(|pile| Waiting {
                name: schedule.waiting_name(Spot { step, pile }),
                step: stage.piles[pile].next_step.map(|next| next + 1),
            });
            steps.push(Step {
                columns: stage.legend.columns(),
                clearing: schedule.clearing_in_short(stage),
                waiting: waiting.collect(),
            });
        }
        let example = schedule.example().map(|example| Example {
            column: example.column.to_owned(),
            value: clipped(&example.value, WIDEST_IN_PICTURE),
            labels: example.labels.iter().map(|label| clipped(label, WIDEST_IN_PICTURE)).collect(),
            taking: example.taking,
            caption: schedule.how_to_deal(example.column),
        });
        Self {
            fetch: schedule.what_to_fetch(),
            finished_box: schedule.finished_box(),
            waiting_box: schedule.waiting_box(),
            odd_cases: schedule.odd_cases(),
            terms: schedule.terms(),
            example,
            particulars: schedule.particulars(),
            steps,
            charts: document.guesser().map(|guesser| guesser.charts()).unwrap_or_default(),
            by_charts: &BY_CHARTS,
        }
    }
}
