//! A magician's sheet of playing cards, each with its position.

use std::ops::ControlFlow::{Break, Continue};

use pileplan::MAX_CARDS;

use super::head::Line;
use super::headings::{bare, first_of};
use super::quantities::quantity;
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
    // A long stack may be laid out in several blocks side by side, under the same headings.
    let columns = |wanted: &[&str]| -> Vec<usize> {
        let heading = first_of(wanted, &headings).map(|index| &headings[index]);
        let alike = header.cells.iter().zip(&headings).filter(|(_, other)| Some(*other) == heading);
        alike.map(|(cell, _)| cell.0).collect()
    };
    let (positions, mut names, mut suits) = (columns(&POSITION), columns(&CARD), Vec::new());
    if names.is_empty() {
        (names, suits) = (columns(&VALUE), columns(&["suit"]));
    }
    if positions.is_empty() || positions.len() != names.len() {
        return Ok(None);
    }
    let (mut entries, mut left_out) = (Vec::new(), LeftOut::new("row"));
    grid.each_row(&mut |row| {
        let (before, first) = (entries.len(), row.filled().next().unwrap_or_default().1);
        for block in (0..positions.len()).filter(|_| row.number > header.number) {
            let suit = suits.get(block).map_or("", |&column| row.cell(column).text);
            // A suit that is one letter goes straight after its value.
            let name =
                [row.cell(names[block]).text, suit].join(if suit.len() > 1 { " " } else { "" });
            let number = row.cell(positions[block]).text.trim_matches(['#', '.']);
            if !number.is_empty() || !name.is_empty() {
                entries.push(Numbered { line: row.number, number: quantity(number), name });
            }
        }
        if row.number < header.number {
            left_out.add(Why::Title, row.number, first.text);
        } else if row.number > header.number && entries.len() == before {
            left_out.add(Why::BesideTheTable, row.number, first.text);
        }
        Ok(if entries.len() > MAX_CARDS { Break(()) } else { Continue(()) })
    })?;
    if !typed_cards::are_mostly_cards(entries.iter().map(|entry| entry.name.as_str())) {
        return Ok(None);
    }
    numbered::stack(entries, &left_out).map(Some)
}
