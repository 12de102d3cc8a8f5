//! Reads the rows of a table. Each is a card, an error, or left out with a note.

use std::ops::ControlFlow::{Break, Continue};

use super::gather::Gatherer;
use super::head::{Head, KeptRow};
use super::headings::is_known;
use super::selection::Selection;
use super::{charges, currencies, quantities, stack_sheet};
use crate::cards::words::{has_digit, has_word, is_digits};
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Side, Why, at};
use crate::options::{Form, Options};
use crate::read::grid::cells::{Grid, Row};
use crate::read::rows::Rows;
use crate::read::source::{named_form, read_as};
use crate::read::usual_sizes::{LONGEST_FOOTER, PLAYSET};

/// The first word of a row that adds up those above it.
const TOTALS: [&str; 12] = [
    "total",
    "totals",
    "grand total",
    "subtotal",
    "total cards",
    "sum",
    "summe",
    "gesamt",
    "totale",
    "totaal",
    "合計",
    "итого",
];

/// A sentence has at least this many words. "To Arms!" is a card.
const SHORTEST_SENTENCE: usize = 3;
/// With this many columns, a row that has only a name stands out.
const FEWEST_COLUMNS_FOR_SECTIONS: usize = 3;
/// A rule has at least this many signs in each cell. `-` and `--` stand for blanks.
const SHORTEST_RULE: usize = 3;

/// The last few rows that were taken for cards.
struct Tail {
    first_row: usize,
    note: Note,
}

/// A table that is being read.
struct Table<'a> {
    options: &'a Options,
    /// The latest header. Joined exports have one each.
    header: KeptRow,
    gatherer: Gatherer,
    /// The cards above the last total.
    totalled: usize,
    /// The number of the latest row.
    last_row: usize,
    /// What is wrong with a row that was taken for a footer, should a card follow it after all.
    footer_fault: Option<Error>,
    /// The latest rows that were taken for cards, if they would look like a footer at the end.
    tail: Option<Tail>,
    /// Whether a card has had only a name, as the title of a section has. The first gets a note.
    has_bare_name: bool,
    notes: Vec<Note>,
}

pub fn read(grid: &dyn Grid, mut head: Head, options: &Options, side: Side) -> Result<Rows> {
    if head.rows.is_empty() {
        // Nothing could be read, which is either a fault in the first row or an empty grid.
        grid.each_row(&mut |_| Ok(Continue(())))?;
        return Ok(Rows::default());
    }
    let is_header_in_doubt = head.may_be_a_card() && named_form(options, side).is_none();
    let header = head.rows.remove(0);
    let mut body = head.rows;
    // A repeated header says nothing about what its columns hold.
    body.retain(|row| row.cells != header.cells);
    body.extend(first_counted_row(grid, &header, &body)?);
    let by = options.by.as_deref();
    if by.is_none()
        && let Some(rows) = stack_sheet::read(grid, &header)?
    {
        return Ok(rows);
    }
    let selection = Selection::new(&header, &body, by, options).map_err(|error| match by {
        Some(_) => error,
        None => error.with(Advice::using("If each line is one card", [read_as(side, Form::Lines)])),
    })?;
    let columns = selection.columns(&header, by.unwrap_or_default(), options)?;
    let mut notes = selection.overlooked(&header, &body, options);
    if is_header_in_doubt {
        notes.push(taken_as_header(&header, side));
    }
    notes.extend(currencies::note(grid, &header, &selection.keys)?);
    let positions = stack_sheet::Positions::of(grid, &header, &body, &selection.keys)?;
    let gatherer = Gatherer::new(selection, columns, "row");
    let mut table = Table {
        options,
        header,
        gatherer,
        totalled: 0,
        last_row: 0,
        footer_fault: None,
        tail: None,
        has_bare_name: false,
        notes,
    };
    let first_header = table.header.number;
    grid.each_row(&mut |row| {
        if row.number < first_header {
            table.leave_out(Why::Title, row);
        } else if row.number > first_header {
            let cards_above = table.gatherer.total();
            table.take(row).map_err(at(Place::Row(row.number)))?;
            if table.gatherer.total() > cards_above
                && let Some(fault) = table.footer_fault.take()
            {
                return Err(fault);
            }
        }
        table.last_row = row.number;
        Ok(Continue(()))
    })?;
    let mut rows = table.gatherer.finish();
    rows.notes.extend(table.notes);
    let footer = table.tail.filter(|tail| table.last_row < tail.first_row + LONGEST_FOOTER);
    rows.notes.extend(footer.map(|tail| tail.note));
    if let Some(positions) = positions {
        positions.apply(&mut rows);
    }
    Ok(rows)
}

/// Refuses a grid of one row that is a header, since its headings would be read as a list of cards.
pub fn refuse_bare_header(head: &Head, side: Side) -> Result<()> {
    match &head.rows[..] {
        [row] if row.is_plainly_header() || stack_sheet::is_header(row) => {
            let advice = Advice::using("If those are cards", [read_as(side, Form::List)]);
            Err(Error::new(Cause::OnlyHeader).with(advice))
        }
        _ => Ok(()),
    }
}

/// In a list of a whole set, "Have" may be blank all through `body`. This finds the first row that
/// has a number in such a column, so that the column can be judged.
fn first_counted_row(
    grid: &dyn Grid,
    header: &KeptRow,
    body: &[KeptRow],
) -> Result<Option<KeptRow>> {
    let counting = header.cells.iter().filter(|heading| quantities::may_count(heading));
    let columns: Vec<usize> = counting.map(|heading| heading.column).collect();
    let is_counted = |row: &KeptRow| {
        columns.iter().any(|&column| row.text_in(column).and_then(quantities::quantity).is_some())
    };
    if columns.is_empty() || body.iter().any(is_counted) {
        return Ok(None);
    }
    let mut found = None;
    grid.each_row(&mut |row| {
        if row.number > header.number {
            found = Some(KeptRow::of(row)).filter(is_counted);
        }
        Ok(if found.is_some() { Break(()) } else { Continue(()) })
    })?;
    Ok(found)
}

fn taken_as_header(header: &KeptRow, side: Side) -> Note {
    let remark = Remark::TakenAsHeader(header.texts().map(str::to_owned).collect());
    Note::new(remark)
        .at(Place::Row(header.number))
        .with(Advice::using("If each line is one card", [read_as(side, Form::Lines)]))
        .with(Advice::Plain("If the spreadsheet has no header, add one"))
}

impl Table<'_> {
    fn leave_out(&mut self, why: Why, row: &Row) {
        self.gatherer.left_out.add(why, row.number, row.first_text());
    }

    /// Takes in a row below the first header.
    fn take(&mut self, row: &Row) -> Result<()> {
        if self.is_header(row) {
            let header = KeptRow::of(row);
            // The same headings keep their columns, which were chosen with rows to go by.
            if header.cells != self.header.cells {
                let by = self.options.by.as_deref();
                self.gatherer.selection = Selection::new(&header, &[], by, self.options)?;
            }
            self.header = header;
            self.footer_fault = None;
            self.tail = None;
            self.leave_out(Why::AnotherHeader, row);
        } else if self.is_longer_than_header(row) {
            return Err(Cause::LongRow.into());
        } else if self.is_beside_table(row) {
            self.leave_out(Why::BesideTheTable, row);
        } else if is_rule(row) || self.is_banner(row) {
            self.leave_out(Why::Title, row);
        } else if self.gatherer.total() > 0
            && let Some(charge) = charges::name_in(row)
        {
            self.gatherer.left_out.add(Why::Charge, row.number, charge);
        } else {
            self.take_card_or_total(row)?;
        }
        Ok(())
    }

    fn take_card_or_total(&mut self, row: &Row) -> Result<()> {
        let says_total = says_total(row);
        let is_total = if says_total { self.is_true_total(row) } else { self.is_bare_total(row) };
        if is_total {
            self.totalled = self.gatherer.total();
            self.tail = None;
            self.leave_out(Why::Total, row);
            return Ok(());
        }
        let may_be_footer = self.may_be_footer(row);
        if may_be_footer {
            let fault = self.gatherer.copies(|column| row.cell(column)).err();
            if row.first_text().ends_with(':') || (fault.is_some() && self.stands_apart(row)) {
                if self.footer_fault.is_none() {
                    self.footer_fault = fault.map(at(Place::Row(row.number)));
                }
                self.leave_out(Why::Footer, row);
                return Ok(());
            }
        }
        if says_total {
            self.notes.push(Note::new(Remark::TotalAsCard).at(Place::Row(row.number)));
        }
        let cards_above = self.gatherer.total();
        self.gatherer.push(row.number, |column| row.cell(column))?;
        if self.is_like_sum_or_follows_total(cards_above) || (may_be_footer && self.is_remark(row))
        {
            let note = Note::new(Remark::FooterAsCards(row.first_text().to_owned()));
            self.tail = Some(Tail { first_row: row.number, note: note.at(Place::Row(row.number)) });
        } else if !self.has_bare_name && self.is_bare_name(row) {
            self.has_bare_name = true;
            let note = Note::new(Remark::SectionAsCard(row.first_text().to_owned()));
            self.notes.push(note.at(Place::Row(row.number)));
        }
        Ok(())
    }

    /// For the row that was just taken in, below `cards_above`. Up to a playset, a quantity may equal
    /// those above it by chance.
    fn is_like_sum_or_follows_total(&self, cards_above: usize) -> bool {
        let copies = self.gatherer.total() - cards_above;
        let follows_total = self.totalled > 0 && self.totalled == cards_above;
        follows_total || (copies == cards_above && copies > PLAYSET)
    }

    /// Whether the row has one name and nothing else, in any column of a table that has several.
    fn is_bare_name(&self, row: &Row) -> bool {
        self.header.cells.len() >= FEWEST_COLUMNS_FOR_SECTIONS
            && !row.has_several()
            && has_word(row.first_text())
    }

    /// Whether the row follows a blank one, or has a figure among words, as "3 cards" has.
    fn is_remark(&self, row: &Row) -> bool {
        let text = row.first_text();
        row.number > self.last_row + 1 || (has_digit(text) && text.contains(' '))
    }

    /// Whether the row comes below some cards, has no quantity, and fills at most half the columns.
    fn may_be_footer(&self, row: &Row) -> bool {
        let quantities = &self.gatherer.selection.quantities;
        self.gatherer.total() > 0
            && !quantities.iter().any(|heading| is_digits(row.cell(heading.column).text))
            && row.filled().nth(self.header.cells.len() / 2).is_none()
    }

    /// Whether more than its missing quantity sets the row apart from the cards: it has no name, is
    /// a link or a sentence, or follows a blank row, a total or a footer.
    fn stands_apart(&self, row: &Row) -> bool {
        let name = self.gatherer.selection.name;
        name.is_some_and(|column| row.cell(column).text.is_empty())
            || row.first_text().contains("://")
            || is_sentence(row.first_text())
            || row.number > self.last_row + 1
            || self.totalled == self.gatherer.total()
            || self.footer_fault.is_some()
    }

    /// Whether a row of CSV has something past the header's end, as a comma in a name would cause.
    fn is_longer_than_header(&self, row: &Row) -> bool {
        let Some(header_width) = self.header.csv_width else { return false };
        let Some(row_width) = row.csv_width() else { return false };
        (header_width..row_width).any(|column| !row.cell(column).text.is_empty())
    }

    /// Whether the row is blank under every heading.
    fn is_beside_table(&self, row: &Row) -> bool {
        self.header.cells.iter().all(|heading| row.cell(heading.column).text.is_empty())
    }

    /// Whether another export starts here.
    fn is_header(&self, row: &Row) -> bool {
        // Nearly every row of cards has a number in it, which spares the closer look.
        if row.filled().any(|(_, cell)| is_digits(cell.text)) {
            return false;
        }
        let row = KeptRow::of(row);
        if row.is_plainly_header() {
            return true;
        }
        // In a single column, a card may well have the same name as an unknown heading.
        let repeats_header = row.cells == self.header.cells;
        repeats_header && (row.cells.len() > 1 || row.texts().all(is_known))
    }

    /// Whether the row is one cell merged across several of the table's columns, as a label is.
    fn is_banner(&self, row: &Row) -> bool {
        let Some((first, cell)) = row.filled().next() else { return false };
        if cell.spans == 0 || row.has_several() {
            return false;
        }
        let covered = first..=first + usize::from(cell.spans);
        self.header.cells.iter().filter(|heading| covered.contains(&heading.column)).count() > 1
    }

    /// Whether the row has no key and no word, and the sum of the quantities above it.
    fn is_bare_total(&self, row: &Row) -> bool {
        let so_far = self.gatherer.total();
        self.gatherer.selection.keys.iter().all(|key| row.cell(key.column).text.is_empty())
            && !row.filled().any(|(_, cell)| has_word(cell.text))
            && so_far > 1
            && self.gatherer.copies(|column| row.cell(column)).ok() == Some(so_far)
    }

    /// Whether a row that calls itself a total is one, rather than a card of that name.
    fn is_true_total(&self, row: &Row) -> bool {
        let has_quantities = !self.gatherer.selection.quantities.is_empty();
        let has_no_other_word = row.filled().filter(|(_, cell)| has_word(cell.text)).count() == 1;
        match self.gatherer.copies(|column| row.cell(column)) {
            // Its quantity must be that of all the cards above, or of those since the last total.
            Ok(copies) if has_quantities => {
                let so_far = self.gatherer.total();
                so_far > 1 && (copies == so_far || copies == so_far - self.totalled)
            }
            // With no quantities to check, it must have a figure beside it.
            Ok(_) => has_no_other_word && row.has_several(),
            Err(_) => has_no_other_word,
        }
    }
}

/// Whether it is like "Thank you for your order!".
fn is_sentence(text: &str) -> bool {
    text.ends_with(['.', '!']) && text.split(' ').count() >= SHORTEST_SENTENCE
}

/// Whether the first cell with a word in it is one of [`TOTALS`].
fn says_total(row: &Row) -> bool {
    let Some((_, first)) = row.filled().find(|(_, cell)| has_word(cell.text)) else { return false };
    let word = first.text.trim_end_matches(':');
    // A spreadsheet calls a subtotal after its group, as in "M21 Total".
    let last_word = word.rsplit(' ').next().unwrap_or(word);
    TOTALS
        .iter()
        .any(|total| total.eq_ignore_ascii_case(word) || total.eq_ignore_ascii_case(last_word))
}

/// Whether this is a line such as `---|---`, which Markdown and printed tables put under a header.
fn is_rule(row: &Row) -> bool {
    row.filled().all(|(_, cell)| {
        cell.text.len() >= SHORTEST_RULE && cell.text.bytes().all(|byte| b"-=:+".contains(&byte))
    })
}
