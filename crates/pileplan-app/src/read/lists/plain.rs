//! Lists with nothing in them but cards: numbers, playing cards, and names.

use std::borrow::Cow;

use super::markup::is_markup;
use super::{deck_list, numbered};
use crate::cards::labels::Labels;
use crate::cards::playing_cards::built_in;
use crate::cards::typed_cards;
use crate::cards::words::{SAMPLE, line_of, lines, numbered_lines, share, words};
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting, Side, Why};
use crate::options::{Form, Opt};
use crate::read::keys::amounts;
use crate::read::rows::{LeftOut, Rows, bounded};
use crate::read::source::read_as;

/// Where more than this share of the words are numbers, the others are likely slips.
const MOSTLY: f64 = 0.75;

pub fn numbers(text: &str, side: Side) -> Result<Rows> {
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
            .with(Advice::using("If commas separate cards", [read_as(side, Form::List)]))
            .with(Advice::using("With one number on each line", [read_as(side, Form::Lines)])));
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
    Ok(Rows::list(bounded(words(text))?, ""))
}

pub fn is_mostly_numbers(text: &str) -> bool {
    share(words(text), amounts::is_plain) > MOSTLY
}

pub fn playing_cards(text: &str) -> Result<Rows> {
    let (mut cards, mut left_out) = (typed_cards::read(text)?, LeftOut::new("line"));
    // A built-in name stands for its cards, unless it is the title above those very cards.
    if let Some((number, title)) = numbered_lines(text).next()
        && let Some((_, order)) = built_in(title)
        && lines(text).skip(1).flat_map(words).nth(2).is_some()
    {
        let order = typed_cards::read(order)?;
        if cards.get(order.len()..) == Some(&order) {
            cards = order;
            left_out.add(Why::Title, number, title);
        }
    }
    Ok(Rows { notes: left_out.notes(), ..Rows::list(cards.into_iter().collect(), "") })
}

/// As [`playing_cards`], where the user has said that they are, so they may be numbered.
pub fn named_playing_cards(text: &str, side: Side) -> Result<Rows> {
    playing_cards(text).or_else(|error| numbered::read(text, true, side)?.ok_or(error))
}

pub fn on_one_line(text: &str) -> Result<Rows> {
    let is_separator = |letter| matches!(letter, ',' | ';' | '\t');
    let items = if text.trim().contains(is_separator) {
        bounded(text.split(is_separator).map(str::trim).filter(|item| !item.is_empty()))
    } else {
        bounded(text.split_whitespace())
    };
    Ok(Rows::list(items?, " named on one line"))
}

pub fn one_to_a_line(text: &str) -> Result<Rows> {
    let names: Labels = bounded(lines(text).map(unquote))?;
    Ok(Rows::list(names, ", one to a line"))
}

/// A spreadsheet puts quotes around a line that has a comma or a quote, and doubles those inside.
fn unquote(line: &str) -> Cow<'_, str> {
    match line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if !inner.contains('"') => inner.into(),
        Some(inner) if !inner.replace("\"\"", "").contains('"') => {
            inner.replace("\"\"", "\"").into()
        }
        _ => line.into(),
    }
}

/// The last resort is that each line is a name. This refuses lines that are likely something else,
/// and returns a note on those that only may be.
pub fn check_names(text: &str, side: Side) -> Result<Option<Note>> {
    let [as_list, as_lines] = [Form::List, Form::Lines].map(|form| read_as(side, form));
    let if_cards = Advice::using("If each line is one card", [as_lines.clone()]);
    if let Some(stray) = words(text).find(|word| !amounts::is_plain(word)) {
        let place = Place::Line(line_of(text, stray));
        if is_mostly_numbers(text)
            && lines(text).take(SAMPLE).any(|line| words(line).nth(1).is_some())
        {
            let error = Error::new(Cause::StrayWord(stray.to_owned())).at(place);
            return Err(error.with(Advice::using("If it is a card", [as_list, as_lines])));
        }
        let is_heading = !stray.contains(|letter: char| letter.is_ascii_digit());
        if is_heading && lines(text).skip(1).all(amounts::is_plain) {
            return Err(Error::new(Cause::HeadingOrCard(stray.to_owned()))
                .at(place)
                .with(Advice::using("If it is a heading", [Setting::to(Opt::By, stray)]))
                .with(Advice::using("If it is a card", [as_lines])));
        }
    }
    if let Some(error) = deck_list::near_miss(text) {
        return Err(error.with(if_cards));
    }
    if let Some((number, line)) = numbered_lines(text).find(|(_, line)| is_markup(line)) {
        return Err(Error::new(Cause::Markup(line.to_owned()))
            .at(Place::Line(number))
            .with(if_cards));
    }
    Ok(doubtful_name(text))
}

/// A note on the first line that may be no card.
fn doubtful_name(text: &str) -> Option<Note> {
    let is_numbered = |line: &str| {
        line.split_once(['.', ')'])
            .is_some_and(|(number, rest)| amounts::is_plain(number) && rest.starts_with(' '))
    };
    // A lone line above the only gap is likely a title.
    let numbers: Vec<usize> = numbered_lines(text).take(SAMPLE).map(|(number, _)| number).collect();
    let gaps: Vec<usize> =
        numbers.windows(2).filter(|pair| pair[1] > pair[0] + 1).map(|pair| pair[0]).collect();
    let title = numbers.first().filter(|&&first| numbers.len() > 2 && gaps == [first]);
    let doubtful = numbered_lines(text).take(SAMPLE).find(|(number, line)| {
        Some(number) == title || is_numbered(line) || deck_list::is_doubtful_name(line)
    });
    let (number, line) = doubtful?;
    Some(Note::new(Remark::TakenAsName(line.to_owned())).at(Place::Line(number)))
}
