//! What a dealer says during a split with no list. The list of it all is their saved place.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Said {
    /// What the screen says is done.
    Next,
    /// Of the pile with this number, or with 0, of the heap in the hand.
    #[serde(untagged)]
    Of(usize, Finding),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Finding {
    Empty,
    /// It can be arranged in the hand.
    Small,
    Big,
    /// Its cards tie in every column.
    Alike,
    /// They tie in the column that it is dealt by.
    Same,
    /// Many of them do.
    Mostly,
    #[serde(untagged)]
    About(usize),
}
