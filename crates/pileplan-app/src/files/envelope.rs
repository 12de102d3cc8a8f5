//! What the stored files share: JSON, with a format and a status.

use pileplan::stored::{PLANNED, no_plan, unknown_format};
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::message::{Cause, Result};

/// The JSON parser's complaints quote the file, so they are cut to this many bytes.
const LONGEST_FAULT: usize = 200;

/// Read first, so that a newer file is refused as such.
#[derive(Deserialize)]
pub(super) struct Envelope<'a> {
    pub(super) format: String,
    #[serde(borrow)]
    status: Option<&'a RawValue>,
}

impl Envelope<'_> {
    /// The format, if it is one of those `known` and the file is no refusal.
    pub(super) fn format(self, known: &[&str]) -> Result<String> {
        if !known.contains(&self.format.as_str()) {
            return Err(unknown_format(&self.format, &known.join(" and ")).into());
        }
        let status = self.status.map_or("missing", |status| status.get().trim_matches('"'));
        if status != PLANNED {
            return Err(no_plan(status).into());
        }
        Ok(self.format)
    }
}

/// Reads `text` as a JSON object.
pub(super) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    if text.starts_with("<!doctype html>") {
        return Err(Cause::PageForPlan.into());
    }
    if !text.trim_start().starts_with('{') {
        return Err(Cause::NotJson.into());
    }
    serde_json::from_str(text).map_err(|error| bad_json(text, &error).into())
}

fn bad_json(text: &str, error: &serde_json::Error) -> Cause {
    let line = error.line();
    let column = error.column();
    // The parser ends its complaint with the place, which the message gives by itself.
    let complaint = error.to_string();
    let place = format!(" at line {line} column {column}");
    let fault = complaint.strip_suffix(&place).unwrap_or(&complaint);
    let fault = fault[..fault.floor_char_boundary(LONGEST_FAULT)].to_owned();
    Cause::BadJson { file: intended_kind(text), line, column, fault }
}

/// What a damaged file was meant to be. Even one that is cut short names its format.
fn intended_kind(text: &str) -> &'static str {
    if text.contains("\"pileplan-proof/") {
        "proof"
    } else if text.contains("\"pileplan-walk/") {
        "walk"
    } else if text.contains("\"pileplan-split/") {
        "split"
    } else {
        "plan"
    }
}
