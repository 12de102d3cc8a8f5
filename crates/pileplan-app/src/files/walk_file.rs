//! The walk file. Unknown fields are ignored.

use std::borrow::Cow;
use std::io::{self, Write};

use pileplan::stored::PLANNED;
use serde::{Deserialize, Serialize};

use super::envelope::parse;
use super::{layout, split_file};
use crate::document::walk::{Errand, Stop, WalkDocument};
use crate::message::Result;

pub(super) const FORMAT: &str = "pileplan-walk/1";

#[derive(Serialize, Deserialize)]
struct Stored<'a> {
    format: String,
    status: String,
    job: Errand,
    in_box: usize,
    #[serde(default)]
    columns: Cow<'a, [String]>,
    stops: Cow<'a, [Stop]>,
    missing: Cow<'a, [String]>,
    #[serde(default, skip_serializing_if = "<[_]>::is_empty")]
    instead: Cow<'a, [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    split: Option<split_file::Stored<'a>>,
}

pub fn write(document: &WalkDocument, out: &mut impl Write) -> io::Result<()> {
    let stored = Stored {
        format: FORMAT.to_owned(),
        status: PLANNED.to_owned(),
        job: document.errand,
        in_box: document.in_box,
        columns: Cow::Borrowed(&document.columns),
        stops: Cow::Borrowed(&document.stops),
        missing: Cow::Borrowed(&document.missing),
        instead: Cow::Borrowed(&document.instead),
        split: document.split.as_ref().map(split_file::stored),
    };
    layout::write(&stored, out)
}

/// The walk in `text`. It is well formed, but [`WalkDocument::flaw`] says whether it works.
pub(super) fn read(text: &str) -> Result<WalkDocument> {
    let stored: Stored = parse(text)?;
    Ok(WalkDocument {
        errand: stored.job,
        in_box: stored.in_box,
        columns: stored.columns.into_owned(),
        stops: stored.stops.into_owned(),
        missing: stored.missing.into_owned(),
        instead: stored.instead.into_owned(),
        split: stored.split.map(split_file::document).transpose()?,
    })
}
