//! What the page gets back for a task.

use serde::Serialize;
use serde_json::value::RawValue;

use super::inspection::Inspection;
use super::kept_box::KeptBox;
use super::order::Order;
use super::question::Question;
use crate::jobs::{Forecast, Hours, Wider};
use crate::write::{Guide, QrCode};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Reply {
    Forecast(Forecast),
    Plan(Box<Planned>),
    /// There are none if no other table or hand is quicker.
    Hours {
        hours: Option<Hours>,
    },
    Question {
        question: Question,
        /// The list that it is about.
        input: Input,
    },
    Fault {
        error: String,
        /// The fields that the error could stand beside, best first.
        fields: Vec<&'static str>,
        /// Whether a longer search might find a plan.
        undecided: bool,
    },
    Csv {
        file: String,
    },
    Link {
        link: String,
        code: QrCode,
    },
    /// The job is too large for a link.
    NoLink,
    Order(Order),
    Inspection(Inspection),
    Box(KeptBox),
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Input {
    Deck,
    Target,
}

/// A plan, a split or a walk.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Planned {
    /// The job in plain words.
    pub summary: String,
    /// Whether a better plan could exist, as a sentence.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub assurance: Option<String>,
    pub notes: Vec<String>,
    pub guide: Guide,
    /// The plan file or the split file, with no name and no progress.
    pub file: String,
    /// A table that saves a round.
    pub wider: Option<Wider>,
    /// Whether a longer search might find a better plan.
    pub unproven: bool,
    /// The name that an opened file was saved with.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub name: Option<String>,
    /// The place that an opened file was saved with, unchecked.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional, type = "unknown"))]
    pub progress: Option<Box<RawValue>>,
}
