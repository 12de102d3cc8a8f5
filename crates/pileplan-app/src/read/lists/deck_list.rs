//! Deck lists: a quantity and a card on each line, among titles, section labels and totals.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::deck_line::{self, Line, Style, counted, is_section, parse};
use super::entry::{Entries, Entry, Printings};
use super::printing::{self, Bare};
use crate::cards::words::{SAMPLE, lines, numbered_lines, share};
use crate::message::{Cause, Error, Note, Place, Remark, Result, Why};
use crate::options::Options;
use crate::read::rows::Rows;

/// This many lines above the first card may be the deck's name, its author and the like.
const MOST_TITLES: usize = 4;
/// Sports cards are listed by their year.
const YEARS: RangeInclusive<usize> = 1850..=2099;

/// A line, once its neighbours have been taken into account.
struct Judged<'a> {
    number: usize,
    typed: &'a str,
    line: Line<'a>,
    /// Whether this was taken for a label only because of where it stands.
    is_guess: bool,
    after_gap: bool,
}

/// Web pages and tables put all kinds of spaces between the parts of a line, and Japanese has
/// digits of its own.
fn plainly(text: &str) -> Cow<'_, str> {
    let plain = |letter: char| match letter {
        '０'..='９' => {
            char::from_digit(u32::from(letter) - u32::from('０'), 10).unwrap_or(letter)
        }
        _ if letter.is_whitespace() && letter != '\n' => ' ',
        _ => letter,
    };
    if text.chars().all(|letter| plain(letter) == letter) {
        text.into()
    } else {
        text.chars().map(plain).collect()
    }
}

fn style(text: &str) -> Style {
    let sample = || lines(text).take(SAMPLE).map(|line| deck_line::unbulleted(line).0);
    let count_last = sample().filter_map(deck_line::count_last).count()
        > sample().filter_map(deck_line::count_first).count();
    let names = || {
        sample().filter_map(|line| {
            Some(printing::describe(counted(line, count_last)?.text, Bare::default()).name)
        })
    };
    let bare = Bare {
        set_and_number: share(names(), |name| printing::set_and_number(name).is_some()) >= 0.5,
        codes: share(names(), |name| printing::code(name).is_some()) >= 0.5,
    };
    Style { count_last, bare }
}

fn judged(text: &str, style: Style) -> impl Iterator<Item = Judged<'_>> {
    let mut rest = numbered_lines(text);
    let (mut last, mut titles, mut has_cards, mut in_settings) = (0, 0, false, false);
    // The cards since the last line that was none.
    let mut above = 0_usize;
    std::iter::from_fn(move || {
        let (number, typed) = rest.next()?;
        let after_gap = number > std::mem::replace(&mut last, number) + 1;
        let mut below = rest.clone().map(|(_, line)| parse(line, style));
        let (mut line, mut is_guess) = (parse(typed, style), false);
        match line {
            // Forge describes the deck under [metadata], and Arena under About.
            Line::Section(label) => {
                in_settings =
                    ["metadata", "about"].iter().any(|name| name.eq_ignore_ascii_case(label));
            }
            _ if in_settings && (typed.contains('=') || typed.starts_with("Name ")) => {
                line = Line::Setting;
            }
            Line::Cards(entry)
                if is_section(entry.name) && is_sum(entry.quantity, below.clone()) =>
            {
                line = Line::Label(entry.name);
            }
            // As in `4 Goblin Guide`, and then `4 creatures`.
            Line::Cards(entry)
                if is_section(entry.name)
                    && entry.name.ends_with('s')
                    && entry.quantity.parse() == Ok(above) =>
            {
                line = Line::Label("");
            }
            Line::Cards(_) => has_cards = true,
            // A line with no quantity is a label, in whatever language, if it heads a block of cards.
            Line::Other if printing::describe(typed, style.bare).set.is_empty() => {
                titles += 1;
                is_guess = if has_cards {
                    after_gap && matches!(below.next(), Some(Line::Cards(_)))
                } else {
                    titles <= MOST_TITLES
                };
                if is_guess {
                    line = Line::Label(typed);
                }
            }
            _ => {}
        }
        above = match line {
            Line::Cards(entry) => above.saturating_add(entry.quantity.parse().unwrap_or(0)),
            _ => 0,
        };
        Some(Judged { number, typed, line, is_guess, after_gap })
    })
}

/// Whether `quantity` is that of the cards up to the next label, as in `24 LANDS`.
fn is_sum<'a>(quantity: &str, below: impl Iterator<Item = Line<'a>>) -> bool {
    let quantities = below.map_while(|line| match line {
        Line::Cards(entry) if !is_section(entry.name) => entry.quantity.parse().ok(),
        _ => None,
    });
    quantity.parse() == Ok(quantities.fold(0, usize::saturating_add))
}

/// The first line that keeps the text from being taken for a deck list without asking.
fn obstacle(text: &str) -> Option<Error> {
    let text = &plainly(text);
    let sample: Vec<Judged> = judged(text, style(text)).take(SAMPLE).collect();
    let cards: Vec<&Judged> =
        sample.iter().filter(|judged| matches!(judged.line, Line::Cards(_))).collect();
    let guesses = sample.iter().filter(|judged| judged.is_guess).count();
    let is_doubtful = |judged: &&Judged| {
        matches!(judged.line, Line::Other) || judged.is_guess && (cards.len() < guesses.max(2))
    };
    let is_year = |judged: &&&Judged| {
        counted(judged.typed, true).is_some_and(|counted| {
            !counted.is_marked && counted.digits.parse().is_ok_and(|number| YEARS.contains(&number))
        })
    };
    let (judged, cause): (_, fn(String) -> Cause) = match sample.iter().find(is_doubtful) {
        Some(judged) => (judged, Cause::NoQuantity),
        None if cards.is_empty() => return Some(Cause::NoCards.into()),
        None => (*cards.iter().find(is_year)?, Cause::YearOrQuantity),
    };
    Some(Error::new(cause(judged.typed.to_owned())).at(Place::Line(judged.number)))
}

/// Whether the first lines are all cards or labels, and enough of them are cards.
pub fn fits(text: &str) -> bool {
    obstacle(text).is_none()
}

/// What is wrong with the text as a deck list, if at least half of it looks like one.
pub fn near_miss(text: &str) -> Option<Error> {
    let spaced = plainly(text);
    (share(lines(&spaced), |line| counted(line, false).is_some()) >= 0.5)
        .then(|| obstacle(text))
        .flatten()
}

/// Whether one line that [`fits`] is a quantity and a name, rather than several cards.
pub fn is_unmistakable(text: &str) -> bool {
    let is_word =
        |word: &str| word.len() > 1 && !word.contains(|letter: char| letter.is_ascii_digit());
    let text = &plainly(text);
    judged(text, style(text)).any(|judged| {
        matches!(judged.line, Line::Cards(entry) if entry.name.split_whitespace().all(is_word) || entry.name == entry.number)
    })
}

/// Whether a line in a list of names could well be a line of a deck list.
pub fn is_doubtful_name(line: &str) -> bool {
    let is_label = line.ends_with(':')
        || ["deck", "sideboard", "commander", "maybeboard"]
            .iter()
            .any(|label| label.eq_ignore_ascii_case(line));
    let is_count = |word: &str| {
        word.starts_with(['(', '['])
            && word.trim_matches(['(', '[', ']', ')']).parse::<u8>().is_ok()
    };
    let is_total = matches!(parse(line, Style::default()), Line::Total(_));
    is_label || is_total || line.split(' ').any(is_count) || counted(line, false).is_some()
}

/// Whether a wide gap in a name is followed by another quantity and name.
fn has_second_column(name: &str) -> bool {
    let is_entry = |part: &str| {
        deck_line::count_first(part.trim())
            .is_some_and(|counted| counted.text.starts_with(char::is_alphabetic))
    };
    name.split("  ").skip(1).any(is_entry)
}

pub fn read(text: &str, options: &Options) -> Result<Rows> {
    let text = &plainly(text);
    let (style, mut printings) = (style(text), Printings::default());
    let (mut has_labels, mut blocks) = (false, 0);
    for judged in judged(text, style) {
        match judged.line {
            Line::Cards(entry) => {
                printings.see(&entry);
                blocks += usize::from(blocks == 0 || judged.after_gap);
            }
            Line::Section(_) | Line::Label(_) => has_labels = true,
            _ => {}
        }
    }
    // MTGO marks the sideboard with nothing but a blank line.
    let has_bare_sideboard = !has_labels && blocks == 2;
    let mut entries = Entries::new(&printings, options)?;
    let mut section = if has_bare_sideboard { "Main" } else { "" };
    // A total may leave out the sideboard, so it is compared with the cards above each label.
    let (mut cards, mut subtotals, mut totals) = (0_usize, Vec::new(), Vec::new());
    for Judged { number, typed, line, after_gap, .. } in judged(text, style) {
        match line {
            Line::Cards(entry) if has_second_column(entry.name) => {
                return Err(Error::new(Cause::SideBySide(typed.to_owned())).at(Place::Line(number)));
            }
            Line::Cards(entry) => {
                if has_bare_sideboard && after_gap && cards > 0 {
                    section = "Sideboard";
                }
                let section = if entry.section.is_empty() { section } else { entry.section };
                entries.push(number, &Entry { section, ..entry })?;
                cards = cards.saturating_add(entry.quantity.parse().unwrap_or(0));
                continue;
            }
            Line::Other => {
                return Err(Error::new(Cause::NoQuantity(typed.to_owned())).at(Place::Line(number)));
            }
            Line::Section(label) => section = label,
            Line::Label(label) => {
                section = label;
                entries.left_out().add(Why::Title, number, typed);
            }
            Line::Setting => entries.left_out().add(Why::Title, number, typed),
            Line::Total(total) => {
                totals.push((number, total));
                entries.left_out().add(Why::Total, number, typed);
            }
        }
        if subtotals.last() != Some(&cards) {
            subtotals.push(cards);
        }
    }
    let mut rows = entries.finish("a deck list");
    let is_wrong =
        |&(_, total): &(usize, usize)| total != cards && subtotals.binary_search(&total).is_err();
    if let Some((number, said)) = totals.into_iter().find(is_wrong) {
        rows.notes.push(Note::new(Remark::WrongTotal { said, cards }).at(Place::Line(number)));
    }
    Ok(rows)
}
