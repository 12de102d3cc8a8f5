//! A magician's sheet of playing cards, each with its position.

use std::ops::ControlFlow::{Break, Continue};

use foldhash::HashMap;
use pileplan::MAX_CARDS;

use super::head::{KeptCell, KeptRow};
use super::headings::{bare, first_of};
use super::quantities::quantity;
use crate::cards::typed_cards;
use crate::message::{Note, Remark, Result, Why};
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
    let (entries, left_out) = entries(grid, header, &blocks)?;
    if !typed_cards::are_mostly_cards(entries.iter().map(|entry| entry.name.as_str())) {
        return Ok(None);
    }
    numbered::stack(entries, &left_out).map(Some)
}

/// Whether the row has headings for positions and for cards.
pub(super) fn is_header(row: &KeptRow) -> bool {
    blocks(row).is_some()
}

/// The positions on a sheet that is read as a table, because the user named its sort columns.
pub(super) struct Positions {
    heading: String,
    /// The line of each card, top card first, if the sheet is a stack with no gap and no repeat.
    lines: Option<Vec<usize>>,
}

impl Positions {
    /// `None` if there are none, if they follow the rows, or if they are the order that is wanted.
    pub(super) fn of(
        grid: &dyn Grid,
        header: &KeptRow,
        body: &[KeptRow],
        keys: &[KeptCell],
    ) -> Result<Option<Self>> {
        let blocks = blocks(header).unwrap_or_default();
        let [block] = &blocks[..] else { return Ok(None) };
        let heading = header.text_in(block.position).unwrap_or_default().to_owned();
        // Beside other cards than playing cards, "Number" is no position.
        let names = body.iter().filter_map(|row| row.text_in(block.card));
        let has_positions = bare(&heading).starts_with("pos")
            || block.suit.is_some()
            || typed_cards::are_mostly_cards(names);
        if !has_positions || keys.iter().any(|key| key.column == block.position) {
            return Ok(None);
        }
        let (mut entries, left_out) = entries(grid, header, &blocks)?;
        if entries.iter().filter_map(|entry| entry.number).is_sorted() {
            return Ok(None);
        }
        entries.sort_by_key(|entry| entry.number);
        let lines = entries.iter().map(|entry| entry.line).collect();
        let is_stack = numbered::stack(entries, &left_out).is_ok();
        Ok(Some(Self { heading, lines: is_stack.then_some(lines) }))
    }

    /// Puts the cards in the order of their positions if it can, and notes which order they are in.
    pub(super) fn apply(self, rows: &mut Rows) {
        let (Some(lines), Some(row_of_card)) = (self.lines, &mut rows.row_of_card) else {
            rows.notes.push(Note::new(Remark::UnusedPositions(self.heading)));
            return;
        };
        let place_of_line: HashMap<usize, usize> = lines.into_iter().zip(0..).collect();
        row_of_card.sort_by_key(|&row| place_of_line.get(&(rows.lines[row as usize] as usize)));
        rows.notes.push(Note::new(Remark::ByPositions(self.heading)));
    }
}

/// The cards in these blocks, row by row, and the rows that have none.
fn entries(
    grid: &dyn Grid,
    header: &KeptRow,
    blocks: &[Block],
) -> Result<(Vec<Numbered>, LeftOut)> {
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
    Ok((entries, left_out))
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
