//! Recognises the form of a text, and refuses to guess between two.

use pileplan::ErrorKind;

use super::grid::delimited::{Delimited, declared_separator};
use super::keys::amounts;
use super::layout::Layout;
use super::lists::{brackets, deck_list, deck_xml, markup, numbered, plain, ydk};
use super::rows::{Rows, collect_within_limit};
use super::source::{FormIs, column_option, named_form, read_as};
use super::table::head::Head;
use super::table::read as table;
use crate::cards::typed_cards;
use crate::cards::words::{SAMPLE, lines, numbered_lines, words};
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting, Side};
use crate::options::{Form, Opt, Options};

/// Reads text in the form that the user named, or else in the one that it seems to have.
pub(super) fn read(text: &str, options: &Options, side: Side) -> Result<Rows> {
    if text.trim().is_empty() {
        return Ok(Rows::default());
    }
    let as_table =
        |separator, head| table::read(&Delimited::new(text, separator), head, options, side);
    match named_form(options, side) {
        Some(Form::Table) => {
            let (separator, head) = Head::of_text(text, options);
            return as_table(separator, head);
        }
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
    let several_lines = has_several_lines(text);
    if !several_lines {
        table::refuse_bare_header(&head, side)?;
    }
    let has_header = head.is_known() && !head.is_list_of_names();
    if declared_separator(text).is_some() || (several_lines && has_header) {
        return as_table(separator, head);
    }
    if column_option(options, side).is_some() {
        return match deck_list_with_columns(text, head.is_grid(), options, side)? {
            Some(rows) => Ok(rows),
            None => as_table(separator, head),
        };
    }
    if brackets::is_bracketed(text) {
        return brackets::read(text, FormIs::Guessed, side);
    }
    if words(text).all(amounts::is_plain) {
        return plain::numbers(text, side);
    }
    match by_lines(text, head.is_grid(), options, side)? {
        Verdict::Read(rows) => Ok(*rows),
        Verdict::Table if head.is_list_of_names() => {
            let mut rows = names_in_lines(text, side)?;
            rows.notes.extend(first_line_as_card(text, side));
            Ok(rows)
        }
        Verdict::Table => as_table(separator, head),
        Verdict::Names if several_lines => names_in_lines(text, side),
        Verdict::Names => names_on_one_line(text, side),
    }
}

fn names_in_lines(text: &str, side: Side) -> Result<Rows> {
    let note = plain::check_names(text, side)?;
    let mut rows = plain::one_to_a_line(text)?;
    rows.notes.extend(note);
    Ok(rows)
}

fn names_on_one_line(text: &str, side: Side) -> Result<Rows> {
    let mut rows = plain::on_one_line(text)?;
    // A slip in a wanted order shows when it is matched with the deck.
    if side == Side::Deck {
        let note = rows.columns[0].cells.iter().take(SAMPLE).find_map(plain::doubtful_item);
        rows.notes.extend(note);
    }
    Ok(rows)
}

/// A note for lines that could also be a table, since `Last, First` looks just like `Smith, John`.
fn first_line_as_card(text: &str, side: Side) -> Option<Note> {
    let (number, line) = numbered_lines(text).next()?;
    let advice =
        Advice::using("If it names the columns of a spreadsheet", [read_as(side, Form::Table)]);
    Some(Note::new(Remark::TakenAsName(line.to_owned())).at(Place::Line(number)).with(advice))
}

fn has_several_lines(text: &str) -> bool {
    lines(text).nth(1).is_some()
}

/// Reads the form that the user named, which is not a table.
pub(super) fn in_form(text: &str, form: Form, options: &Options, side: Side) -> Result<Rows> {
    if form != Form::DeckList {
        refuse_columns(options, side)?;
    }
    match form {
        Form::List if brackets::is_bracketed(text) => brackets::read(text, FormIs::Named, side),
        Form::List => Ok(Rows::list(collect_within_limit(words(text))?, Layout::List)),
        Form::PlayingCards => plain::named_playing_cards(text, side),
        Form::DeckList if markup::is_xml(text) => deck_xml::read(text, options),
        Form::DeckList if ydk::fits(text) => ydk::read(text, options),
        Form::DeckList => deck_list::read(text, options),
        Form::Lines | Form::Table => plain::one_to_a_line(text),
    }
}

/// Refuses an option about columns, which a list would otherwise silently ignore.
pub(super) fn refuse_columns(options: &Options, side: Side) -> Result<()> {
    match column_option(options, side) {
        Some(option) => {
            let error = Error::new(Cause::ColumnsOfAList).at(Place::Option(option));
            Err(error.with(Advice::LeaveOut(vec![option])))
        }
        None => Ok(()),
    }
}

/// For text with no known header, when the user gave an option about columns. Reads a deck list,
/// refuses playing cards, and gives `None` for what may be a table. `is_grid` says that the text is
/// laid out in columns.
pub(super) fn deck_list_with_columns(
    text: &str,
    is_grid: bool,
    options: &Options,
    side: Side,
) -> Result<Option<Rows>> {
    if typed_cards::read(text).is_ok() || numbered::read(text, FormIs::Guessed, side)?.is_some() {
        refuse_columns(options, side)?;
    }
    if deck_list::fits(text) {
        if has_rows_of_numbers(text) {
            refuse_columns(options, side)?;
        }
        return deck_list::read_as_guessed(text, options, side).map(Some);
    }
    if !is_grid && let Some(error) = deck_list::near_miss(text, side) {
        return Err(error);
    }
    if !is_grid && words(text).all(amounts::is_plain) {
        refuse_columns(options, side)?;
    }
    // Only the option `by` can say that the first line of a plain list is a heading.
    if !is_grid && options.by.is_none() {
        let advice = Advice::using("If it has a heading after all", [Setting::of(Opt::By)]);
        refuse_columns(options, side).map_err(|error| error.with(advice))?;
    }
    Ok(None)
}

/// Whether it is like `3 1 2 5 4`, which is not three copies of a card called "1 2 5 4". A line of
/// two numbers may well be a quantity and a card's code.
fn has_rows_of_numbers(text: &str) -> bool {
    words(text).all(amounts::is_plain) && lines(text).any(|line| words(line).count() > 2)
}

/// What lines of text turn out to be.
pub(super) enum Verdict {
    /// Playing cards, a numbered stack or a deck list, which has been read.
    Read(Box<Rows>),
    Table,
    /// No form that we know, so each line or item can only be a card's name.
    Names,
}

/// Tries playing cards, a numbered stack and a deck list. `is_grid` says that there are columns.
pub(super) fn by_lines(
    text: &str,
    is_grid: bool,
    options: &Options,
    side: Side,
) -> Result<Verdict> {
    // Text that is mostly playing cards likely has a slip. We say so unless another form fits.
    let card_slip = match plain::playing_cards(text) {
        Ok(rows) => return Ok(Verdict::Read(rows.into())),
        Err(error) if error.cause.kind() == ErrorKind::Limit => return Err(error),
        Err(error) => typed_cards::mostly_cards(text).then_some(error),
    };
    if let Some(rows) = numbered::read(text, FormIs::Guessed, side)? {
        return Ok(Verdict::Read(rows.into()));
    }
    if deck_list::fits(text) {
        // One line alone, such as `4 b2 c3`, may be several cards and no quantity.
        let has_quantities =
            has_several_lines(text) || (card_slip.is_none() && deck_list::is_unmistakable(text));
        if has_quantities && !plain::is_mostly_numbers(text) {
            let rows = deck_list::read_as_guessed(text, options, side)?;
            return Ok(Verdict::Read(rows.into()));
        }
    } else if is_grid && card_slip.is_none() {
        return Ok(Verdict::Table);
    }
    match card_slip {
        Some(error) => {
            let forms = [read_as(side, Form::List), read_as(side, Form::Lines)];
            Err(error.with(Advice::using("If these are not playing cards", forms)))
        }
        None => Ok(Verdict::Names),
    }
}
