//! The recipe for a spreadsheet: its header, then its columns, then its rows, then its values.

use std::ops::ControlFlow::Continue;

use super::columns::Columns;
use super::headings::{Role, columns_headed};
use super::keys::Keys;
use super::owned::Ownership;
use super::rows::Survey;
use super::top::Top;
use super::{apps, count, sequence};
use crate::message::{Advice, Cause, Error, Place, Result, Setting};
use crate::options::{Opt, Options, RowSet};
use crate::read::apply::{Page, copies};
use crate::read::grid::cells::Grid;
use crate::read::recipe::Recipe;

pub fn suggest(page: Page, top: &Top, recipe: &mut Recipe, options: &Options) -> Result<()> {
    let grid = &*page.grid(top.separator);
    recipe.separator = top.separator;
    recipe.header = top.header(options)?;
    if options.rows.is_none() {
        recipe.rows = RowSet::all_but(1..=recipe.header.unwrap_or(0));
    }
    let columns = columns(grid, top, recipe, options)?;
    let app = columns.app();
    // A machine with rules alone sorts on nothing, and needs only to tell the cards apart.
    let to_tell_apart = (!options.bin.is_empty()).then_some("name");
    let mut keys = Keys::new(&columns, options, app.map(|_| apps::DEFAULT_KEYS).or(to_tell_apart))?;
    recipe.count = count::columns(&columns, &keys.used(), top, options)?;
    recipe.blank_count = options.blank_count;
    recipe.found.app = app.map(|app| app.name);
    recipe.found.name = columns.with_role(Role::Name);
    // Only trading cards, which come in sets, are listed under names that they do not show.
    let language = columns_headed("language lang cardlanguage", &columns.bare).first().copied();
    recipe.found.language = columns.with_role(Role::Set).and(language);
    recipe.found.other_order = sequence::in_columns(&columns, &keys.sorted());

    let mut survey =
        Survey::new(recipe, &columns, &keys.sorted(), Ownership::new(&columns, page, options));
    let mut first_blank = None;
    let mut second_header = None;
    let read = grid.each_row(&mut |row| {
        if recipe.header == Some(row.number) {
            return Ok(Continue(()));
        }
        if options.rows.is_none() && survey.is_other_header(row) {
            second_header.get_or_insert(row.number);
            return Ok(Continue(()));
        }
        let may_be_card = survey.see(row);
        if options.rows.as_ref().map_or(may_be_card, |rows| rows.contains(row.number)) {
            keys.see(row);
            if first_blank.is_none() && copies(row, &recipe.count) == Ok(None) {
                first_blank = Some(row.number);
            }
        }
        Ok(Continue(()))
    });
    // The rows are settled in spite of a fault, so that a preview can show them.
    let settled = survey.finish().settle(recipe, options, &[]);
    if let Some(row) = second_header {
        let above = Setting::to(Opt::Rows, format!("1-{}", row - 1));
        let advice = Advice::using("To read only the first", [above]);
        return Err(Error::new(Cause::SecondHeader).at(Place::Row(row)).with(advice));
    }
    read.and(settled)?;
    if let (Some(row), None) = (first_blank, options.blank_count) {
        return Err(count::about_a_blank(&columns, &recipe.count[0], row));
    }
    keys.settle_with_rules(grid, recipe)
}

fn columns<'a>(
    grid: &dyn Grid,
    top: &'a Top,
    recipe: &mut Recipe,
    options: &Options,
) -> Result<Columns<'a>> {
    let split = recipe.header.and(top.split());
    let columns = match split {
        Some((header, body)) => Columns::new(&header.cells, body),
        None => Columns::new(&[""; 0], &top.rows),
    };
    recipe.found.columns = columns.shown();
    recipe.found.every_column.clone_from(&columns.all);
    if columns.body.is_empty() {
        // A fault in the first rows would explain why there are none.
        grid.each_row(&mut |_| Ok(Continue(())))?;
        return Err(if top.rows.is_empty() { Cause::NoCards } else { Cause::OnlyHeader }.into());
    }
    let Some((header, _)) = split else { return Ok(columns) };
    recipe.found.width = header.csv_width;
    if options.header.is_none() && columns.repeats() {
        let setting = Setting::to(Opt::Header, header.number);
        let advice = Advice::using("To read only the columns that you name", [setting]);
        return Err(Error::new(Cause::TablesSideBySide).at(Place::Row(header.number)).with(advice));
    }
    Ok(columns)
}
