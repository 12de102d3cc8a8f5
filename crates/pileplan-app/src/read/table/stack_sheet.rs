//! A magician's sheet of playing cards, each with its position.

use std::ops::ControlFlow::{Break, Continue};

use pileplan::MAX_CARDS;

use super::head::Line;
use super::headings::{bare, first_of};
use crate::cards::typed_cards;
use crate::message::{Result, Why};
use crate::read::grid::cells::Grid;
use crate::read::lists::numbered::{self, Numbered};
use crate::read::rows::{LeftOut, Rows};

const POSITION: [&str; 11] = [
    "position",
    "pos",
    "stackposition",
    "stacknumber",
    "stack#",
    "order",
    "place",
    "index",
    "number",
    "no",
    "#",
];
const CARD: [&str; 5] = ["card", "playingcard", "cards", "cardname", "name"];
const VALUE: [&str; 2] = ["value", "rank"];

/// The cards in the order of their positions, if this is such a sheet.
pub(super) fn read(grid: &dyn Grid, header: &Line) -> Result<Option<Rows>> {
    let headings: Vec<String> = header.texts().map(bare).collect();
    let column = |wanted: &[&str]| first_of(wanted, &headings).map(|index| header.cells[index].0);
    let parts = match (column(&CARD), column(&VALUE), column(&["suit"])) {
        (Some(card), _, _) => vec![card],
        (None, Some(value), Some(suit)) => vec![value, suit],
        _ => return Ok(None),
    };
    let Some(position) = column(&POSITION) else { return Ok(None) };
    let (mut entries, mut left_out) = (Vec::new(), LeftOut::new("row"));
    grid.each_row(&mut |row| {
        let texts: Vec<&str> = parts.iter().map(|&part| row.cell(part).text).collect();
        // A suit that is one letter goes straight after its value.
        let name =
            texts.join(if texts.last().is_some_and(|suit| suit.len() == 1) { "" } else { " " });
        let (number, first) = (row.cell(position).text, row.filled().next().unwrap_or_default().1);
        if row.number < header.number {
            left_out.add(Why::Title, row.number, first.text);
        } else if number.is_empty() && name.trim().is_empty() {
            left_out.add(Why::BesideTheTable, row.number, first.text);
        } else if row.number > header.number {
            let number = number.trim_matches(['#', '.']).parse().ok();
            entries.push(Numbered { line: row.number, number, name });
        }
        Ok(if entries.len() > MAX_CARDS { Break(()) } else { Continue(()) })
    })?;
    if !typed_cards::are_mostly_cards(entries.iter().map(|entry| entry.name.as_str())) {
        return Ok(None);
    }
    numbered::stack(entries, &left_out).map(Some)
}
