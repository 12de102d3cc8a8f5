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
use crate::options::{Opt, Options};
use crate::read::apply::{Page, copies};
use crate::read::grid::cells::Grid;
use crate::read::recipe::Recipe;

pub fn suggest(page: Page, top: &Top, recipe: &mut Recipe, options: &Options) -> Result<()> {
    let grid = &*page.grid(top.separator);
    recipe.separator = top.separator;
    recipe.header = top.header(options)?;
    let columns = columns(grid, top, recipe, options)?;
    let app = columns.app();
    let mut keys = Keys::new(&columns, options, app.map(|_| apps::DEFAULT_KEYS))?;
    recipe.count = count::columns(&columns, &keys.used(), top, options)?;
    recipe.blank_count = options.blank_count;
    recipe.found.app = app.map(|app| app.name);
    recipe.found.columns = columns.shown();
    recipe.found.name = columns.with_role(Role::Name);
    // Only trading cards, which come in sets, are listed under names that they do not show.
    let language = columns_headed("language lang cardlanguage", &columns.bare).first().copied();
    recipe.found.language = columns.with_role(Role::Set).and(language);
    recipe.found.other_order = sequence::in_columns(&columns, &keys.sorted());

    let mut survey =
        Survey::new(recipe, &columns, &keys.sorted(), Ownership::new(&columns, page, options));
    let mut first_blank = None;
    grid.each_row(&mut |row| {
        if recipe.header == Some(row.number) {
            return Ok(Continue(()));
        }
        if options.rows.is_none() && survey.is_other_header(row) {
            let above = Setting::to(Opt::Rows, format!("1-{}", row.number - 1));
            let advice = Advice::using("To read only the first", [above]);
            return Err(Error::new(Cause::SecondHeader).at(Place::Row(row.number)).with(advice));
        }
        let may_be_card = survey.see(row);
        if options.rows.as_ref().map_or(may_be_card, |rows| rows.contains(row.number)) {
            keys.see(row);
            if first_blank.is_none() && copies(row, &recipe.count) == Ok(None) {
                first_blank = Some(row.number);
            }
        }
        Ok(Continue(()))
    })?;
    survey.finish().settle(recipe, options, &[])?;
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
    let (header, body) = match (recipe.header, top.split()) {
        (Some(_), Some((_, []))) | (_, None) => {
            // A fault in the first rows would explain why there are none.
            grid.each_row(&mut |_| Ok(Continue(())))?;
            return Err(if top.rows.is_empty() { Cause::NoCards } else { Cause::OnlyHeader }.into());
        }
        (None, _) => return Ok(Columns::new(&[""; 0], &top.rows)),
        (Some(_), Some(split)) => split,
    };
    recipe.found.width = header.csv_width;
    let columns = Columns::new(&header.cells, body);
    if options.header.is_none() && columns.repeats() {
        let setting = Setting::to(Opt::Header, header.number);
        let advice = Advice::using("To read only the columns that you name", [setting]);
        return Err(Error::new(Cause::TablesSideBySide).at(Place::Row(header.number)).with(advice));
    }
    Ok(columns)
}
