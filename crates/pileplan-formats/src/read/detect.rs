//! Recognises the form of a list of cards, and refuses to guess between two.

use std::str::FromStr;

use pileplan::words::quote;
use serde::Deserialize;

use super::decode::line_at;
use super::rows::{Rows, bounded};
use super::{Options, Side, amounts, brackets, deck_list, table, typed_cards};
use crate::{Result, bad_input};

/// Doubtful cases are judged on this many lines or items.
pub(super) const SAMPLE: usize = 1000;

/// A form that the user can name, where detection could go either way.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub enum Form {
    List,
    Lines,
    PlayingCards,
    DeckList,
    Table,
}

impl Form {
    pub const NAMES: [&str; 5] = ["list", "lines", "playing-cards", "deck-list", "table"];
}

impl FromStr for Form {
    type Err = pileplan::Error;

    fn from_str(name: &str) -> Result<Self> {
        let forms = [Self::List, Self::Lines, Self::PlayingCards, Self::DeckList, Self::Table];
        let index = Self::NAMES.iter().position(|&known| known == name);
        index.map(|index| forms[index]).ok_or_else(|| {
            bad_input(format!("{} is not one of {}", quote(name), Self::NAMES.join(", ")))
        })
    }
}

impl TryFrom<String> for Form {
    type Error = pileplan::Error;

    fn try_from(name: String) -> Result<Self> {
        name.parse()
    }
}

pub(super) fn read(text: &str, workbook: bool, options: &Options, side: Side) -> Result<Rows> {
    let named = if side == Side::Deck { options.read_as } else { options.to_read_as };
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
        return Err(bad_input("--by, --count and --no-count are for a table or a deck list"));
    }
    match form {
        Form::List if brackets::is_bracketed(text) => brackets::read(text, true, side),
        Form::List => Ok(Rows::list(bounded(words(text))?, " in a list")),
        Form::Lines => one_to_a_line(text),
        Form::PlayingCards => typed_cards::read(text),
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
    let option = side.option();
    if brackets::is_bracketed(text) {
        return brackets::read(text, false, side);
    }
    if words(text).all(amounts::is_plain) {
        return numbers(text, side);
    }
    let doubt = match typed_cards::read(text) {
        Ok(rows) => return Ok(rows),
        Err(error) if error.kind() == pileplan::ErrorKind::Limit => return Err(error),
        Err(error) => typed_cards::mostly_cards(text).then_some(error),
    };
    let several_lines = lines(text).nth(1).is_some();
    let mostly_numbers = share(words(text), amounts::is_plain) > 0.75;
    if several_lines && table::is_grid(text) && doubt.is_none() {
        return table::read(text, options, side);
    }
    let has_quantities = several_lines || doubt.is_none() && deck_list::is_unmistakable(text);
    if has_quantities && !mostly_numbers && deck_list::fits(text) {
        return deck_list::read(text, options);
    }
    if let Some(error) = doubt {
        return Err(bad_input(format!(
            "{error}. If these are not playing cards, use {option} list or {option} lines"
        )));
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
        let line = line_at(text.as_bytes(), stray.as_ptr().addr() - text.as_ptr().addr());
        let stray = quote(stray);
        if mostly_numbers && lines(text).take(SAMPLE).any(|line| words(line).nth(1).is_some()) {
            return Err(bad_input(format!(
                "line {line}: {stray} is not a number. If it is a card, use {option} list or {option} lines"
            )));
        }
        let is_heading = !stray.contains(|letter: char| letter.is_ascii_digit());
        if is_heading && lines(text).skip(1).all(amounts::is_plain) {
            return Err(bad_input(format!(
                "line {line}: {stray} could be a heading or a card. Use --by {stray}, or {option} lines"
            )));
        }
    }
    if let Some(error) = deck_list::near_miss(text) {
        return Err(bad_input(format!("{error}. If each line is one card, use {option} lines")));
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
        let option = side.option();
        return Err(bad_input(format!(
            "{} could be one number or two. Use {option} list if commas separate cards, or put one \
             number on each line and use {option} lines",
            quote(item)
        )));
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

fn one_to_a_line(text: &str) -> Result<Rows> {
    Ok(Rows::list(bounded(lines(text).map(unquote))?, ", one to a line"))
}

/// A spreadsheet puts quotes around a line that has a comma.
fn unquote(line: &str) -> &str {
    let inner = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(line)
}

/// The items between spaces, commas, semicolons and line ends.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    // Going by bytes is several times faster than by characters, on lists of millions.
    let is_separator = |byte: u8| matches!(byte, b' ' | b'\t'..=b'\r' | b',' | b';');
    let mut rest = text;
    let ascii_words = std::iter::from_fn(move || {
        rest = &rest[rest.bytes().position(|byte| !is_separator(byte))?..];
        let word;
        (word, rest) = rest.split_at(rest.bytes().position(is_separator).unwrap_or(rest.len()));
        Some(word)
    });
    ascii_words.flat_map(|word| {
        let (plain, other) = if word.is_ascii() { (Some(word), "") } else { (None, word) };
        plain.into_iter().chain(other.split_whitespace())
    })
}

/// The lines that are not blank, trimmed.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// The share of the first items that pass `test`.
pub(super) fn share<T>(items: impl Iterator<Item = T>, test: impl Fn(T) -> bool) -> f64 {
    let passed: Vec<bool> = items.take(SAMPLE).map(test).collect();
    passed.iter().filter(|&&passed| passed).count() as f64 / passed.len().max(1) as f64
}
