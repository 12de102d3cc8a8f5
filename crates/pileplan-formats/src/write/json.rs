//! The plan file, with one field to a line so that it reads well and compares well.

use std::io::{self, Write};

use serde::Serializer;

use crate::document::{Document, FORMAT, Purpose, letters};
use crate::job::Refusal;

fn list<T: serde::Serialize>(
    items: impl Iterator<Item = T>,
    out: &mut impl Write,
) -> io::Result<()> {
    Ok(serde_json::Serializer::new(out).collect_seq(items)?)
}

pub(super) fn plan(document: &Document, out: &mut impl Write) -> io::Result<()> {
    writeln!(
        out,
        "{{\n  \"format\": \"{FORMAT}\",\n  \"status\": \"planned\",\n  \"optimal\": {},",
        document.optimal
    )?;
    if document.given_table {
        writeln!(out, "  \"given_table\": true,")?;
    }
    match document.purpose {
        Purpose::Sort => {}
        Purpose::Shuffle => writeln!(out, "  \"shuffle\": true,")?,
        Purpose::AnyOrder => writeln!(out, "  \"any_order\": true,")?,
    }
    write!(out, "  \"cards\": ")?;
    list(document.labels.iter(), out)?;
    write!(out, ",\n  \"ranks\": ")?;
    list(document.deck.rank_numbers(), out)?;
    if let Some(keys) = &document.keys {
        write!(out, ",\n  \"keys\": ")?;
        list(keys.iter(), out)?;
    }
    write!(out, ",\n  \"rounds\": [")?;
    let mut charts = (document.purpose == Purpose::AnyOrder).then(|| document.plan.charts());
    for (index, round) in document.plan.rounds().iter().enumerate() {
        let piles = letters(round.types());
        write!(out, "{}\n    {{\"piles\": \"{piles}\", ", if index > 0 { "," } else { "" })?;
        if let Some(chart) = charts.as_mut().and_then(Iterator::next) {
            write!(out, "\"chart\": ")?;
            list(chart.numbers(), out)?;
        } else {
            write!(out, "\"deal\": ")?;
            list(round.deal().numbers(), out)?;
        }
        write!(out, "}}")?;
    }
    writeln!(out, "{}]\n}}", if document.plan.rounds().is_empty() { "" } else { "\n  " })
}

/// The plan file for a job that has no plan.
pub fn refusal(refusal: &Refusal, out: &mut impl Write) -> io::Result<()> {
    let mut json = serde_json::json!({ "format": FORMAT, "status": refusal.status(), "reason": refusal.reason });
    if let Some(table) = &refusal.table {
        json["working_table"] = table.as_str().into();
    }
    writeln!(out, "{json:#}")
}
