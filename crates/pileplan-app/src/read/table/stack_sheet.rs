//! A magician's sheet of playing cards, each with its position.

use std::ops::ControlFlow::{Break, Continue};

use pileplan::MAX_CARDS;

use super::head::KeptRow;
use super::headings::{bare, first_of};
use super::quantities::quantity;
use crate::cards::typed_cards;
use crate::message::{Result, Why};
use crate::read::grid::cells::{Grid, Row};
use crate::read::left_out::LeftOut;
use crate::read::lists::numbered::{self, Numbered};
use crate::read::rows::Rows;

// Headings, in order of preference.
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
const SUIT: [&str; 1] = ["suit"];

/// The columns that give one card in each row. A long stack may be laid out in several such blocks
/// side by side, under the same headings.
struct Block {
    position: usize,
    /// The whole card, or only its value if the suit has a column of its own.
    card: usize,
    suit: Option<usize>,
}

/// The cards in the order of their positions, if this is such a sheet.
pub(super) fn read(grid: &dyn Grid, header: &KeptRow) -> Result<Option<Rows>> {
    let Some(blocks) = blocks(header) else { return Ok(None) };
    let mut entries = Vec::new();
    let mut left_out = LeftOut::new("row");
    grid.each_row(&mut |row| {
        if row.number < header.number {
            left_out.add(Why::Title, row.number, row.first_text());
        } else if row.number > header.number {
            let before = entries.len();
            entries.extend(blocks.iter().filter_map(|block| block.entry(row)));
            if entries.len() == before {
                left_out.add(Why::BesideTheTable, row.number, row.first_text());
            }
        }
        Ok(if entries.len() > MAX_CARDS { Break(()) } else { Continue(()) })
    })?;
    if !typed_cards::are_mostly_cards(entries.iter().map(|entry| entry.name.as_str())) {
        return Ok(None);
    }
    numbered::stack(entries, &left_out).map(Some)
}

/// The blocks, if the header has a column of positions for each column of cards.
fn blocks(header: &KeptRow) -> Option<Vec<Block>> {
    let positions = columns_headed(&POSITION, header);
    let mut cards = columns_headed(&CARD, header);
    let mut suits = Vec::new();
    if cards.is_empty() {
        cards = columns_headed(&VALUE, header);
        suits = columns_headed(&SUIT, header);
    }
    if positions.is_empty() || positions.len() != cards.len() {
        return None;
    }
    let blocks = (0..positions.len()).map(|index| Block {
        position: positions[index],
        card: cards[index],
        suit: suits.get(index).copied(),
    });
    Some(blocks.collect())
}

/// Every column under the first of the `wanted` headings that the header has.
fn columns_headed(wanted: &[&str], header: &KeptRow) -> Vec<usize> {
    let headings: Vec<String> = header.texts().map(bare).collect();
    let Some(first) = first_of(wanted, &headings) else { return Vec::new() };
    (0..headings.len())
        .filter(|&index| headings[index] == headings[first])
        .map(|index| header.cells[index].column)
        .collect()
}

impl Block {
    /// The block's card in this row, unless its cells are blank.
    fn entry(&self, row: &Row) -> Option<Numbered> {
        let card = row.cell(self.card).text;
        let suit = self.suit.map_or("", |column| row.cell(column).text);
        // A suit that is one letter goes straight after its value: `4C`, but `4 Clubs`.
        let name = if suit.len() > 1 { format!("{card} {suit}") } else { format!("{card}{suit}") };
        let number = row.cell(self.position).text.trim_matches(['#', '.']);
        if number.is_empty() && name.is_empty() {
            return None;
        }
        Some(Numbered { line: row.number, number: quantity(number), name })
    }
}
