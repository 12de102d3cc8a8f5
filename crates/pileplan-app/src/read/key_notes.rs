//! What the user should know about a sort key: that it is blank, or is not in the order that
//! its heading suggests.

use super::keys::column::{Column, Reading, Scale};
use super::keys::usual;
use super::rows::Rows;
use super::table::headings::Role;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};

/// Refuses a sort key that is blank for every card, and notes one that is for some.
pub(super) fn blanks(
    rows: &Rows,
    column: &Column,
    is_blank: impl Fn(usize) -> bool,
) -> Result<Option<Note>> {
    if rows.is_list() || rows.has_default_keys {
        return Ok(None);
    }
    let mut blank = (0..rows.len()).filter(|&row| is_blank(row));
    let Some(first) = blank.next() else { return Ok(None) };
    let (total, column) = (1 + blank.count(), column.name.clone());
    if total == rows.len() {
        return Err(Error::new(Cause::BlankKey(column)).at(Place::Option(Opt::By)));
    }
    Ok(Some(Note::new(Remark::PartlyBlank { column, total, first: rows.lines[first] as usize })))
}

/// A note on sort column number `index`, which was read as text, if it seems to be something else.
pub(super) fn on_text(column: &Column, index: usize, options: &Options) -> Option<Note> {
    if column.reading != Reading::Detect {
        return None;
    }
    let noun = match Role::of(&column.name)? {
        Role::Price => "numbers",
        Role::Date => "dates",
        role => return offer_usual_order(column, role.scale()?, index, options),
    };
    Some(Note::new(Remark::UnreadValues { column: column.name.clone(), noun }))
}

fn offer_usual_order(
    column: &Column,
    scale: Scale,
    index: usize,
    options: &Options,
) -> Option<Note> {
    let values: Vec<&str> = column.distinct().0.iter().map(|value| value.text).collect();
    // Rarity is always worth it, since alphabetical order is then never what was meant.
    if scale != Scale::Rarity && usual::places(&values, Some(scale)).is_err() {
        return None;
    }
    let mut specs: Vec<String> =
        options.by.as_deref()?.split(',').map(|spec| spec.trim().to_owned()).collect();
    specs[index].push_str(":usual");
    let remedy = Advice::using("For the game's own order", [Setting::to(Opt::By, specs.join(","))]);
    Some(Note::new(Remark::Alphabetically(column.name.clone())).with(remedy))
}
