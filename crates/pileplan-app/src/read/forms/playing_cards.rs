//! Playing cards, by themselves or each with its position: `1 4C`, `2. Two of Hearts`, or a sheet.

use std::ops::ControlFlow::Continue;

use pileplan::MAX_CARDS;

use crate::cards::labels::Labels;
use crate::cards::typed_cards;
use crate::cards::words::{SAMPLE, lines, numbered_lines, words};
use crate::message::{Cause, Error, Place, Result};
use crate::options::RowSet;
use crate::read::grid::cells::Grid;
use crate::read::rows::too_many_cards;

/// What may stand between a position and its card. A quantity is never followed by these.
const MARKS: [char; 10] = ['.', ')', ':', '-', '–', '—', '=', '|', ',', ';'];
const ORDINAL_ENDINGS: [&str; 4] = ["st ", "nd ", "rd ", "th "];

/// A card with the number that stands beside it, if any.
struct Numbered {
    line: usize,
    number: Option<usize>,
    name: String,
}

/// The parts of a line such as `2. Two of Hearts`.
pub struct Parts<'a> {
    pub number: usize,
    /// Whether a mark, such as that full stop, shows that the number is no quantity.
    pub is_marked: bool,
    pub name: &'a str,
}

/// The columns of a sheet that give one card in each row. A long stack may be laid out in several
/// such blocks side by side.
#[derive(Clone)]
pub struct Block {
    pub position: usize,
    /// The whole card, or only its value if the suit has a column of its own.
    pub card: usize,
    pub suit: Option<usize>,
}

impl Block {
    /// The card's name, from the text of each column.
    pub fn name<'a>(&self, cell: impl Fn(usize) -> &'a str) -> String {
        let suit = self.suit.map_or("", &cell);
        // A suit that is one letter goes straight after its value: `4C`, but `4 Clubs`.
        [cell(self.card), suit].join(if suit.len() > 1 { " " } else { "" })
    }
}

pub fn read(text: &str) -> Result<Labels> {
    if positions(text).is_none() {
        return Ok(typed_cards::read(text)?.into_iter().collect());
    }
    let mut entries = Vec::new();
    for (line, typed) in numbered_lines(text) {
        let alone = parts(typed).map_or((None, typed), |parts| (Some(parts.number), parts.name));
        for (number, name) in side_by_side(typed).unwrap_or_else(|| vec![alone]) {
            entries.push(Numbered { line, number, name: name.to_owned() });
        }
        if entries.len() > MAX_CARDS {
            return Err(too_many_cards());
        }
    }
    in_order(entries)
}

/// The cards in these `blocks` and `rows` of a sheet.
pub fn read_sheet(grid: &dyn Grid, blocks: &[Block], rows: &RowSet) -> Result<Labels> {
    let mut entries = Vec::new();
    grid.each_row(&mut |row| {
        for block in blocks.iter().filter(|_| rows.contains(row.number)) {
            let name = block.name(|column| row.cell(column).text);
            let number = row.cell(block.position).text.trim_matches(['#', '.']);
            if !number.is_empty() || !name.is_empty() {
                let number = number.trim_end_matches(".0").parse().ok();
                entries.push(Numbered { line: row.number, number, name });
            }
        }
        if entries.len() > MAX_CARDS { Err(too_many_cards()) } else { Ok(Continue(())) }
    })?;
    in_order(entries)
}

/// The first lines that have a number and a card, if at least half do. `2-9S` is a run of spades, and
/// counts as such a line only if those before it count up to it from 1.
pub fn positions(text: &str) -> Option<Vec<Parts<'_>>> {
    let mut found: Vec<Parts> = Vec::new();
    for line in lines(text).take(SAMPLE) {
        let Some(parts) = parts(line) else { continue };
        let has_card = typed_cards::single(parts.name).is_some() || side_by_side(line).is_some();
        let counts_on = parts.number == found.len() + 1;
        let is_no_run = || {
            typed_cards::read(line)
                .is_err_and(|error| !matches!(*error.cause, Cause::AceHighOrLow(_)))
        };
        if has_card && (counts_on || is_no_run()) {
            found.push(parts);
        }
    }
    (!found.is_empty() && 2 * found.len() >= lines(text).take(SAMPLE).count()).then_some(found)
}

pub fn parts(line: &str) -> Option<Parts<'_>> {
    number_last(line).or_else(|| number_first(line))
}

/// From `1 4C`, `1. 4C`, `#1 4C`, `(1) 4C`, `1st 4C` or `1,4C`.
fn number_first(line: &str) -> Option<Parts<'_>> {
    let from_digits = line.trim_start_matches(['#', '(']);
    let (digits, mut rest) =
        from_digits.split_at(from_digits.find(|sign: char| !sign.is_ascii_digit())?);
    if ORDINAL_ENDINGS.iter().any(|ending| rest.starts_with(ending)) {
        rest = rest.trim_start_matches(char::is_alphabetic);
    }
    let name = rest.trim_start_matches(|sign: char| sign.is_whitespace() || MARKS.contains(&sign));
    let gap = &rest[..rest.len() - name.len()];
    let is_marked = from_digits.len() < line.len() || gap.contains(MARKS);
    (!gap.is_empty() && !name.is_empty()).then_some(Parts {
        number: digits.parse().ok()?,
        is_marked,
        name,
    })
}

/// From `4C 1` or `4C: 1`.
fn number_last(line: &str) -> Option<Parts<'_>> {
    let (name, number) = line.rsplit_once([' ', '\t', ',', ';'])?;
    let number = number.parse().ok()?;
    let name = name.trim_end_matches(MARKS).trim_end();
    typed_cards::single(name).is_some().then_some(Parts { number, is_marked: false, name })
}

/// Several positions and cards on one line, as in `1 4C  27 2C`.
fn side_by_side(line: &str) -> Option<Vec<(Option<usize>, &str)>> {
    let words: Vec<&str> =
        words(line).filter(|word| !word.trim_matches(MARKS).is_empty()).collect();
    let (pairs @ [[_, first], _, ..], []) = words.as_chunks::<2>() else { return None };
    typed_cards::single(first)?;
    let entry = |&[number, card]: &[_; 2]| {
        Some((Some(str::trim_end_matches(number, MARKS).parse().ok()?), card))
    };
    pairs.iter().map(entry).collect()
}

/// The cards in the order of their positions, which must have no gap and no repeat.
fn in_order(mut entries: Vec<Numbered>) -> Result<Labels> {
    entries.sort_by_key(|entry| entry.number);
    let mut cards = Labels::default();
    let mut last = None;
    for Numbered { line, number, name } in entries {
        let fault = |cause| Err(Error::new(cause).at(Place::Line(line)));
        match (typed_cards::single(&name), last, number) {
            (None, ..) => return fault(Cause::NoPlayingCard(name)),
            (_, _, None) => return fault(Cause::NoPosition(name)),
            (_, Some(last), Some(next)) if next == last => {
                return fault(Cause::PositionTwice(next));
            }
            (_, Some(last), Some(next)) if next - last > 1 => {
                return fault(Cause::PositionMissing(last + 1));
            }
            (Some(card), ..) => cards.push(&card.to_string()),
        }
        last = number;
    }
    Ok(cards)
}
