//! What the user should know about a sort key: that it is blank, or is not in the order that
//! its heading suggests.

use super::keys::column::{Column, Reading, Scale};
use super::keys::usual;
use super::rows::Rows;
use super::table::headings::Role;
use crate::cards::playing_cards::VALUES;
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting};
use crate::options::{Opt, Options};

/// Refuses a sort key that is blank for every card, and notes one that is for some.
pub(super) fn check_blanks(
    rows: &Rows,
    column: &Column,
    is_blank: impl Fn(usize) -> bool,
) -> Result<Option<Note>> {
    if rows.is_list() || rows.has_default_keys {
        return Ok(None);
    }
    let mut blank_rows = (0..rows.len()).filter(|&row| is_blank(row));
    let Some(first_row) = blank_rows.next() else { return Ok(None) };
    let total = 1 + blank_rows.count();
    let column = column.name.clone();
    if total == rows.len() {
        return Err(Error::new(Cause::BlankKey(column)).at(Place::Option(Opt::By)));
    }
    let first = rows.lines[first_row] as usize;
    Ok(Some(Note::new(Remark::PartlyBlank { column, total, first })))
}

/// A note on sort column number `index`, which was read as text, if it seems to be something else.
pub(super) fn doubt_about_text(column: &Column, index: usize, options: &Options) -> Option<Note> {
    if matches!(column.reading, Reading::Detect | Reading::List) && has_values_of_cards(column) {
        return Some(offer_order_of_values(column));
    }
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

/// Whether the cells are playing cards with no suits, as in `K 10 A`.
fn has_values_of_cards(column: &Column) -> bool {
    let is_value = |cell: &str| VALUES.iter().any(|value| value.eq_ignore_ascii_case(cell));
    column.cells.len() > 1 && column.cells.iter().all(is_value)
}

/// Aces may be high or low, so the order of such values is the user's to give.
fn offer_order_of_values(column: &Column) -> Note {
    let advice = if column.has_heading() {
        let order = format!("{}={}", column.name, VALUES.join(","));
        Advice::using("For ace to king", [Setting::to(Opt::Order, order)])
    } else {
        Advice::Plain("For ace to king, give each card its suit, as in AS")
    };
    Note::new(Remark::ValuesAsText).with(advice)
}

/// A note that the column is in alphabetical order, which says how to get its game's order.
fn offer_usual_order(
    column: &Column,
    scale: Scale,
    index: usize,
    options: &Options,
) -> Option<Note> {
    let (values, _) = column.distinct();
    let values: Vec<&str> = values.iter().map(|value| value.text).collect();
    // Rarities get the note even if we do not know them, since nobody wants those alphabetically.
    if scale != Scale::Rarity && usual::places(&values, Some(scale)).is_err() {
        return None;
    }
    let mut specs: Vec<String> =
        options.by.as_deref()?.split(',').map(|spec| spec.trim().to_owned()).collect();
    specs[index].push_str(":usual");
    let advice = Advice::using("For the game's own order", [Setting::to(Opt::By, specs.join(","))]);
    Some(Note::new(Remark::Alphabetically(column.name.clone())).with(advice))
}
