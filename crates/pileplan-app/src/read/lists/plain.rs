//! Lists with nothing in them but cards: numbers, playing cards, and names.

use std::borrow::Cow;

use super::markup::is_markup;
use super::{deck_list, numbered};
use crate::cards::playing_cards::built_in;
use crate::cards::typed_cards;
use crate::cards::words::{
    SAMPLE, WILDCARDS, is_range_of_numbers, line_of, lines, numbered_lines, share,
    starts_with_tick, words,
};
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Setting, Side, Why};
use crate::options::{Form, Opt};
use crate::read::keys::amounts;
use crate::read::layout::Layout;
use crate::read::left_out::LeftOut;
use crate::read::rows::{Rows, collect_within_limit};
use crate::read::source::{FormIs, read_as};

pub const WRITE_OUT_RANGE: &str = "To give a range here, write out its numbers";

/// Where more than this share of the words are numbers, the others are likely slips.
const MOSTLY: f64 = 0.75;
/// A built-in order's name can be a title only above at least this many words.
const FEWEST_WORDS_UNDER_TITLE: usize = 3;
/// A first line with just one of these is more likely a column's heading than a card.
const HEADINGS_OF_NAMES: [&str; 9] =
    ["title", "titles", "names", "surname", "last name", "full name", "author", "student", "item"];

/// Reads text in which every word is a number.
pub fn numbers(text: &str, side: Side) -> Result<Rows> {
    if let Some(item) = doubtful_comma(text) {
        return Err(Error::new(Cause::OneNumberOrTwo(item.to_owned()))
            .with(Advice::using("If commas separate cards", [read_as(side, Form::List)]))
            .with(Advice::using("With one number on each line", [read_as(side, Form::Lines)]))
            .with(Advice::Plain("Otherwise write 1,000 as 1000, and 1,5 as 1.5")));
    }
    let mut items = words(text);
    if let Some(word) = items.next()
        && items.next().is_none()
        && is_permutation_of_digits(word)
    {
        return Ok(Rows::list(word.chars().collect(), Layout::OneToADigit));
    }
    Ok(Rows::list(collect_within_limit(words(text))?, Layout::Plain))
}

/// The first item whose comma could be part of a number or stand between two, as in `1,5 2,5`.
fn doubtful_comma(text: &str) -> Option<&str> {
    let items = || {
        text.split(|letter: char| letter.is_whitespace() || letter == ';')
            .filter(|item| !item.is_empty())
    };
    if !text.contains(',') || items().nth(1).is_none() {
        return None;
    }
    let item = items().find(|item| item.trim_matches(',').contains(','))?;
    items().all(amounts::is_amount).then_some(item)
}

/// Whether a word such as `52143` has several digits, each once, from 0 or 1 up with no gap.
fn is_permutation_of_digits(word: &str) -> bool {
    let mut digits = word.as_bytes().to_vec();
    digits.sort_unstable();
    digits.len() > 1 && (b"123456789".starts_with(&digits) || b"0123456789".starts_with(&digits))
}

pub fn is_mostly_numbers(text: &str) -> bool {
    share(words(text), amounts::is_plain) > MOSTLY
}

pub fn playing_cards(text: &str) -> Result<Rows> {
    let mut cards = typed_cards::read(text)?;
    let mut left_out = LeftOut::new("line");
    // A built-in name stands for its cards, unless it is the title above those very cards.
    if let Some((number, title)) = numbered_lines(text).next()
        && let Some((_, order)) = built_in(title)
        && lines(text).skip(1).flat_map(words).nth(FEWEST_WORDS_UNDER_TITLE - 1).is_some()
    {
        let order = typed_cards::read(order)?;
        let below_title = cards.get(order.len()..);
        if below_title == Some(&order) {
            cards = order;
            left_out.add(Why::Title, number, title);
        }
    }
    Ok(Rows { notes: left_out.notes(), ..Rows::list(cards.into_iter().collect(), Layout::Plain) })
}

/// As [`playing_cards`], where the user has said that they are, so they may be numbered.
pub fn named_playing_cards(text: &str, side: Side) -> Result<Rows> {
    match playing_cards(text) {
        Ok(rows) => Ok(rows),
        Err(error) => numbered::read(text, FormIs::Named, side)?.ok_or(error),
    }
}

/// Names between commas, semicolons or tabs, or between spaces if the line has none of those.
pub fn on_one_line(text: &str) -> Result<Rows> {
    const SEPARATORS: [char; 3] = [',', ';', '\t'];
    let names = if text.trim().contains(SEPARATORS) {
        collect_within_limit(text.split(SEPARATORS).map(str::trim).filter(|name| !name.is_empty()))?
    } else {
        collect_within_limit(text.split_whitespace())?
    };
    Ok(Rows::list(names, Layout::OneLine))
}

/// A note on a name that was likely meant to stand for other cards, as `1-20` and `?` are.
pub fn doubtful_item(name: &str) -> Option<Note> {
    let advice = if is_range_of_numbers(name) {
        WRITE_OUT_RANGE
    } else if WILDCARDS.contains(&name) {
        "A wildcard can stand only in the wanted order"
    } else {
        return None;
    };
    Some(Note::new(Remark::ItemAsName(name.to_owned())).with(Advice::Plain(advice)))
}

pub fn one_to_a_line(text: &str) -> Result<Rows> {
    let names = collect_within_limit(lines(text).map(unquote))?;
    Ok(Rows::list(names, Layout::OneToALine))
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
    refuse_word_among_numbers(text, side)?;
    let advice = Advice::using("If each line is one card", [read_as(side, Form::Lines)]);
    if let Some(error) = deck_list::near_miss(text, side) {
        return Err(error.with(advice));
    }
    if let Some((number, line)) = numbered_lines(text).find(|(_, line)| is_markup(line)) {
        let error = Error::new(Cause::Markup(line.to_owned())).at(Place::Line(number));
        return Err(error.with(advice));
    }
    Ok(ticked_name(text).or_else(|| doubtful_name(text)))
}

/// Refuses a word that is likely a slip in rows of numbers, or the heading of a column of them.
fn refuse_word_among_numbers(text: &str, side: Side) -> Result<()> {
    let Some(word) = words(text).find(|word| !amounts::is_plain(word)) else { return Ok(()) };
    let place = Place::Line(line_of(text, word));
    let as_lines = read_as(side, Form::Lines);
    let has_several_words = |line: &str| words(line).nth(1).is_some();
    if is_mostly_numbers(text) && lines(text).take(SAMPLE).any(has_several_words) {
        return Err(Error::new(Cause::StrayWord(word.to_owned()))
            .at(place)
            .with(Advice::using("If it is a card", [read_as(side, Form::List), as_lines])));
    }
    let may_be_heading = !word.contains(|letter: char| letter.is_ascii_digit());
    if may_be_heading && lines(text).skip(1).all(amounts::is_plain) {
        return Err(Error::new(Cause::HeadingOrCard(word.to_owned()))
            .at(place)
            .with(Advice::using("If it is a heading", [Setting::to(Opt::By, word)]))
            .with(Advice::using("If it is a card", [as_lines])));
    }
    Ok(())
}

/// The number of the first line, if it is a word such as "Title".
fn likely_heading(text: &str) -> Option<usize> {
    let (number, line) = numbered_lines(text).next()?;
    HEADINGS_OF_NAMES.iter().any(|heading| heading.eq_ignore_ascii_case(line)).then_some(number)
}

/// A note on the first line that has a checklist's tick.
fn ticked_name(text: &str) -> Option<Note> {
    let (number, line) = numbered_lines(text).find(|(_, line)| starts_with_tick(line))?;
    Some(Note::new(Remark::TickInName(line.to_owned())).at(Place::Line(number)))
}

/// A note on the first line that may be no card.
fn doubtful_name(text: &str) -> Option<Note> {
    let title = likely_heading(text).or_else(|| likely_title(text));
    let (number, line) = numbered_lines(text).take(SAMPLE).find(|&(number, line)| {
        Some(number) == title || is_numbered_item(line) || deck_list::is_doubtful_name(line)
    })?;
    Some(Note::new(Remark::TakenAsName(line.to_owned())).at(Place::Line(number)))
}

/// The number of the first line, if it stands alone above the only gap, with several lines below.
fn likely_title(text: &str) -> Option<usize> {
    let numbers: Vec<usize> = numbered_lines(text).take(SAMPLE).map(|(number, _)| number).collect();
    let (&first, below) = numbers.split_first()?;
    let stands_alone = below.len() > 1 && below[0] > first + 1;
    let has_no_other_gap = below.windows(2).all(|pair| pair[1] == pair[0] + 1);
    (stands_alone && has_no_other_gap).then_some(first)
}

/// Whether the line starts like `1. Elf` or `1) Elf`.
fn is_numbered_item(line: &str) -> bool {
    line.split_once(['.', ')'])
        .is_some_and(|(number, rest)| amounts::is_plain(number) && rest.starts_with(' '))
}
