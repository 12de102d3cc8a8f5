//! A row to each move of a plan, or to each pile of a split, for a machine's controller or a spreadsheet.

use std::io::{self, Write};

use pileplan::Kind;

use super::escape::cell;
use crate::document::split::SplitDocument;
use crate::document::{Document, Purpose};
use crate::script::stages::Schedule;

/// A writer that has written its `header`.
pub(super) fn start<W: Write>(header: &str, bom: bool, mut out: W) -> io::Result<csv::Writer<W>> {
    let mark = if bom { "\u{feff}" } else { "" };
    writeln!(out, "{mark}{header}")?;
    Ok(csv::Writer::from_writer(out))
}

pub(super) fn write(document: &Document, bom: bool, out: &mut impl Write) -> io::Result<()> {
    let mut writer = start("round,step,card,pile,type", bom, out)?;
    // A chart's moves come in an unknown order, so they have no step.
    let by_position = document.purpose != Purpose::AnyOrder;
    let rounds = document.plan.rounds().iter().zip(document.orders());
    for (round_number, (round, order)) in (1_usize..).zip(rounds) {
        for (index, (pile, card)) in round.deal().numbers().zip(order).enumerate() {
            let step = by_position.then_some(index + 1);
            let label = cell(document.cards.get(card as usize));
            let pile_type = Kind::from(round.types()[pile as usize - 1]).name();
            writer.serialize((round_number, step, label, pile, pile_type)).map_err(into_io)?;
        }
    }
    writer.flush()
}

pub(super) fn write_split(
    document: &SplitDocument,
    bom: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut header =
        "step,pile,column,label,first,last,first_value,last_value,cards,next_step".to_owned();
    let mut piles = document.legends.iter().flat_map(|legend| &legend.piles);
    let is_mixed = piles.any(|pile| pile.part.is_some());
    if is_mixed {
        header.push_str(",within_column,within_value");
    }
    let mut writer = start(&header, bom, out)?;
    for (step, stage) in (1..).zip(Schedule::new(document).stages) {
        for (number, pile) in (1..).zip(&stage.piles) {
            let values = pile.legend.values.as_ref();
            let part = pile.legend.part.as_ref();
            let row = (
                step,
                number,
                cell(part.map_or(&stage.legend.column, |part| &part.column)),
                cell(&pile.legend.label),
                pile.ranks.start(),
                pile.ranks.end(),
                values.map(|[first, _]| cell(first)),
                values.map(|[_, last]| cell(last)),
                pile.cards,
                pile.next_step.map(|index| index + 1),
            );
            let within_column = part.map(|_| cell(&stage.legend.column));
            let within_value = part.map(|part| cell(&part.within));
            let written = if is_mixed {
                writer.serialize((row, within_column, within_value))
            } else {
                writer.serialize(row)
            };
            written.map_err(into_io)?;
        }
    }
    writer.flush()
}

/// Keeps the kind of an I/O error, so that a closed pipe is still recognised.
pub(super) fn into_io(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}
