//! A range in place of a list: `1-792`, `US1-US330`, `US1-330`, or `A-Z` for names that nobody listed.

use std::ops::RangeInclusive;

use pileplan::MAX_CARDS;

use crate::cards::labels::Labels;
use crate::cards::words::{is_digits, words};
use crate::message::{Cause, Limit, Result};

/// No range such as `1 to 792` takes more bytes, so a longer file is not searched for one.
const LONGEST: usize = 100;
/// What may stand between the ends of a range.
const JOINTS: [&str; 4] = ["-", "–", "..", "to"];
/// What may stand before it, in this order.
const OPENINGS: [&str; 2] = ["cards ", "numbered "];

pub enum Range {
    Numbers(Numbers),
    /// Capitals, as they were written. So Z-A starts with Z.
    Letters(RangeInclusive<char>),
}

/// Cards with consecutive numbers.
pub struct Numbers {
    /// As "US" in US1. It may be empty.
    pub prefix: String,
    /// The fewest digits that a number is written with: 3 in LOB-001.
    width: usize,
    pub values: RangeInclusive<u64>,
    /// Whether the highest was written first, as in 330-1.
    pub is_backwards: bool,
}

impl Range {
    /// If an order of values is only a range, as in `number=1-280`.
    pub fn of_order(values: &[String]) -> Option<Self> {
        if let [only] = values { Self::parse(only.as_bytes()) } else { None }
    }

    pub fn is_backwards(&self) -> bool {
        match self {
            Self::Numbers(numbers) => numbers.is_backwards,
            Self::Letters(letters) => letters.start() > letters.end(),
        }
    }

    /// If the whole of `bytes` is a range. Its ends may come in either order.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        if bytes.len() > LONGEST {
            return None;
        }
        let mut text = str::from_utf8(bytes).ok()?.trim_matches(['\u{feff}', ' ', '\r', '\n']);
        for opening in OPENINGS {
            if let Some((start, rest)) = text.split_at_checked(opening.len())
                && start.eq_ignore_ascii_case(opening)
            {
                text = rest.trim_start();
            }
        }
        // A prefix may hold a joint too, as in LOB-001-LOB-126, so each one is tried.
        let lowercase = text.to_ascii_lowercase();
        let mut joints = JOINTS.iter().flat_map(|joint| lowercase.match_indices(joint));
        joints.find_map(|(at, joint)| {
            let first = text[..at].trim();
            let last = text[at + joint.len()..].trim();
            let numbers = Numbers::between(first, last).map(Self::Numbers);
            numbers.or_else(|| letters_between(first, last, joint, text).map(Self::Letters))
        })
    }
}

impl Numbers {
    fn between(first: &str, last: &str) -> Option<Self> {
        let (prefix, first_digits) = prefix_and_digits(first);
        let (last_prefix, last_digits) = prefix_and_digits(last);
        // 1.5-1.9 has no prefix but decimals, and commas and line breaks make a list.
        let is_code = prefix.contains(|sign: char| sign.is_alphabetic() || sign == '#')
            && !prefix.contains(|sign: char| sign == ',' || sign.is_control());
        let first: u64 = first_digits.parse().ok()?;
        let last: u64 = last_digits.parse().ok()?;
        // US1-330 gives its prefix once. The code OP01-001 does not rise, and OP01-097 has a zero.
        let is_prefix_implied =
            last_prefix.is_empty() && first < last && !last_digits.starts_with('0');
        let has_one_prefix = prefix.eq_ignore_ascii_case(last_prefix) || is_prefix_implied;
        if !has_one_prefix || !(prefix.is_empty() || is_code) {
            return None;
        }
        let lowest_digits = if first <= last { first_digits } else { last_digits };
        Some(Self {
            prefix: prefix.to_owned(),
            width: if is_code { lowest_digits.len() } else { 0 },
            values: first.min(last)..=first.max(last),
            is_backwards: first > last,
        })
    }

    /// Adds the cards, in the order that the range was written.
    fn spell_out(&self, cards: &mut Labels) -> Result<()> {
        let Self { prefix, width, values, is_backwards } = self;
        let more = values.end() - values.start();
        if more >= MAX_CARDS.saturating_sub(cards.len()) as u64 {
            return Err(Cause::PastLimit(Limit::Cards).into());
        }
        if (prefix.len() + width) as u64 * more > Limit::BYTES as u64 {
            return Err(Cause::PastLimit(Limit::Names).into());
        }
        for index in 0..=more {
            let number = if *is_backwards { values.end() - index } else { values.start() + index };
            cards.push(&format!("{prefix}{number:0width$}"));
        }
        Ok(())
    }
}

/// The cards of one range, of several among single numbers as in `1-20 25`, or of a lone number N,
/// which stands for 1 to N.
pub fn read(text: &str) -> Result<Labels> {
    let text = text.trim();
    let whole = if is_digits(text) { &format!("1-{text}") } else { text };
    let is_one_range = Range::parse(whole.as_bytes()).is_some();
    let mut cards = Labels::default();
    for item in if is_one_range { vec![whole] } else { words(text).take(MAX_CARDS).collect() } {
        match Range::parse(item.as_bytes()) {
            Some(Range::Numbers(numbers)) => numbers.spell_out(&mut cards)?,
            Some(Range::Letters(_)) => return Err(Cause::LettersAsList.into()),
            None if is_digits(item) => cards.push(item),
            None => return Err(Cause::NoRange(item.to_owned()).into()),
        }
    }
    Ok(cards)
}

/// "US" and "330" for US330.
fn prefix_and_digits(end: &str) -> (&str, &str) {
    end.split_at(end.trim_end_matches(|sign: char| sign.is_ascii_digit()).len())
}

/// The ends are those of `text`, on each side of `joint`.
fn letters_between(
    first: &str,
    last: &str,
    joint: &str,
    text: &str,
) -> Option<RangeInclusive<char>> {
    // "Atom" is a card, and not A to M.
    if joint == "to" && !text.contains(' ') {
        return None;
    }
    let capital = |end: &str| {
        let letter: char = end.parse().ok()?;
        letter.is_ascii_alphabetic().then(|| letter.to_ascii_uppercase())
    };
    let first = capital(first)?;
    let last = capital(last)?;
    Some(first..=last)
}
