//! Recognises the form of a list of cards, and refuses to guess between two.

use pileplan::ErrorKind;

use super::rows::{Rows, bounded};
use super::source::{named_form, read_as};
use super::{amounts, brackets, deck_list, table};
use crate::cards::typed_cards;
use crate::cards::words::{SAMPLE, line_of, lines, share, words};
use crate::message::{Cause, Error, Place, Remedy, Result, Setting, Side};
use crate::options::{Form, Opt, Options};

pub(super) fn read(text: &str, workbook: bool, options: &Options, side: Side) -> Result<Rows> {
    let named = named_form(options, side);
    if text.trim().is_empty() {
        return Ok(Rows::default());
    }
    let wants_columns = options.by.is_some() || options.count.is_some() || options.no_count;
    let form = match named {
        Some(form) => form,
        None if table::has_known_header(text, options) => Form::Table,
        None if wants_columns && side == Side::Deck => {
            if deck_list::fits(text) {
                Form::DeckList
            } else {
                Form::Table
            }
        }
        None if workbook => return read(&unquoted_lines(text, side)?, false, options, side),
        None => return guess(text, options, side),
    };
    if wants_columns && side == Side::Deck && !matches!(form, Form::Table | Form::DeckList) {
        let option = match (&options.by, &options.count) {
            (Some(_), _) => Opt::By,
            (None, Some(_)) => Opt::Count,
            (None, None) => Opt::NoCount,
        };
        return Err(Error::new(Cause::ColumnsOfAList).at(Place::Option(option)));
    }
    match form {
        Form::List if brackets::is_bracketed(text) => brackets::read(text, true, side),
        Form::List => Ok(Rows::list(bounded(words(text))?, " in a list")),
        Form::Lines => one_to_a_line(text),
        Form::PlayingCards => playing_cards(text),
        Form::DeckList => deck_list::read(text, options),
        Form::Table => table::read(text, options, side),
    }
}

/// A workbook without a known header is a list only if it has one column.
fn unquoted_lines(text: &str, side: Side) -> Result<String> {
    if lines(text).any(|line| line.starts_with(',') || line.contains("\",")) {
        table::read(text, &Options::default(), side)?;
    }
    Ok(text.lines().map(unquote).collect::<Vec<_>>().join("\n"))
}

fn guess(text: &str, options: &Options, side: Side) -> Result<Rows> {
    let [as_list, as_lines] = [Form::List, Form::Lines].map(|form| read_as(side, form));
    if brackets::is_bracketed(text) {
        return brackets::read(text, false, side);
    }
    if words(text).all(amounts::is_plain) {
        return numbers(text, side);
    }
    let doubt = match playing_cards(text) {
        Ok(rows) => return Ok(rows),
        Err(error) if error.cause.kind() == ErrorKind::Limit => return Err(error),
        Err(error) => typed_cards::mostly_cards(text).then_some(error),
    };
    let several_lines = lines(text).nth(1).is_some();
    let mostly_numbers = share(words(text), amounts::is_plain) > 0.75;
    if several_lines && table::is_grid(text) && !deck_list::fits(text) && doubt.is_none() {
        return table::read(text, options, side);
    }
    let has_quantities = several_lines || doubt.is_none() && deck_list::is_unmistakable(text);
    if has_quantities && !mostly_numbers && deck_list::fits(text) {
        return deck_list::read(text, options);
    }
    if let Some(error) = doubt {
        return Err(
            error.with(Remedy::using("If these are not playing cards", [as_list, as_lines]))
        );
    }
    if !several_lines {
        let is_separator = |letter| matches!(letter, ',' | ';' | '\t');
        let items = if text.trim().contains(is_separator) {
            bounded(text.split(is_separator).map(str::trim).filter(|item| !item.is_empty()))
        } else {
            bounded(text.split_whitespace())
        };
        return Ok(Rows::list(items?, " named on one line"));
    }
    if let Some(stray) = words(text).find(|word| !amounts::is_plain(word)) {
        let place = Place::Line(line_of(text, stray));
        if mostly_numbers && lines(text).take(SAMPLE).any(|line| words(line).nth(1).is_some()) {
            let error = Error::new(Cause::StrayWord(stray.to_owned())).at(place);
            return Err(error.with(Remedy::using("If it is a card", [as_list, as_lines])));
        }
        let is_heading = !stray.contains(|letter: char| letter.is_ascii_digit());
        if is_heading && lines(text).skip(1).all(amounts::is_plain) {
            return Err(Error::new(Cause::HeadingOrCard(stray.to_owned()))
                .at(place)
                .with(Remedy::using("If it is a heading", [Setting::to(Opt::By, stray)]))
                .with(Remedy::using("If it is a card", [as_lines])));
        }
    }
    if let Some(error) = deck_list::near_miss(text) {
        return Err(error.with(Remedy::using("If each line is one card", [as_lines])));
    }
    one_to_a_line(text)
}

fn numbers(text: &str, side: Side) -> Result<Rows> {
    let spaced = || {
        text.split(|letter: char| letter.is_whitespace() || letter == ';')
            .filter(|item| !item.is_empty())
    };
    let inner_comma = |item: &str| item.trim_matches(',').contains(',');
    if text.contains(',')
        && spaced().nth(1).is_some()
        && let Some(item) = spaced().find(|item| inner_comma(item))
        && spaced().all(amounts::is_amount)
    {
        return Err(Error::new(Cause::OneNumberOrTwo(item.to_owned()))
            .with(Remedy::using("If commas separate cards", [read_as(side, Form::List)]))
            .with(Remedy::using("With one number on each line", [read_as(side, Form::Lines)])));
    }
    let mut items = words(text);
    if let (Some(word), None) = (items.next(), items.next()) {
        let mut digits = word.as_bytes().to_vec();
        digits.sort_unstable();
        if digits.len() > 1
            && (b"123456789".starts_with(&digits) || b"0123456789".starts_with(&digits))
        {
            return Ok(Rows::list(word.chars().collect(), ", one to a digit"));
        }
    }
    Ok(Rows::list(bounded(words(text))?, ", as numbers"))
}

fn playing_cards(text: &str) -> Result<Rows> {
    Ok(Rows::list(typed_cards::read(text)?.into_iter().collect(), ", as playing cards"))
}

fn one_to_a_line(text: &str) -> Result<Rows> {
    Ok(Rows::list(bounded(lines(text).map(unquote))?, ", one to a line"))
}

/// A spreadsheet puts quotes around a line that has a comma.
fn unquote(line: &str) -> &str {
    let inner = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(line)
}
