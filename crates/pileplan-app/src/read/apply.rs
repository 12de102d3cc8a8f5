//! Follows a recipe. Nothing here guesses: a row that does not fit the recipe is an error.

use std::borrow::Cow;
use std::ops::ControlFlow::Continue;

use pileplan::MAX_CARDS;

use super::forms::deck_list::DeckList;
use super::forms::{list, playing_cards};
use super::grid::cells::{Cell, Grid, Holds, Row, Sheet};
use super::grid::delimited::Delimited;
use super::order::column::Column;
use super::order::rule::{Reading, Value};
use super::positions;
use super::recipe::{Col, Recipe};
use super::rows::{Names, Rows, too_many_cards};
use super::source::Content;
use crate::cards::labels::Labels;
use crate::cards::typed_cards;
use crate::cards::words::{TIMES, has_word, is_digits, numbered_lines};
use crate::message::{Advice, Cause, Error, Place, Result, Setting, Why, at};
use crate::options::{Form, Opt, Separator};

/// One text, or one sheet of a workbook.
#[derive(Clone, Copy)]
pub(super) enum Page<'a> {
    Text(&'a str),
    Sheet(&'a Sheet),
}

impl<'a> Page<'a> {
    /// A workbook's `sheet` is named in any case.
    pub fn of(content: &'a Content, sheet: Option<&str>) -> Result<Self> {
        let fault = |cause| Error::new(cause).at(Place::Option(Opt::Sheet));
        match (content, sheet) {
            (Content::Text(decoded), None) => Ok(Self::Text(&decoded.text)),
            (Content::Text(_), Some(_)) => Err(fault(Cause::SheetOfText)),
            (Content::Workbook(_), None) => Err(Cause::NoCards.into()),
            (Content::Workbook(sheets), Some(wanted)) => {
                let fold = |name: &str| name.trim().to_lowercase();
                let found = sheets.iter().find(|sheet| fold(&sheet.name) == fold(wanted));
                found.map(Self::Sheet).ok_or_else(|| {
                    let sheets: Vec<String> =
                        sheets.iter().map(|sheet| sheet.name.clone()).collect();
                    fault(Cause::NoSheet { wanted: wanted.to_owned(), sheets })
                })
            }
        }
    }

    pub fn text(self) -> Result<Cow<'a, str>> {
        match self {
            Self::Text(text) => Ok(text.into()),
            Self::Sheet(sheet) => sheet.as_text().map(Cow::Owned),
        }
    }

    /// Text needs a `separator`, and a sheet has none.
    pub fn grid(self, separator: Option<Separator>) -> Box<dyn Grid + 'a> {
        match self {
            Self::Text(text) => {
                Box::new(Delimited::new(text, separator.map_or(b'\t', |sign| sign.0)))
            }
            Self::Sheet(sheet) => Box::new(sheet),
        }
    }
}

pub(super) fn apply(content: &Content, recipe: &Recipe) -> Result<Rows> {
    let page = Page::of(content, recipe.sheet.as_deref())?;
    let rows = match recipe.form {
        Form::Spreadsheet => from_grid(&*page.grid(recipe.separator), recipe)?,
        Form::DeckList => {
            from_grid(&DeckList::new(&page.text()?, recipe.found.style, &recipe.rows), recipe)?
        }
        _ => from_list(page, recipe)?,
    };
    if rows.cards() == 0 {
        let was_emptied = rows
            .left_out
            .iter()
            .any(|(.., why)| matches!(why, Why::BreaksRule | Why::NotGiven | Why::NotInBox));
        let why = recipe
            .found
            .unmatched
            .first()
            .map(|note| format!(": {}", note.cause.to_string().trim_end_matches('.')));
        return Err(if was_emptied {
            Cause::AllLeftOut(why.unwrap_or_default())
        } else {
            Cause::NoCards
        }
        .into());
    }
    if recipe.positions {
        return positions::to_cards(&rows).map_err(at(Place::Option(Opt::Positions)));
    }
    Ok(rows)
}

/// The cards of a form that has no columns, in its rows alone.
pub(super) fn items(page: Page, recipe: &Recipe) -> Result<Labels> {
    if recipe.found.blocks.is_empty() {
        list::items(&list::only_rows(&page.text()?, &recipe.rows), recipe.form, recipe.separator)
    } else {
        playing_cards::read_sheet(&*page.grid(recipe.separator), &recipe.found.blocks, &recipe.rows)
    }
}

fn from_list(page: Page, recipe: &Recipe) -> Result<Rows> {
    let mut rows = Rows::default();
    if !recipe.rows.is_all() {
        for (number, line) in numbered_lines(&page.text()?) {
            if !recipe.rows.contains(number) && recipe.header != Some(number) {
                rows.left_out.add(reason(recipe, number), number, line);
            }
        }
    }
    let mut cells = items(page, recipe)?;
    let rule = recipe.keys[0].rule.clone();
    if rule.reading == Reading::PlayingCards && recipe.form != Form::PlayingCards {
        let tidied =
            |name: &str| typed_cards::single(name).map_or(name.to_owned(), |card| card.to_string());
        cells = cells.iter().map(tidied).collect();
    }
    rows.columns.push(Column::new("", rule, cells));
    Ok(rows)
}

fn reason(recipe: &Recipe, row: usize) -> Why {
    let reasons = &recipe.found.reasons;
    reasons
        .binary_search_by_key(&row, |&(number, _)| number)
        .map_or(Why::NotGiven, |index| reasons[index].1)
}

fn from_grid(grid: &dyn Grid, recipe: &Recipe) -> Result<Rows> {
    let mut rows = Rows::default();
    for key in &recipe.keys {
        rows.columns.push(Column::new(&key.column.heading, key.rule.clone(), Labels::default()));
    }
    if let Some(name) = recipe.found.name {
        let key = recipe.keys.iter().position(|key| key.column.index == name);
        rows.names = key.map_or(Names::Apart(Labels::default()), Names::Key);
    }
    rows.kept.resize_with(recipe.found.kept.len(), Labels::default);
    // The copies of each row. They are expanded at the end, once the total is known to fit.
    let mut quantities = Vec::new();
    let mut total = 0_usize;
    let place = if recipe.form == Form::DeckList { Place::Line } else { Place::Row };
    grid.each_row(&mut |row| {
        if recipe.header != Some(row.number) {
            let copies = take(row, recipe, &mut rows).map_err(at(place(row.number)))?;
            total = total.saturating_add(copies);
            if total > MAX_CARDS {
                return Err(too_many_cards().at(place(row.number)));
            }
            quantities.extend((copies > 0).then_some(copies as u32));
        }
        Ok(Continue(()))
    })?;
    let mut row_of_card = Vec::with_capacity(total);
    for (row, copies) in (0..).zip(quantities) {
        row_of_card.extend(std::iter::repeat_n(row, copies as usize));
    }
    Ok(Rows { row_of_card: Some(row_of_card), ..rows })
}

/// What a recipe makes of a row.
#[derive(Clone, Copy)]
pub(crate) enum Fate {
    Cards(usize),
    LeftOut(Why),
}

pub(super) fn fate(row: &Row, recipe: &Recipe) -> Result<Fate> {
    if !recipe.rows.contains(row.number) {
        return Ok(Fate::LeftOut(reason(recipe, row.number)));
    }
    if is_too_long(row, recipe) {
        return Err(Cause::LongRow.into());
    }
    if !fits_filters(row, recipe) {
        return Ok(Fate::LeftOut(Why::BreaksRule));
    }
    let copies = copies(row, &recipe.count)?.or(recipe.blank_count);
    let copies = copies.ok_or_else(|| Cause::BadQuantity {
        found: String::new(),
        column: recipe.count[0].heading.clone(),
    })?;
    if copies == 0 {
        return Ok(Fate::LeftOut(Why::NoCopies));
    }
    if recipe.keys.iter().any(|key| row.cell(key.column.index).holds == Holds::Formula) {
        return Err(Cause::UnstoredFormula.into());
    }
    Ok(Fate::Cards(copies))
}

/// Adds a row to `rows`, or leaves it out, and returns how many cards it is.
fn take(row: &Row, recipe: &Recipe, rows: &mut Rows) -> Result<usize> {
    let name = recipe.found.name.map(|column| row.cell(column));
    // A name does not affect the order, so a formula with no value is only a blank here.
    let name = name.filter(|name| name.holds != Holds::Formula).unwrap_or_default().text;
    let copies = match fate(row, recipe)? {
        Fate::Cards(copies) => copies,
        Fate::LeftOut(why) => {
            let text = if name.is_empty() { row.first_text() } else { name };
            rows.left_out.add(why, row.number, text);
            return Ok(0);
        }
    };
    rows.lines.push(row.number as u32);
    for (key, column) in recipe.keys.iter().zip(&mut rows.columns) {
        column.push(value(row.cell(key.column.index)));
    }
    if let Names::Apart(names) = &mut rows.names {
        names.push_tidied(name);
    }
    for (&column, cells) in recipe.found.kept.iter().zip(&mut rows.kept) {
        cells.push_tidied(row.cell(column).text);
    }
    if recipe.found.language.is_some_and(|column| is_not_english(row.cell(column).text)) {
        rows.not_in_english = rows.not_in_english.saturating_add(copies);
    }
    Ok(copies)
}

fn value(cell: Cell) -> Value {
    Value { text: cell.text, holds: cell.holds }
}

/// Whether a row of CSV has something past the header's end, as a comma in a name would cause.
fn is_too_long(row: &Row, recipe: &Recipe) -> bool {
    let (Some(header_width), Some(width)) = (recipe.found.width, row.csv_width()) else {
        return false;
    };
    (header_width..width).any(|column| !row.cell(column).text.is_empty())
}

/// Visits the recipe's rows, whether or not they fit its rules.
pub(super) fn each_card(
    grid: &dyn Grid,
    recipe: &Recipe,
    mut visit: impl FnMut(&Row),
) -> Result<()> {
    grid.each_row(&mut |row| {
        if recipe.rows.contains(row.number) && recipe.header != Some(row.number) {
            visit(row);
        }
        Ok(Continue(()))
    })
}

pub(super) fn fits_filters(row: &Row, recipe: &Recipe) -> bool {
    recipe
        .filters
        .iter()
        .all(|(key, filter)| filter.fits(value(row.cell(key.column.index)), &key.rule))
}

/// How many cards a row stands for by these `columns`, unless they are all blank.
pub(super) fn copies(row: &Row, columns: &[Col]) -> Result<Option<usize>> {
    let mut copies = columns.is_empty().then_some(1_usize);
    for Col { index, heading, .. } in columns {
        let cause = match row.cell(*index) {
            Cell { holds: Holds::Formula, .. } => return Err(Cause::UnstoredFormula.into()),
            Cell { text: "" | "-", .. } => continue,
            Cell { merged: true, .. } => Cause::MergedQuantity(heading.clone()),
            Cell { text, .. } => match quantity(text) {
                Some(more) => {
                    copies = Some(copies.unwrap_or(0).saturating_add(more));
                    continue;
                }
                None => Cause::BadQuantity { found: text.to_owned(), column: heading.clone() },
            },
        };
        let settings = [Setting::of(Opt::Count), Setting::of(Opt::NoCount)];
        return Err(
            Error::new(cause).with(Advice::using("If that is not the quantity column", settings))
        );
    }
    Ok(copies)
}

/// From `4`, `4x`, `x4`, or `4.0` as a spreadsheet may write it. `1.000` could be one or a
/// thousand, so it is no quantity.
pub(super) fn quantity(text: &str) -> Option<usize> {
    let mut digits = text;
    if !is_digits(digits) {
        digits =
            text.strip_suffix(TIMES).or_else(|| text.strip_prefix(TIMES)).unwrap_or(text).trim();
        digits = [".0", ".00", ",0", ",00"]
            .iter()
            .find_map(|zeros| digits.strip_suffix(zeros))
            .unwrap_or(digits);
    }
    // A number too long to parse is still a quantity, and is refused later as too many cards.
    is_digits(digits).then(|| digits.parse().unwrap_or(usize::MAX))
}

/// Whether a cell names a language, and does not start as `en_US` and `English` do.
fn is_not_english(cell: &str) -> bool {
    has_word(cell) && !cell.get(.."en".len()).is_some_and(|start| start.eq_ignore_ascii_case("en"))
}
