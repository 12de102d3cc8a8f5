//! One row per move, for a machine's controller or a spreadsheet.

use std::io::{self, Write};

use pileplan::Kind;

use super::escape::cell;
use crate::document::{Document, Purpose};

pub(super) fn write(document: &Document, bom: bool, out: &mut impl Write) -> io::Result<()> {
    if bom {
        write!(out, "\u{feff}")?;
    }
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(["round", "step", "card", "pile", "type"]).map_err(into_io)?;
    // A chart's moves come in an unknown order, so they have no step.
    let by_position = document.purpose != Purpose::AnyOrder;
    for (index, (round, order)) in document.plan.rounds().iter().zip(document.orders()).enumerate()
    {
        for (step, (pile, card)) in round.deal().numbers().zip(order).enumerate() {
            let pile_type = Kind::from(round.types()[pile as usize - 1]).name();
            let row = (
                index + 1,
                by_position.then_some(step + 1),
                cell(document.labels.get(card as usize)),
                pile,
                pile_type,
            );
            writer.serialize(row).map_err(into_io)?;
        }
    }
    writer.flush()
}

/// Keeps the kind of an I/O error, so that a closed pipe is still recognised.
fn into_io(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}
