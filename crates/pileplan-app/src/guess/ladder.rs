//! A column's values in thin slices, such as "Sc to Sd". A pile takes a run of them.

use std::ops::{Not, Range, RangeInclusive};

use serde::Serialize;

use super::surnames::STARTS;
use crate::cards::guess::{GuessedColumn, Like, Values};
use crate::cards::words::plain;

/// `Sc:40 Se:9` means that 40 words start with Sc or Sd. They are counted in the American word list of
/// Kevin Atkinson's SCOWL, without names, and without words that end in s, ed, ing or ly. Each has 1 added.
const WORDS: &str = include_str!("words.txt");
/// A value that is not listed is expected once among this many.
const ONE_STRAY_IN: u64 = 50;
/// About one set in twenty has a code that starts with a digit. A pair of letters weighs 1.
const CODES_WITH_A_DIGIT: u64 = 36;
/// The numbers of a set's cards, and the weight of each. Few sets go far beyond 300.
const CARD_NUMBERS: [(RangeInclusive<u64>, u64); 3] =
    [(1..=300, 30), (301..=400, 6), (401..=999, 1)];
/// A longer range of numbers is sliced by tens, or by hundreds, and so on.
const MOST_NUMBERS: u64 = 2_000;
/// A million is no easier to read than a hundred thousand.
const MOST_ZEROS: u64 = 5;

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Ladder {
    pub column: String,
    pub(super) is_text: bool,
    descending: bool,
    /// In the wanted order.
    pub(super) slices: Vec<Slice>,
}

#[derive(Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(super) struct Slice {
    /// Its ends. One that is empty is open.
    low: String,
    high: String,
    /// How common it is, beside the others. It is never 0.
    pub(super) weight: u64,
    /// How hard it is to read a label that starts here: 2 for each further letter or digit.
    pub(super) awkwardness: u64,
    /// Whether it is no part of a range, so that a label must name it. `low` is then its name.
    #[serde(default, skip_serializing_if = "Not::not")]
    is_named: bool,
    /// Whether all its cards tie in this column.
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) is_one_value: bool,
}

impl Ladder {
    /// `column` must be valid.
    pub(super) fn new(GuessedColumn { column, descending, values }: &GuessedColumn) -> Self {
        let (mut slices, strays) = match values {
            Values::Listed { values } => (listed(values), Some("any other")),
            Values::Numbers { range, prefix, exact } => {
                (numbers(range.as_ref(), &plain(prefix), *exact), Some("no number"))
            }
            Values::Text { like, letters } => (text(*like, letters.as_ref()), None),
        };
        if *descending {
            // The cut between two slices is the same in either direction.
            let cuts: Vec<u64> = slices.iter().skip(1).map(|slice| slice.awkwardness).collect();
            slices.iter_mut().zip(cuts).for_each(|(slice, cut)| slice.awkwardness = cut);
            slices.reverse();
        }
        // As with a list, these go last in either direction.
        let weight = slices.iter().map(|slice| slice.weight).sum::<u64>().div_ceil(ONE_STRAY_IN);
        slices.extend(strays.map(|name| named(name, weight)));
        let is_text = matches!(values, Values::Text { .. });
        Self { column: plain(column).into_owned(), is_text, descending: *descending, slices }
    }

    pub(super) fn all(&self) -> Range<usize> {
        0..self.slices.len()
    }

    pub(super) fn weight(&self, run: Range<usize>) -> u64 {
        self.slices[run].iter().map(|slice| slice.weight).sum()
    }

    /// As "Sc to Sh", "red, green" or "250 and up, no number".
    pub(super) fn label(&self, run: &Range<usize>) -> String {
        let parts = self.slices[run.clone()].chunk_by(|one, next| !one.is_named && !next.is_named);
        parts.map(|part| self.range(part)).collect::<Vec<_>>().join(", ")
    }

    /// The lowest and the highest value that `run` takes. An open end is empty.
    pub(super) fn ends(&self, run: &Range<usize>) -> [String; 2] {
        self.ends_of(&self.slices[run.clone()])
    }

    fn ends_of(&self, slices: &[Slice]) -> [String; 2] {
        let (first, last) = (&slices[0], &slices[slices.len() - 1]);
        let (lowest, highest) = if self.descending { (last, first) } else { (first, last) };
        [lowest.low.clone(), highest.high.clone()]
    }

    fn range(&self, slices: &[Slice]) -> String {
        let [mut low, mut high] = self.ends_of(slices);
        // "H to Hh" becomes "Ha to Hh", and "Si to S" becomes "Si to Sz".
        while self.is_text && low != high && high.starts_with(&low) {
            low.push('a');
        }
        while self.is_text && low != high && low.starts_with(&high) {
            high.push('z');
        }
        match (low.as_str(), high.as_str()) {
            ("", "") => "any number".to_owned(),
            ("", _) => format!("up to {high}"),
            (_, "") => format!("{low} and up"),
            _ if low == high => low,
            _ => format!("{low} to {high}"),
        }
    }
}

fn named(name: &str, weight: u64) -> Slice {
    let name = plain(name).into_owned();
    Slice { low: name.clone(), high: name, weight, is_named: true, ..Slice::default() }
}

fn listed(values: &[(String, u16)]) -> Vec<Slice> {
    let slice = |(name, weight): &(String, u16)| named(name, u64::from(*weight));
    values.iter().map(|value| Slice { is_one_value: true, ..slice(value) }).collect()
}

/// The first and the last slice are open, so a range that was a little off loses no card.
fn numbers(range: Option<&RangeInclusive<u32>>, prefix: &str, exact: bool) -> Vec<Slice> {
    let given = range.map(|range| [(u64::from(*range.start())..=u64::from(*range.end()), 1)]);
    let mut slices = Vec::new();
    for (numbers, weight) in given.as_ref().map_or(&CARD_NUMBERS[..], |given| given) {
        let mut width = 1;
        while (numbers.end() - numbers.start()) / width > MOST_NUMBERS {
            width *= 10;
        }
        for low in (numbers.start() / width..=numbers.end() / width).map(|place| place * width) {
            slices.push(Slice {
                low: format!("{prefix}{low}"),
                high: format!("{prefix}{}", low + width - 1),
                weight: *weight,
                awkwardness: awkwardness_of(low),
                is_named: false,
                is_one_value: exact && width == 1,
            });
        }
    }
    if let [first, .., last] = &mut slices[..] {
        first.low.clear();
        last.high.clear();
        (first.is_one_value, last.is_one_value) = (false, false);
    }
    slices
}

/// 200 is easier than 250, and that than 240, 245 and 243.
fn awkwardness_of(mut number: u64) -> u64 {
    let mut zeros = 0;
    while zeros < MOST_ZEROS && number.is_multiple_of(10) {
        number /= 10;
        zeros += 1;
    }
    2 * (1 + MOST_ZEROS - zeros) - u64::from(number.is_multiple_of(5))
}

fn text(like: Like, letters: Option<&RangeInclusive<char>>) -> Vec<Slice> {
    let starts = starts(like);
    let mut slices = Vec::new();
    if letters.is_none() {
        slices.push(named("0–9", if like == Like::Codes { CODES_WITH_A_DIGIT } else { 1 }));
    }
    for (index, (start, weight)) in starts.iter().enumerate() {
        if letters.is_none_or(|letters| start.starts_with(|first| letters.contains(&first))) {
            slices.push(Slice {
                low: start.clone(),
                high: starts.get(index + 1).map_or("Z".to_owned(), |(next, _)| just_before(next)),
                weight: *weight,
                awkwardness: 2 * (start.len() as u64 - 1),
                ..Slice::default()
            });
        }
    }
    slices
}

/// Where each slice of the alphabet starts, and its weight.
fn starts(like: Like) -> Vec<(String, u64)> {
    match like {
        Like::Surnames => {
            STARTS.iter().map(|&(start, people)| (start.to_owned(), people.into())).collect()
        }
        Like::Words => {
            let entries = WORDS.split_whitespace().filter_map(|entry| entry.split_once(':'));
            entries.map(|(start, words)| (start.to_owned(), words.parse().unwrap_or(1))).collect()
        }
        Like::Codes => {
            let after = |first| ('b'..='z').map(move |second| format!("{first}{second}"));
            let pairs =
                ('A'..='Z').flat_map(|first| [first.to_string()].into_iter().chain(after(first)));
            pairs.map(|start| (start, 1)).collect()
        }
    }
}

/// "Sh" for "Si", and "R" for "S". No start but the very first ends in an a.
fn just_before(start: &str) -> String {
    let mut letters = start.to_owned();
    if let Some(last) = letters.pop() {
        letters.push(char::from(last as u8 - 1));
    }
    letters
}

#[cfg(test)]
mod tests {
    use super::{Like, starts};

    #[test]
    fn the_starts_are_in_order_and_every_letter_begins_a_slice() {
        for like in [Like::Words, Like::Surnames, Like::Codes] {
            let (starts, weights): (Vec<String>, Vec<u64>) = starts(like).into_iter().unzip();
            assert!(starts.is_sorted_by(|one, next| one < next));
            assert!(('A'..='Z').all(|letter| starts.contains(&letter.to_string())));
            assert!(!starts.iter().any(|start| start.ends_with('a')) && !weights.contains(&0));
        }
    }
}
