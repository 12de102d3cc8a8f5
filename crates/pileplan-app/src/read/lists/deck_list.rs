//! Deck lists: a quantity and a card on each line, among titles, section labels and totals.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::deck_context::{Judged, judged_lines, style};
use super::deck_line::{self, CountAt, Line, Style, counted, parse};
use super::entry::{DefaultKeys, Entries};
use super::numbered::{PERCENT_DIFFERENT, SURELY_COUNTING, SURELY_COUNTING_NAMES, count_different};
use crate::cards::words::{SAMPLE, lines, share};
use crate::message::{Advice, Cause, Error, Note, Place, Remark, Result, Side, Why};
use crate::options::{Form, Options};
use crate::read::rows::Rows;
use crate::read::source::read_as;
use crate::read::usual_sizes::PLAYSET;

/// Sports cards are listed by their year.
const YEARS: RangeInclusive<usize> = 1850..=2099;
/// Only a few lands of a deck have more copies than this.
const MOST_COPIES: usize = 30;
/// Some lists line their quantities up, as in `04 Shock`.
const LONGEST_PADDED_QUANTITY: usize = 2;
/// One line with a quantity is too little to show that the lines above it are titles.
const FEWEST_CARD_LINES: usize = 2;
/// Text was likely meant as a deck list if this share of its lines have a quantity.
const SHARE_COUNTED: f64 = 0.5;
/// Sections that no card is likely to be named after, unlike `Land` or `Energy`.
const SURE_SECTIONS: [&str; 4] = ["deck", "sideboard", "commander", "maybeboard"];

/// The text with plain spaces and digits. Web pages and tables put all kinds of spaces between the
/// parts of a line, and Japanese has digits of its own.
fn normalized(text: &str) -> Cow<'_, str> {
    if text.chars().all(|letter| plain_letter(letter) == letter) {
        text.into()
    } else {
        text.chars().map(plain_letter).collect()
    }
}

fn plain_letter(letter: char) -> char {
    match letter {
        '０'..='９' => {
            char::from_digit(u32::from(letter) - u32::from('０'), 10).unwrap_or(letter)
        }
        _ if letter.is_whitespace() && letter != '\n' => ' ',
        _ => letter,
    }
}

/// An error about one line. `cause` is given the text of that line.
fn fault(judged: &Judged, cause: fn(String) -> Cause) -> Error {
    Error::new(cause(judged.typed.to_owned())).at(Place::Line(judged.number))
}

/// The first line that keeps the text from being taken for a deck list without asking.
fn obstacle(text: &str) -> Option<Error> {
    let text = &normalized(text);
    let sample: Vec<Judged> = judged_lines(text, style(text)).take(SAMPLE).collect();
    let card_lines: Vec<&Judged> =
        sample.iter().filter(|judged| matches!(judged.line, Line::Cards(_))).collect();
    let guesses = sample.iter().filter(|judged| judged.is_guess).count();
    let numbers = bare_numbers(&sample);
    // Lines such as `2x Shock` are surely cards, however few they are beside the labels.
    let is_mostly_cards = card_lines.len() >= guesses || numbers.is_empty();
    let trusts_guesses = is_mostly_cards && card_lines.len() >= FEWEST_CARD_LINES;
    for judged in &sample {
        if matches!(judged.line, Line::Other) || (judged.is_guess && !trusts_guesses) {
            return Some(fault(judged, Cause::NoQuantity));
        }
    }
    if card_lines.is_empty() {
        return Some(Cause::NoCards.into());
    }
    if let Some(with_year) = card_lines.iter().find(|judged| may_start_with_year(judged.typed)) {
        return Some(fault(with_year, Cause::YearOrQuantity));
    }
    // Nobody writes a quantity as 007.
    let is_padded = |judged: &Judged| {
        let digits = counted(judged.typed, CountAt::End).map_or("", |found| found.digits);
        digits.starts_with('0') && digits.len() > LONGEST_PADDED_QUANTITY
    };
    if let Some((_, padded)) = numbers.iter().find(|(_, judged)| is_padded(judged)) {
        return Some(fault(padded, Cause::NumberOrQuantity));
    }
    let &(_, highest) = numbers.iter().max_by_key(|(number, _)| number)?;
    let numbers: Vec<usize> = numbers.iter().map(|&(number, _)| number).collect();
    let is_checklist = 2 * numbers.len() > card_lines.len() && may_be_card_numbers(&numbers);
    is_checklist.then(|| fault(highest, Cause::NumberOrQuantity))
}

/// Each quantity that could be something else, with its line: it has no x, and the card has no
/// other number.
fn bare_numbers<'a, 'b>(sample: &'a [Judged<'b>]) -> Vec<(usize, &'a Judged<'b>)> {
    let bare_number = |judged: &'a Judged<'b>| {
        let Line::Cards(entry) = judged.line else { return None };
        let is_marked = counted(judged.typed, CountAt::End)?.is_marked;
        (!is_marked && entry.number.is_empty()).then_some((entry.copies(), judged))
    };
    sample.iter().filter_map(bare_number).collect()
}

/// Whether these are more like a checklist's `1 2 5 9 14 120` than a deck's `4 4 2 1 20`, whose
/// quantities are small and repeat.
fn may_be_card_numbers(numbers: &[usize]) -> bool {
    let different = count_different(numbers.to_vec());
    let rises = numbers.is_sorted_by(|a, b| a < b);
    let rarely_repeats = 100 * different >= PERCENT_DIFFERENT * numbers.len();
    let is_varied = rises || (rarely_repeats && are_mostly_above(numbers, PLAYSET));
    (different >= SURELY_COUNTING_NAMES && is_varied)
        || (different >= SURELY_COUNTING && are_mostly_above(numbers, MOST_COPIES))
}

fn are_mostly_above(numbers: &[usize], limit: usize) -> bool {
    2 * numbers.iter().filter(|&&number| number > limit).count() > numbers.len()
}

/// As [`read`], for text that was only guessed to be a deck list, and so may need a note.
pub fn read_as_guessed(text: &str, options: &Options, side: Side) -> Result<Rows> {
    let mut rows = read(text, options)?;
    rows.notes.extend(note_on_counting(text, side));
    Ok(rows)
}

/// A note if the quantities could be a short checklist's numbers, or could be so by chance: they go
/// 1, 2, 3, perhaps anew in each section, or they are all different and mostly large.
fn note_on_counting(text: &str, side: Side) -> Option<Note> {
    let text = &normalized(text);
    let sample: Vec<Judged> = judged_lines(text, style(text)).take(SAMPLE).collect();
    let numbers = bare_numbers(&sample);
    let numbers: Vec<usize> = numbers.iter().map(|&(number, _)| number).collect();
    let sections: Vec<&[usize]> =
        numbers.chunk_by(|one, next| one.checked_add(1) == Some(*next)).collect();
    let counts_up =
        sections.iter().all(|section| section[0] == 1 && section.len() >= SURELY_COUNTING);
    let advice = Advice::using("If each line is one card", [read_as(side, Form::Lines)]);
    let are_different = count_different(numbers.clone()) == numbers.len();
    let are_large = are_mostly_above(&numbers, PLAYSET);
    let is_doubtful =
        (counts_up || (are_different && are_large)) && numbers.len() >= SURELY_COUNTING;
    is_doubtful.then(|| Note::new(Remark::CountingQuantities).with(advice))
}

/// Whether the line's only quantity could be a year, as in `1989 Ken Griffey Jr.`
fn may_start_with_year(line: &str) -> bool {
    let Some(counted) = counted(line, CountAt::End) else { return false };
    !counted.is_marked && counted.digits.parse().is_ok_and(|number| YEARS.contains(&number))
}

/// Whether the first lines are all cards or labels, and enough of them are cards.
pub fn fits(text: &str) -> bool {
    obstacle(text).is_none()
}

/// What is wrong with the text as a deck list, if enough of it looks like one.
pub fn near_miss(text: &str, side: Side) -> Option<Error> {
    let with_quantity =
        share(lines(&normalized(text)), |line| counted(line, CountAt::Start).is_some());
    if with_quantity < SHARE_COUNTED {
        return None;
    }
    let error = obstacle(text)?;
    if matches!(*error.cause, Cause::YearOrQuantity(_) | Cause::NumberOrQuantity(_)) {
        let advice = Advice::using("If it is a quantity", [read_as(side, Form::DeckList)]);
        return Some(error.with(advice));
    }
    Some(error)
}

/// Whether one line that [`fits`] is a quantity and a name, like `4 Goblin Guide` or `4 OP07-097`,
/// rather than several cards, as `4 b2 c3` may be.
pub fn is_unmistakable(text: &str) -> bool {
    let text = &normalized(text);
    judged_lines(text, style(text)).any(|judged| {
        let Line::Cards(entry) = judged.line else { return false };
        let is_code_alone = entry.name == entry.number;
        is_code_alone || entry.name.split_whitespace().all(is_word)
    })
}

fn is_word(text: &str) -> bool {
    text.len() > 1 && !text.contains(|letter: char| letter.is_ascii_digit())
}

/// Whether a line in a list of names could well be a line of a deck list.
pub fn is_doubtful_name(line: &str) -> bool {
    let is_label =
        line.ends_with(':') || SURE_SECTIONS.iter().any(|label| label.eq_ignore_ascii_case(line));
    let is_total = matches!(parse(line, Style::default()), Line::Total(_));
    is_label
        || is_total
        || line.split(' ').any(is_bracketed_count)
        || counted(line, CountAt::Start).is_some()
}

/// Whether the word is a small number in brackets, such as `(4)`. A year is too large.
fn is_bracketed_count(word: &str) -> bool {
    word.starts_with(['(', '[']) && word.trim_matches(['(', '[', ']', ')']).parse::<u8>().is_ok()
}

/// Whether a wide gap in a name is followed by another quantity and name.
fn has_second_column(name: &str) -> bool {
    name.split("  ")
        .skip(1)
        .filter_map(|part| deck_line::count_first(part.trim()))
        .any(|counted| counted.text.starts_with(char::is_alphabetic))
}

/// What must be known of the whole list before its first card is read.
struct Survey {
    default_keys: DefaultKeys,
    /// Whether there are two blocks of cards and no labels, which is how MTGO marks a sideboard.
    has_unlabelled_sideboard: bool,
}

fn survey(text: &str, style: Style) -> Survey {
    let mut default_keys = DefaultKeys::default();
    let mut has_labels = false;
    let mut blocks = 0_usize;
    for judged in judged_lines(text, style) {
        match judged.line {
            Line::Cards(entry) => {
                default_keys.see(&entry);
                if blocks == 0 || judged.after_gap {
                    blocks += 1;
                }
            }
            Line::Section(_) | Line::Label(_) => has_labels = true,
            _ => {}
        }
    }
    Survey { default_keys, has_unlabelled_sideboard: !has_labels && blocks == 2 }
}

/// Checks the totals that a list states against its cards.
#[derive(Default)]
struct Tally {
    cards: usize,
    /// The cards above each line that is no card. A total may be any of these, since it may leave
    /// out the sideboard.
    subtotals: Vec<usize>,
    /// The line of each total, and what it says.
    stated: Vec<(usize, usize)>,
}

impl Tally {
    fn see(&mut self, judged: &Judged) {
        if let Line::Cards(entry) = judged.line {
            self.cards = self.cards.saturating_add(entry.copies());
        } else if self.subtotals.last() != Some(&self.cards) {
            self.subtotals.push(self.cards);
        }
        if let Line::Total(total) = judged.line {
            self.stated.push((judged.number, total));
        }
    }

    /// A note on the first total that is wrong.
    fn note(&self) -> Option<Note> {
        let is_right = |total| total == self.cards || self.subtotals.binary_search(&total).is_ok();
        let &(line, said) = self.stated.iter().find(|&&(_, total)| !is_right(total))?;
        Some(Note::new(Remark::WrongTotal { said, cards: self.cards }).at(Place::Line(line)))
    }
}

pub fn read(text: &str, options: &Options) -> Result<Rows> {
    let text = &normalized(text);
    let style = style(text);
    let Survey { default_keys, has_unlabelled_sideboard } = survey(text, style);
    let mut entries = Entries::new(&default_keys, options)?;
    let mut tally = Tally::default();
    let mut section = if has_unlabelled_sideboard { "Main" } else { "" };
    for judged in judged_lines(text, style) {
        let Judged { number, typed, .. } = judged;
        match judged.line {
            Line::Cards(entry) if has_second_column(entry.name) => {
                return Err(fault(&judged, Cause::SideBySide));
            }
            Line::Cards(mut entry) => {
                if has_unlabelled_sideboard && judged.after_gap && tally.cards > 0 {
                    section = "Sideboard";
                }
                if entry.section.is_empty() {
                    entry.section = section;
                }
                entries.push(number, &entry)?;
            }
            Line::Other => return Err(fault(&judged, Cause::NoQuantity)),
            Line::Section(label) => section = label,
            Line::Label(label) => {
                section = label;
                entries.left_out().add(Why::Title, number, typed);
            }
            Line::Setting => entries.left_out().add(Why::Title, number, typed),
            Line::Footer => entries.left_out().add(Why::Footer, number, typed),
            Line::Total(_) => entries.left_out().add(Why::Total, number, typed),
        }
        tally.see(&judged);
    }
    let mut rows = entries.finish("a deck list");
    rows.notes.extend(tally.note());
    Ok(rows)
}
