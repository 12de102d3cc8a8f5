//! A list as it was read, row by row, for the user to correct.

use pileplan::words::is_unprintable;
use serde::Serialize;

use super::people::{self, Sample};
use super::shown_rows::{MOST_COLUMNS, Row, ShownRows};
use crate::cards::words::{HALF, has_digit, has_word, share, single_spaced};
use crate::message::Error;
use crate::options::Form;
use crate::read::{self, Col, Opened, Recipe, Role};
use crate::write::escape;

/// A longer menu is not read through.
const MOST_VALUES: usize = 30;
/// A value of more bytes than this is a description, which nobody filters by.
const LONGEST_VALUE: usize = 200;
/// What the option `by` calls the one column of a plain list.
const ONLY_COLUMN: &str = "A";

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Sheet {
    form: SheetForm,
    /// A workbook's visible sheets.
    names: Vec<String>,
    /// The one that is read.
    name: Option<String>,
    /// The number of its row.
    header: Option<usize>,
    /// A spreadsheet's, blank or not, or the parts that a deck list has.
    columns: Vec<Column>,
    /// The names of the quantity columns in use.
    count: Vec<String>,
    /// The option `by` as most people would want it. It is empty where that needs no option.
    likely_by: String,
    rows: Vec<Row>,
    /// Whether there are other rows than these.
    has_more: bool,
    #[serde(skip)]
    pub is_people: bool,
}

/// As the option `read_as` takes it. Rows that are left out can make a list look like another form, so
/// a task that has a row's `toggled` needs this too.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
enum SheetForm {
    Spreadsheet,
    DeckList,
    Lines,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Column {
    text: String,
    /// What an option must call it.
    name: String,
    holds: ColumnHolds,
    /// The first few different ones, as a rule must spell them.
    values: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
enum ColumnHolds {
    /// Rarities, colours or conditions, which have a usual order.
    Usual,
    Words,
    Numbers,
}

impl Sheet {
    /// `fault` is what keeps the list from being read by `recipe`, if anything does.
    pub fn new(
        opened: &Opened,
        recipe: &Recipe,
        fault: Option<&Error>,
        first_rows: Option<usize>,
    ) -> Option<Self> {
        if !opened.has_rows(recipe) {
            // Whatever one sheet of a workbook holds, the user must be able to choose another.
            return Some(Self::empty(opened, recipe)).filter(|sheet| sheet.names.len() > 1);
        }
        let columns = columns_of(recipe);
        let mut values = vec![Vec::new(); columns.len()];
        let mut shown = ShownRows::new(recipe, fault, first_rows);
        let ended = opened.each_row(recipe, |judged| {
            let number = judged.row.number;
            if recipe.rows.contains(number) && !recipe.is_header(number) {
                add_values(judged.row, &mut values);
            }
            shown.see(judged);
        });
        let width = if recipe.form == Form::Spreadsheet { columns.len() } else { 1 };
        let (rows, has_more) = shown.finish(width, ended.err().as_ref());

        let mut samples: Vec<Sample> = columns
            .iter()
            .zip(&values)
            .map(|(column, values)| Sample::new(column, values))
            .collect();
        if recipe.form == Form::Lines {
            // A plain list has no header, but the line that it leaves out at its top may be one.
            let title = rows.first().filter(|row| !recipe.rows.contains(row.number));
            samples[0].heading = title.map(|row| read::bare(&row.cells[0])).unwrap_or_default();
        }
        let by_people = people::sort_columns(&samples).filter(|_| recipe.found.app.is_none());

        let has_part = |(column, values): &(&Col, Vec<String>)| {
            recipe.form != Form::DeckList
                || !values.is_empty()
                || recipe.found.name == Some(column.index)
                || recipe.count.contains(column)
        };
        Some(Self {
            header: recipe.header.filter(|&row| recipe.is_header(row)),
            columns: columns.iter().zip(values).filter(has_part).map(Column::new).collect(),
            count: recipe.count.iter().map(|column| column.name.clone()).collect(),
            is_people: by_people.is_some(),
            likely_by: by_people.unwrap_or_else(|| likely_by(recipe)),
            rows,
            has_more,
            ..Self::empty(opened, recipe)
        })
    }

    fn empty(opened: &Opened, recipe: &Recipe) -> Self {
        Self {
            form: match recipe.form {
                Form::Spreadsheet => SheetForm::Spreadsheet,
                Form::DeckList => SheetForm::DeckList,
                _ => SheetForm::Lines,
            },
            names: opened.visible_sheets(),
            name: recipe.sheet.clone(),
            header: None,
            columns: Vec::new(),
            count: Vec::new(),
            likely_by: String::new(),
            rows: Vec::new(),
            has_more: false,
            is_people: false,
        }
    }
}

impl Column {
    fn new((column, values): (&Col, Vec<String>)) -> Self {
        // `12a` and `US7` are numbers too.
        let is_number = |value: &String| {
            has_digit(value)
                && (!has_word(value) || Role::of(&column.heading) == Some(Role::Number))
        };
        let holds = if Role::of(&column.heading).and_then(Role::scale).is_some() {
            ColumnHolds::Usual
        } else if share(values.iter(), is_number) > HALF {
            ColumnHolds::Numbers
        } else {
            ColumnHolds::Words
        };
        let text = escape::plain(&column.heading).into_owned();
        Self { text, name: column.name.clone(), holds, values }
    }
}

fn columns_of(recipe: &Recipe) -> Vec<Col> {
    if recipe.form == Form::Lines {
        return vec![Col { index: 0, heading: "The whole line".into(), name: ONLY_COLUMN.into() }];
    }
    recipe.found.every_column.iter().take(MOST_COLUMNS).cloned().collect()
}

/// Adds the new values of `row` to those of each column.
fn add_values(row: &read::Row, values: &mut [Vec<String>]) {
    for (column, values) in values.iter_mut().enumerate() {
        if values.len() == MOST_VALUES {
            continue;
        }
        let text = row.cell(column).text;
        if text.is_empty() || text.len() > LONGEST_VALUE || values.iter().any(|known| known == text)
        {
            continue;
        }
        // A rule could not match a value whose controls were spelled out, so such a value is not offered.
        let value = single_spaced(text);
        if !value.contains(is_unprintable) && !values.contains(&value) {
            values.push(value);
        }
    }
}

/// Only a spreadsheet of several columns needs any.
fn likely_by(recipe: &Recipe) -> String {
    let in_use = &recipe.found.columns;
    if in_use.len() == 1 {
        return String::new();
    }
    let mut likely: Vec<_> = in_use.iter().filter(|column| column.likely.is_some()).collect();
    likely.sort_by_key(|column| column.likely);
    likely.iter().map(|column| column.name.as_str()).collect::<Vec<_>>().join(",")
}
