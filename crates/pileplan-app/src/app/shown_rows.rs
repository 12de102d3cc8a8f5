//! Which of a list's rows the page shows: those at each end, and some that need a look.

use std::collections::BTreeMap;

use serde::Serialize;

use super::clip::clip;
use super::toggles::Toggles;
use crate::message::{Error, Place, Why};
use crate::read::{Fate, Judged, Recipe};

/// Enough to show a title, a header and what the cards are like.
const USUAL_FIRST_ROWS: usize = 8;
/// A phone draws a table of this many rows without a wait.
const MOST_FIRST_ROWS: usize = 2000;
/// Enough to show a footer, and the card above it.
const LAST_ROWS: usize = 2;
/// Nobody reads through more bad rows than this, or more of the others that need a look.
const MOST_OF_NOTE: usize = 30;
/// Enough to tell one card from another.
const LONGEST_CELL: usize = 60;
/// No export is this wide. One stray cell far to the right would otherwise widen every row.
pub const MOST_COLUMNS: usize = 200;
/// Each row repeats the whole option `rows`. Where that is long, fewer of the first rows are shown, so
/// that together they have at most this many numbers, which is a few megabytes.
const MOST_TOGGLED_NUMBERS: usize = 1_000_000;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Row {
    /// Counted from 1, as an editor or a spreadsheet shows it.
    pub number: usize,
    /// One for each of a spreadsheet's columns, and more if the row is longer. A list's line is one cell.
    pub cells: Vec<String>,
    /// 0 if it is left out, or is bad.
    copies: usize,
    /// Why it is left out, or what is wrong with it.
    why: Option<String>,
    /// Whether it is among the rows to read, and cannot be read.
    is_bad: bool,
    is_header: bool,
    /// The option `rows`, with this row flipped in or out. A header has none, and nor has a row that only
    /// a rule or a quantity of 0 leaves out.
    toggled: Option<String>,
}

#[derive(Clone, Default)]
enum State {
    #[default]
    Header,
    Read(Fate),
    Bad(Error),
}

/// Why a row that is not bad needs a look.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    LeftOut(Why),
    InDoubt,
    BlankQuantity,
}

/// A copy of a row. Any row may be the last, so each is copied, into the room of an earlier one.
#[derive(Clone, Default)]
struct Copied {
    number: usize,
    state: State,
    /// The filled cells, joined.
    text: String,
    /// The column of each, and where it ends in `text`.
    ends: Vec<(usize, usize)>,
}

pub struct ShownRows<'a> {
    recipe: &'a Recipe,
    /// What keeps the list from being read, which may be at a row that fits the recipe.
    fault: Option<&'a Error>,
    wanted_first: usize,
    seen: usize,
    toggles: Toggles,
    first: Vec<Copied>,
    last: [Copied; LAST_ROWS],
    /// The header and the bad rows.
    always: Vec<Copied>,
    of_note: Vec<(Kind, Vec<Copied>)>,
}

impl<'a> ShownRows<'a> {
    pub fn new(recipe: &'a Recipe, fault: Option<&'a Error>, first_rows: Option<usize>) -> Self {
        Self {
            recipe,
            fault,
            wanted_first: first_rows.unwrap_or(USUAL_FIRST_ROWS).min(MOST_FIRST_ROWS),
            seen: 0,
            toggles: Toggles::default(),
            first: Vec::new(),
            last: Default::default(),
            always: Vec::new(),
            of_note: Vec::new(),
        }
    }

    /// Takes in the next row.
    pub fn see(&mut self, judged: Judged) {
        let number = judged.row.number;
        self.seen += 1;
        self.toggles.see(number, self.recipe.rows.contains(number));
        let kind = self.kind(&judged);
        let fault = self.fault.filter(|fault| row_of(fault) == Some(number));
        self.last.rotate_left(1);
        let row = &mut self.last[LAST_ROWS - 1];
        row.copy(&judged);
        row.state = match (fault, judged.fate) {
            _ if self.recipe.is_header(number) => State::Header,
            (Some(fault), _) => State::Bad(fault.clone()),
            (None, Err(error)) => State::Bad(error),
            (None, Ok(fate)) => State::Read(fate),
        };
        if self.first.len() < self.wanted_first {
            self.first.push(row.clone());
        }
        match (&row.state, kind) {
            (State::Bad(_), _) if self.always.len() >= MOST_OF_NOTE && fault.is_none() => {}
            (State::Bad(_) | State::Header, _) => self.always.push(row.clone()),
            (State::Read(_), Some(kind)) if self.seen > self.wanted_first => {
                let known = self.of_note.iter_mut().find(|(known, _)| *known == kind);
                match known {
                    Some((_, rows)) if rows.len() < MOST_OF_NOTE => rows.push(row.clone()),
                    Some(_) => {}
                    None => self.of_note.push((kind, vec![row.clone()])),
                }
            }
            (State::Read(_), _) => {}
        }
    }

    fn kind(&self, judged: &Judged) -> Option<Kind> {
        let reasons = &self.recipe.found.reasons;
        let is_in_doubt = reasons.binary_search_by_key(&judged.row.number, |&(row, _)| row).is_ok();
        match judged.fate {
            Ok(Fate::LeftOut(Why::NoCopies)) if judged.has_blank_quantity => {
                Some(Kind::BlankQuantity)
            }
            Ok(Fate::LeftOut(why)) => Some(Kind::LeftOut(why)),
            _ if is_in_doubt => Some(Kind::InDoubt),
            _ => judged.has_blank_quantity.then_some(Kind::BlankQuantity),
        }
    }

    /// The rows in order, each with at least `width` cells, and whether there are others. An error that
    /// `ended` the rows early is shown as one more, which no tick can mend.
    pub fn finish(mut self, width: usize, ended: Option<&Error>) -> (Vec<Row>, bool) {
        self.first
            .truncate(USUAL_FIRST_ROWS.max(MOST_TOGGLED_NUMBERS / self.toggles.size().max(1)));
        // The kinds take turns, so that many rows of one do not crowd out another.
        let of_note = (0..MOST_OF_NOTE)
            .flat_map(|turn| self.of_note.iter().filter_map(move |(_, rows)| rows.get(turn)));
        let last = &self.last[LAST_ROWS - self.seen.min(LAST_ROWS)..];
        let all =
            self.first.iter().chain(last).chain(&self.always).chain(of_note.take(MOST_OF_NOTE));
        let by_number: BTreeMap<usize, &Copied> = all.map(|row| (row.number, row)).collect();
        let has_more = by_number.len() < self.seen;
        let mut rows: Vec<Row> =
            by_number.into_values().map(|row| row.shown(width, &self.toggles)).collect();
        if let Some(error) = ended
            && let Some(number) = row_of(error)
        {
            let unread = Copied { number, state: State::Bad(error.clone()), ..Copied::default() };
            rows.push(Row { toggled: None, ..unread.shown(width, &self.toggles) });
        }
        (rows, has_more)
    }
}

impl Copied {
    fn copy(&mut self, Judged { row, line, .. }: &Judged) {
        self.number = row.number;
        self.text.clear();
        self.ends.clear();
        let mut add = |column, text| {
            self.text.push_str(text);
            self.ends.push((column, self.text.len()));
        };
        match line {
            Some(line) => add(0, line),
            None => row.filled().for_each(|(column, cell)| add(column, cell.text)),
        }
    }

    fn cells(&self, width: usize) -> Vec<String> {
        let mut cells = vec![String::new(); width];
        let mut start = 0;
        for &(column, end) in self.ends.iter().filter(|&&(column, _)| column < MOST_COLUMNS) {
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = clip(&self.text[start..end], LONGEST_CELL);
            start = end;
        }
        cells
    }

    fn shown(&self, width: usize, toggles: &Toggles) -> Row {
        let (copies, why) = match &self.state {
            State::Header => (0, None),
            State::Read(Fate::Cards(copies)) => (*copies, None),
            State::Read(Fate::LeftOut(Why::NotGiven)) => (0, Some("Left out by you.".to_owned())),
            State::Read(Fate::LeftOut(why)) => (0, Some(format!("Left out {why}."))),
            State::Bad(error) => (0, Some(as_sentence(&error.cause.to_string()))),
        };
        let is_fixed = matches!(
            self.state,
            State::Header | State::Read(Fate::LeftOut(Why::BreaksRule | Why::NoCopies))
        );
        Row {
            number: self.number,
            cells: self.cells(width),
            copies,
            why,
            is_bad: matches!(self.state, State::Bad(_)),
            is_header: matches!(self.state, State::Header),
            toggled: (!is_fixed).then(|| toggles.flipped(self.number)),
        }
    }
}

fn row_of(error: &Error) -> Option<usize> {
    error.places.iter().find_map(|place| match place {
        Place::Row(number) | Place::Line(number) => Some(*number),
        _ => None,
    })
}

fn as_sentence(cause: &str) -> String {
    let mut letters = cause.trim_end_matches('.').chars();
    let initial = letters.next().into_iter().flat_map(char::to_uppercase);
    initial.chain(letters).chain(['.']).collect()
}
