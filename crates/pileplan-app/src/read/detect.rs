//! Recognises the form of a text, and refuses to guess between two.

use pileplan::ErrorKind;

use super::grid::delimited::{Delimited, declared};
use super::keys::amounts;
use super::lists::{brackets, deck_list, deck_xml, markup, numbered, plain, ydk};
use super::rows::{Rows, bounded};
use super::source::{column_option, named_form, read_as};
use super::table::head::Head;
use super::table::read as table;
use crate::cards::typed_cards;
use crate::cards::words::{lines, words};
use crate::message::{Advice, Cause, Error, Place, Result, Side};
use crate::options::{Form, Options};

pub(super) fn read(text: &str, options: &Options, side: Side) -> Result<Rows> {
    if text.trim().is_empty() {
        return Ok(Rows::default());
    }
    let as_table =
        |(separator, head)| table::read(&Delimited::new(text, separator), head, options, side);
    match named_form(options, side) {
        Some(Form::Table) => return as_table(Head::of_text(text, options)),
        Some(form) => return in_form(text, form, options, side),
        None => {}
    }
    if markup::is_xml(text) || ydk::fits(text) {
        return in_form(text, Form::DeckList, options, side);
    }
    if let Some(format) = markup::foreign(text) {
        return Err(Cause::Foreign(format).into());
    }
    let (separator, head) = Head::of_text(text, options);
    let several_lines = lines(text).nth(1).is_some();
    if declared(text).is_some() || several_lines && head.is_known() {
        return as_table((separator, head));
    }
    if column_option(options, side).is_some() {
        return with_columns(text, head.is_grid(), options, side)?
            .map_or_else(|| as_table((separator, head)), Ok);
    }
    if brackets::is_bracketed(text) {
        return brackets::read(text, false, side);
    }
    if words(text).all(amounts::is_plain) {
        return plain::numbers(text, side);
    }
    match by_lines(text, head.is_grid(), options, side)? {
        Lines::Read(rows) => Ok(*rows),
        Lines::Table => as_table((separator, head)),
        Lines::Names if several_lines => {
            let note = plain::check_names(text, side)?;
            Ok(Rows { notes: note.into_iter().collect(), ..plain::one_to_a_line(text)? })
        }
        Lines::Names => plain::on_one_line(text),
    }
}

/// Reads the form that the user named, which is not a table.
pub(super) fn in_form(text: &str, form: Form, options: &Options, side: Side) -> Result<Rows> {
    if form != Form::DeckList {
        refuse_columns(options, side)?;
    }
    match form {
        Form::List if brackets::is_bracketed(text) => brackets::read(text, true, side),
        Form::List => Ok(Rows::list(bounded(words(text))?, " in a list")),
        Form::PlayingCards => plain::named_playing_cards(text, side),
        Form::DeckList if markup::is_xml(text) => deck_xml::read(text, options),
        Form::DeckList if ydk::fits(text) => ydk::read(text, options),
        Form::DeckList => deck_list::read(text, options),
        Form::Lines | Form::Table => plain::one_to_a_line(text),
    }
}

/// A list has no columns, so an option about them would be silently ignored.
pub(super) fn refuse_columns(options: &Options, side: Side) -> Result<()> {
    match column_option(options, side) {
        Some(option) => Err(Error::new(Cause::ColumnsOfAList).at(Place::Option(option))),
        None => Ok(()),
    }
}

/// The deck list, if that is what the user's options about columns are for. `is_grid` says that the
/// text has columns of its own.
pub(super) fn with_columns(
    text: &str,
    is_grid: bool,
    options: &Options,
    side: Side,
) -> Result<Option<Rows>> {
    if typed_cards::read(text).is_ok() || numbered::read(text, false, side)?.is_some() {
        refuse_columns(options, side)?;
    }
    if deck_list::fits(text) {
        return deck_list::read(text, options).map(Some);
    }
    deck_list::near_miss(text).filter(|_| !is_grid).map_or(Ok(None), Err)
}

/// What lines of text turn out to be.
pub(super) enum Lines {
    Read(Box<Rows>),
    Table,
    /// Nothing that we know, which leaves the last resort.
    Names,
}

/// Tries playing cards, a numbered stack and a deck list. `is_grid` says that there are columns.
pub(super) fn by_lines(text: &str, is_grid: bool, options: &Options, side: Side) -> Result<Lines> {
    let doubt = match plain::playing_cards(text) {
        Ok(rows) => return Ok(Lines::Read(rows.into())),
        Err(error) if error.cause.kind() == ErrorKind::Limit => return Err(error),
        Err(error) => typed_cards::mostly_cards(text).then_some(error),
    };
    if let Some(rows) = numbered::read(text, false, side)? {
        return Ok(Lines::Read(rows.into()));
    }
    let several_lines = lines(text).nth(1).is_some();
    let is_deck_list = deck_list::fits(text);
    if is_grid && !is_deck_list && doubt.is_none() {
        return Ok(Lines::Table);
    }
    let has_quantities = several_lines || doubt.is_none() && deck_list::is_unmistakable(text);
    if is_deck_list && has_quantities && !plain::is_mostly_numbers(text) {
        return deck_list::read(text, options).map(|rows| Lines::Read(rows.into()));
    }
    match doubt {
        Some(error) => {
            let forms = [Form::List, Form::Lines].map(|form| read_as(side, form));
            Err(error.with(Advice::using("If these are not playing cards", forms)))
        }
        None => Ok(Lines::Names),
    }
}
