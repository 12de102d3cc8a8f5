//! Picks a workbook's sheet, and reads it as a table or as a list.

use pileplan::MAX_CARDS;

use super::detect::{self, Lines};
use super::grid::cells::{Holds, Sheet};
use super::lists::plain;
use super::rows::{Rows, too_many_cards};
use super::source::{column_option, named_form};
use super::table::head::Head;
use super::table::read as table;
use super::table::selection::Selection;
use crate::cards::labels::Labels;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting, Side, at};
use crate::options::{Form, Opt, Options};

const ONE_TO_A_CELL: &str = ", one to a cell";

/// Reads the sheet named `wanted`, or else the one that suits the options.
pub(super) fn read(
    sheets: &[Sheet],
    wanted: Option<&str>,
    options: &Options,
    side: Side,
) -> Result<Rows> {
    let read_one = |sheet: &Sheet| {
        let rows = read_sheet(sheet, options, side);
        if sheets.len() > 1 { rows.map_err(at(Place::Sheet(sheet.name.clone()))) } else { rows }
    };
    if let Some(wanted) = wanted {
        let sheet = named(sheets, wanted).ok_or_else(|| {
            let cause = Cause::NoSheet { wanted: wanted.to_owned(), sheets: names(sheets.iter()) };
            Error::new(cause).at(Place::Option(Opt::Sheet))
        })?;
        return read_one(sheet);
    }
    let in_use: Vec<&Sheet> =
        sheets.iter().filter(|sheet| !sheet.hidden && sheet.rows().next().is_some()).collect();
    let Some(&first) = in_use.first() else { return Ok(Rows::default()) };
    let pick = Advice::using("To pick one", [Setting::of(Opt::Sheet)]);
    let which = |sheets: &[&Sheet]| {
        Error::new(Cause::WhichSheet(names(sheets.iter().copied()))).with(pick.clone())
    };
    let fitting: Vec<&Sheet> =
        in_use.iter().copied().filter(|sheet| has_columns(sheet, options)).collect();
    let sheet = match fitting[..] {
        [] => first,
        [only] => only,
        [best, ..] if std::ptr::eq(best, first) => first,
        _ => return Err(which(&fitting)),
    };
    let others = names(in_use.iter().copied().filter(|&other| !std::ptr::eq(other, sheet)));
    if others.is_empty() {
        return read_one(sheet);
    }
    let another = Advice::using("To read another sheet", [Setting::of(Opt::Sheet)]);
    let mut rows = read_one(sheet)
        .map_err(|error| if fitting.is_empty() { error.with(another.clone()) } else { error })?;
    // A few lines of prose before a longer sheet are a cover, and no list of names.
    let is_longer =
        |other: &&Sheet| other.rows().count() > rows.len() || Head::of(*other, options).is_known();
    let is_prose = rows.form == ONE_TO_A_CELL
        && (0..rows.len()).any(|row| rows.columns[0].cell(row).holds == Holds::Text);
    if is_prose && named_form(options, side).is_none() && in_use[1..].iter().any(is_longer) {
        return Err(which(&in_use));
    }
    rows.notes.insert(
        0,
        Note::new(Remark::OneSheetOfMany { sheet: sheet.name.clone(), others }).with(another),
    );
    Ok(rows)
}

fn named<'a>(sheets: &'a [Sheet], wanted: &str) -> Option<&'a Sheet> {
    sheets.iter().find(|sheet| sheet.name.trim().to_lowercase() == wanted.trim().to_lowercase())
}

fn names<'a>(sheets: impl Iterator<Item = &'a Sheet>) -> Vec<String> {
    sheets.map(|sheet| sheet.name.clone()).collect()
}

/// Whether the sheet has the columns asked for, with something under them.
fn has_columns(sheet: &Sheet, options: &Options) -> bool {
    match &Head::of(sheet, options).lines[..] {
        [header, body @ ..] if !body.is_empty() => {
            Selection::new(header, body, options.by.as_deref(), options).is_ok()
        }
        _ => false,
    }
}

fn read_sheet(sheet: &Sheet, options: &Options, side: Side) -> Result<Rows> {
    let head = Head::of(sheet, options);
    let is_known = head.is_known() && sheet.rows().nth(1).is_some();
    let as_table = || table::read(sheet, head, options, side);
    let is_one_column = || {
        let mut columns =
            sheet.rows().flat_map(|row| row.filled().map(|(column, _)| column).collect::<Vec<_>>());
        columns.next().is_none_or(|first| columns.all(|column| column == first))
    };
    match named_form(options, side) {
        Some(Form::Table) => return as_table(),
        Some(Form::List | Form::Lines) => {
            return detect::refuse_columns(options, side).and_then(|()| cells(sheet));
        }
        Some(form) => return detect::in_form(&lines(sheet, false)?, form, options, side),
        None if is_known => return as_table(),
        None => {}
    }
    let is_one_line = sheet.rows().nth(1).is_none();
    if column_option(options, side).is_some() {
        let deck_list = if is_one_column() {
            detect::with_columns(&lines(sheet, false)?, false, options, side)?
        } else {
            None
        };
        return deck_list.map_or_else(as_table, Ok);
    }
    let is_list = is_one_line || is_one_column();
    let has_text = sheet.rows().any(|row| row.filled().any(|(_, cell)| cell.holds == Holds::Text));
    if is_list && !has_text {
        return cells(sheet);
    }
    // Text in a cell may be a playing card, or a line of a deck list. Two columns may be a stack's
    // positions and cards, but a block of cards does not say which way it runs.
    let text = lines(sheet, is_one_line)?;
    match detect::by_lines(&text, !is_list, options, side) {
        Ok(Lines::Read(rows))
            if is_list || rows.len() == sheet.rows().count() && rows.is_list() =>
        {
            Ok(*rows)
        }
        Ok(Lines::Names) if is_list => {
            let note = plain::check_names(&text, side)?;
            Ok(Rows { notes: note.into_iter().collect(), ..cells(sheet)? })
        }
        Err(error) => Err(error),
        Ok(_) => as_table(),
    }
}

/// A list has no place for a cell without a value.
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
fn cells(sheet: &Sheet) -> Result<Rows> {
    check_values(sheet)?;
    let mut rows = Rows::list(Labels::default(), ONE_TO_A_CELL);
    let column = &mut rows.columns[0];
    for row in sheet.rows() {
        row.filled().for_each(|(_, cell)| column.push(cell));
        if column.cells.len() > MAX_CARDS {
            return Err(too_many_cards());
        }
    }
    Ok(rows)
}

/// The cells of each row on the line of that number, or each on a line of its own if `apart`.
fn lines(sheet: &Sheet, apart: bool) -> Result<String> {
    check_values(sheet)?;
    let (mut text, mut line) = (String::new(), 1);
    for row in sheet.rows() {
        text.extend(std::iter::repeat_n('\n', row.number - line));
        line = row.number;
        for (_, cell) in row.filled() {
            text.extend([
                cell.text.replace(['\n', '\r'], " ").as_str(),
                if apart { "\n" } else { " " },
            ]);
        }
    }
    Ok(text)
}
