//! What the page needs of a split beyond its script: the facts for its pictures, and for paper.

use serde::Serialize;

use super::escape::{clipped, plain};
use crate::document::effort::duration;
use crate::document::split::SplitDocument;
use crate::script::stages::{Course, Spot, WHICH_WAY_ROUND};
use crate::script::{Action, Script};

/// A longer text would push the rest of the opening picture off a phone.
const WIDEST_IN_PICTURE: usize = 30;

/// `guide/script.js` describes the same for the page.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(super) struct Overview {
    /// As "about 5 h 10 min".
    length: String,
    /// The most heaps that ever wait.
    slips: usize,
    /// As "Set, then Number". Empty if the order is not known.
    order: String,
    by_letters: bool,
    which_way_round: &'static str,
    example: Option<Example>,
    /// What to know about these very cards.
    particulars: Vec<String>,
    steps: Vec<Step>,
}

/// A card of the first step, for the opening picture.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Example {
    column: String,
    value: String,
    labels: Vec<String>,
    taking: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Step {
    /// What the dealer reads, as "Set, then Number".
    columns: String,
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
        let course = Course::new(document);
        let mut steps = Vec::new();
        for (step, stage) in course.stages.iter().enumerate() {
            let waiting = (stage.finished..stage.piles.len()).map(|pile| Waiting {
                name: plain(&course.waiting_name(Spot { step, pile })).into_owned(),
                step: stage.piles[pile].next_step.map(|next| next + 1),
            });
            let columns = plain(&stage.legend.columns()).into_owned();
            steps.push(Step { columns, waiting: waiting.collect() });
        }
        let example = course.example().map(|example| Example {
            column: plain(example.column).into_owned(),
            value: clipped(&example.value, WIDEST_IN_PICTURE),
            labels: example.labels.iter().map(|label| clipped(label, WIDEST_IN_PICTURE)).collect(),
            taking: example.taking,
        });
        Self {
            example,
            which_way_round: WHICH_WAY_ROUND,
            length: duration(course.seconds),
            slips: course.most_waiting,
            order: plain(&course.order()).into_owned(),
            by_letters: course.goes_by_letters(),
            particulars: course.particulars().iter().map(|line| plain(line).into_owned()).collect(),
            steps,
        }
    }
}

/// Spells out control and direction characters wherever a split's screens quote the user's text.
/// Unseen, they would make two labels look alike, or turn the rest of a sentence round.
pub(super) fn spell_out(script: &mut Script) {
    for screen in &mut script.screens {
        let mut texts: Vec<&mut String> = screen.take.iter_mut().collect();
        for pile in &mut screen.piles {
            texts.extend(&mut pile.label);
            texts.extend(&mut pile.only);
        }
        match &mut screen.action {
            Action::Sift { how, heap, .. } => texts.extend([how, &mut heap.name]),
            Action::Arrange { steps, boxed, .. } => {
                texts.extend(steps);
                texts.extend(boxed.iter_mut().map(|handful| &mut handful.heap.name));
            }
            Action::End { steps, .. } => texts.extend(steps),
            Action::Deal { .. } | Action::LookUp { .. } | Action::PickUp { .. } => {}
        }
        for text in texts {
            *text = plain(text).into_owned();
        }
    }
}
