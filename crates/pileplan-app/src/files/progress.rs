//! Saved progress, as both guides store it, and as a plan file or a split file may carry it.

use std::io::{self, Write};

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::paces::Paces;
use crate::cards::said::Said;

const FORMAT: &str = "pileplan-progress/1";

/// `dealt` counts the moves made in round `round`, which counts from 0. A chart is one move. After
/// the last move comes the pick-up, and after the last round, the end. In a split, `round`
/// counts the steps, and `dealt` the screens of one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct DealerPlace {
    pub round: usize,
    pub dealt: usize,
}

/// A place that a guide can return to.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    #[serde(flatten)]
    pub progress: DealerPlace,
    /// In a shuffle with no count, how many cards there turned out to be.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cards: Option<usize>,
}

/// All that is kept about one plan.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Saved {
    #[serde(flatten)]
    pub mark: Mark,
    /// The places before jumps, the latest last.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub undo: Vec<Mark>,
    /// When it was saved, in milliseconds since 1970. Progress with no date counts as the oldest.
    #[serde(default)]
    pub at: u64,
    #[serde(default, skip_serializing_if = "Paces::is_empty")]
    pub paces: Paces,
    /// In a split with no list, this is the place, and `round` is its length.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub said: Vec<Said>,
    /// The stops of a walk, counted from 0, at which the card was not there.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub missed: Vec<usize>,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    format: String,
    #[serde(flatten)]
    saved: Option<Saved>,
}

/// The part of a plan file or a split file that holds its progress.
#[derive(Deserialize)]
struct Carrier<'a> {
    #[serde(borrow)]
    progress: &'a RawValue,
}

/// Progress that a later release saved, which must be neither read nor overwritten.
pub struct LaterFormat;

impl Saved {
    /// The progress in `bytes`. A damaged file holds none.
    pub fn read(bytes: &[u8]) -> Result<Option<Self>, LaterFormat> {
        match serde_json::from_slice::<Stored>(bytes) {
            Ok(stored) if stored.format == FORMAT => Ok(stored.saved),
            Ok(_) => Err(LaterFormat),
            Err(_) => Ok(None),
        }
    }

    /// The progress in the `text` of a plan file or a split file, if it has any that we can read.
    pub(super) fn carried_by(text: &str) -> Option<Self> {
        let Carrier { progress } = serde_json::from_str(text).ok()?;
        Self::read(progress.get().as_bytes()).ok().flatten()
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let stored = Stored { format: FORMAT.to_owned(), saved: Some(self.clone()) };
        Ok(serde_json::to_writer(out, &stored)?)
    }
}
