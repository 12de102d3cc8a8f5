//! Picks a workbook's sheet, and reads it as a table or as a list.

use pileplan::MAX_CARDS;

use super::detect::{self, Verdict};
use super::grid::cells::{Holds, Sheet};
use super::layout::Layout;
use super::lists::plain;
use super::rows::{Rows, too_many_cards};
use super::source::{column_option, named_form};
use super::table::head::Head;
use super::table::read as table;
use super::table::selection::Selection;
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting, Side, at};
use crate::options::{Form, Opt, Options};

/// What follows each cell when a sheet is turned into text.
const SAME_LINE: char = ' ';
const NEW_LINE: char = '\n';

/// Reads the sheet named `wanted`, or else the one that suits the options.
pub(super) fn read(
    sheets: &[Sheet],
    wanted: Option<&str>,
    options: &Options,
    side: Side,
) -> Result<Rows> {
    // An error names its sheet only if there are several.
    let read_one = |sheet: &Sheet| {
        let rows = read_sheet(sheet, options, side).map(|mut rows| {
            rows.notes.extend(note_on_hidden_rows(sheet));
            rows
        });
        if sheets.len() > 1 { rows.map_err(at(Place::Sheet(sheet.name.clone()))) } else { rows }
    };
    if let Some(wanted) = wanted {
        return read_one(named(sheets, wanted)?);
    }
    let in_use: Vec<&Sheet> =
        sheets.iter().filter(|sheet| !sheet.hidden && sheet.rows().next().is_some()).collect();
    let (first, later) = match &in_use[..] {
        [] => return Ok(Rows::default()),
        [only] => return read_one(only),
        [first, later @ ..] => (*first, later),
    };

    // The sheet to read is the only one with the right columns, or else the first.
    let fitting: Vec<&Sheet> =
        in_use.iter().copied().filter(|sheet| has_columns(sheet, options)).collect();
    let sheet = match fitting[..] {
        [] => first,
        [only] => only,
        [earliest, ..] if std::ptr::eq(earliest, first) => first,
        _ => return Err(which_sheet(&fitting)),
    };
    let another = Advice::using("To read another sheet", [Setting::of(Opt::Sheet)]);
    let mut rows = match read_one(sheet) {
        Ok(rows) => rows,
        Err(error) if fitting.is_empty() => return Err(error.with(another)),
        Err(error) => return Err(error),
    };
    if named_form(options, side).is_none() && may_be_cover(&rows, later, options) {
        return Err(which_sheet(&in_use));
    }
    let others = names(in_use.iter().copied().filter(|&other| !std::ptr::eq(other, sheet)));
    let remark = Remark::OneSheetOfMany { sheet: sheet.name.clone(), others };
    rows.notes.insert(0, Note::new(remark).with(another));
    Ok(rows)
}

fn note_on_hidden_rows(sheet: &Sheet) -> Option<Note> {
    let &first = sheet.hidden_rows.first()?;
    Some(Note::new(Remark::HiddenRows { total: sheet.hidden_rows.len(), first }))
}

/// Asks the user to choose among these sheets.
fn which_sheet(sheets: &[&Sheet]) -> Error {
    Error::new(Cause::WhichSheet(names(sheets.iter().copied())))
        .with(Advice::using("To pick one", [Setting::of(Opt::Sheet)]))
}

/// Whether `rows` may be a cover page and no list of names: a few lines of prose, with a longer
/// sheet or a table among the `later` sheets.
fn may_be_cover(rows: &Rows, later: &[&Sheet], options: &Options) -> bool {
    let is_prose = matches!(rows.layout, Layout::OneToACell)
        && (0..rows.len()).any(|row| rows.columns[0].cell(row).holds == Holds::Text);
    is_prose
        && later
            .iter()
            .any(|&sheet| sheet.rows().count() > rows.len() || Head::of(sheet, options).is_known())
}

/// The sheet of this name, in any case.
fn named<'a>(sheets: &'a [Sheet], wanted: &str) -> Result<&'a Sheet> {
    let folded = wanted.trim().to_lowercase();
    sheets.iter().find(|sheet| sheet.name.trim().to_lowercase() == folded).ok_or_else(|| {
        let cause = Cause::NoSheet { wanted: wanted.to_owned(), sheets: names(sheets.iter()) };
        Error::new(cause).at(Place::Option(Opt::Sheet))
    })
}

fn names<'a>(sheets: impl Iterator<Item = &'a Sheet>) -> Vec<String> {
    sheets.map(|sheet| sheet.name.clone()).collect()
}

/// Whether the sheet has the columns asked for, with something under them.
fn has_columns(sheet: &Sheet, options: &Options) -> bool {
    match &Head::of(sheet, options).rows[..] {
        [header, body @ ..] if !body.is_empty() => {
            Selection::new(header, body, options.by.as_deref(), options).is_ok()
        }
        _ => false,
    }
}

/// Reads a sheet in the form that the user named, or else in the one that it seems to have.
fn read_sheet(sheet: &Sheet, options: &Options, side: Side) -> Result<Rows> {
    let head = Head::of(sheet, options);
    match named_form(options, side) {
        Some(Form::Table) => return table::read(sheet, head, options, side),
        Some(Form::List | Form::Lines) => {
            detect::refuse_columns(options, side)?;
            return one_to_a_cell(sheet);
        }
        Some(form) => return detect::in_form(&as_text(sheet, SAME_LINE)?, form, options, side),
        None => {}
    }
    if is_one_row(sheet) {
        table::refuse_bare_header(&head, side)?;
    }
    let is_plainly_table = head.is_known() && !is_one_row(sheet);
    if !is_plainly_table && let Some(rows) = read_unless_table(sheet, options, side)? {
        return Ok(rows);
    }
    table::read(sheet, head, options, side)
}

/// Reads a sheet as a list, a numbered stack or a deck list, if it is one of those.
fn read_unless_table(sheet: &Sheet, options: &Options, side: Side) -> Result<Option<Rows>> {
    if column_option(options, side).is_some() {
        if !is_one_column(sheet) {
            return Ok(None);
        }
        let is_grid = false;
        return detect::deck_list_with_columns(&as_text(sheet, SAME_LINE)?, is_grid, options, side);
    }
    let is_list = is_one_row(sheet) || is_one_column(sheet);
    let has_text = sheet.rows().any(|row| row.filled().any(|(_, cell)| cell.holds == Holds::Text));
    if is_list && !has_text {
        return one_to_a_cell(sheet).map(Some);
    }
    // Text in a cell may be a playing card, or a line of a deck list.
    let text = as_text(sheet, if is_one_row(sheet) { NEW_LINE } else { SAME_LINE })?;
    let is_grid = !is_list;
    match detect::by_lines(&text, is_grid, options, side)? {
        Verdict::Read(rows) if is_list => Ok(Some(*rows)),
        // Two columns may be a stack's positions and cards. A block of cards is not taken, because
        // it does not say whether it runs across or down.
        Verdict::Read(rows) => {
            let has_one_card_a_row = rows.is_list() && rows.len() == sheet.rows().count();
            Ok(has_one_card_a_row.then_some(*rows))
        }
        Verdict::Names if is_list => {
            let note = plain::check_names(&text, side)?;
            let mut rows = one_to_a_cell(sheet)?;
            rows.notes.extend(note);
            Ok(Some(rows))
        }
        Verdict::Names | Verdict::Table => Ok(None),
    }
}

fn is_one_row(sheet: &Sheet) -> bool {
    sheet.rows().nth(1).is_none()
}

fn is_one_column(sheet: &Sheet) -> bool {
    let mut first_column = None;
    for row in sheet.rows() {
        for (column, _) in row.filled() {
            match first_column {
                None => first_column = Some(column),
                Some(first) if first != column => return false,
                Some(_) => {}
            }
        }
    }
    true
}

/// Refuses a cell with an error or with no stored value, since a list has no place for it.
fn check_values(sheet: &Sheet) -> Result<()> {
    for row in sheet.rows() {
        for (_, cell) in row.filled() {
            let cause = match cell.holds {
                Holds::Formula => Cause::UnstoredFormula,
                Holds::Error => Cause::ErrorCell(cell.text.to_owned()),
                _ => continue,
            };
            return Err(Error::new(cause).at(Place::Row(row.number)));
        }
    }
    Ok(())
}

/// Each cell as one card, row by row.
fn one_to_a_cell(sheet: &Sheet) -> Result<Rows> {
    check_values(sheet)?;
    let mut rows = Rows::list(Labels::default(), Layout::OneToACell);
    let column = &mut rows.columns[0];
    for row in sheet.rows() {
        for (_, cell) in row.filled() {
            column.push(cell);
        }
        if column.cells.len() > MAX_CARDS {
            return Err(too_many_cards());
        }
    }
    Ok(rows)
}

/// The sheet as text, with `after_cell` after each cell. Blank rows become blank lines, so that a
/// message about line 7 is about row 7.
fn as_text(sheet: &Sheet, after_cell: char) -> Result<String> {
    check_values(sheet)?;
    let mut text = String::new();
    let mut line = 1;
    for row in sheet.rows() {
        text.extend(std::iter::repeat_n('\n', row.number - line));
        line = row.number;
        for (_, cell) in row.filled() {
            text.push_str(&cell.text.replace(['\n', '\r'], " "));
            text.push(after_cell);
        }
    }
    Ok(text)
}
