//! A walk as a checklist, and as a spreadsheet.

use std::io::{self, Write};

use super::checklist::{self, write_wrapped};
use super::csv::{into_io, start};
use super::escape::cell;
use crate::document::walk::WalkDocument;
use crate::script::WalkStop;

/// `document` must have no flaw.
pub(super) fn write_text(document: &WalkDocument, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "{}", document.summary())?;
    if let Some(split) = &document.split {
        write!(out, "\nFirst put the new cards in order. ")?;
        checklist::write(split, false, out)?;
    }
    if !document.stops.is_empty() {
        writeln!(out)?;
        write_wrapped("", document.opening().split(' '), " ", out)?;
    }
    for WalkStop { cards, place, others, .. } in document.visits() {
        writeln!(out, "[ ] {cards}, {place}")?;
        if let Some(others) = others {
            write_wrapped("      ", others.split(' '), " ", out)?;
        }
    }
    let lacking = document.lacking();
    if !lacking.is_empty() {
        writeln!(out, "\n{}", lacking.join("\n"))?;
    }
    Ok(())
}

/// A row to each card. Those that the box lacks come last, and have no position.
pub(super) fn write_csv(
    document: &WalkDocument,
    bom: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut writer = start("card,detail,position,after,others", bom, out)?;
    for stop in &document.stops {
        let others: Vec<&str> = stop.others.iter().map(|(detail, _)| detail.as_str()).collect();
        let (after, others) = (stop.after.as_deref().map(cell), others.join("; "));
        writer
            .serialize((cell(&stop.card), cell(&stop.detail), stop.position, after, cell(&others)))
            .map_err(into_io)?;
    }
    for card in &document.missing {
        writer.serialize((cell(card), "", "", "", "")).map_err(into_io)?;
    }
    writer.flush()
}
