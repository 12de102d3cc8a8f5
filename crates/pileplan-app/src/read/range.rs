//! A range in place of a list: `1-792`, `US1-US330`, or `A-Z` for names that nobody listed.

use std::fmt::Write as _;
use std::ops::RangeInclusive;

use pileplan::MAX_CARDS;

use crate::message::{Cause, Limit, Result};

/// No range such as `1 to 792` takes more bytes, so a longer file is not searched for one.
const LONGEST: usize = 100;
/// What may stand between the ends of a range.
const JOINTS: [&str; 4] = ["-", "–", "..", "to"];
/// What may stand before it, in this order.
const OPENINGS: [&str; 2] = ["cards ", "numbered "];

pub(super) enum Range {
    Numbers(Numbers),
    /// Capitals, as they were written. So Z-A starts with Z.
    Letters(RangeInclusive<char>),
}

/// Cards with consecutive numbers.
pub(super) struct Numbers {
    /// As "US" in US1. It may be empty.
    prefix: String,
    /// The fewest digits that a number is written with: 3 in LOB-001.
    width: usize,
    values: RangeInclusive<u64>,
    /// Whether the highest was written first, as in 330-1.
    pub(super) is_backwards: bool,
}

impl Range {
    /// If the whole of `bytes` is a range. Its ends may come in either order.
    pub(super) fn parse(bytes: &[u8]) -> Option<Self> {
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
        if !prefix.eq_ignore_ascii_case(last_prefix) || !(prefix.is_empty() || is_code) {
            return None;
        }
        let first: u64 = first_digits.parse().ok()?;
        let last: u64 = last_digits.parse().ok()?;
        let lowest_digits = if first <= last { first_digits } else { last_digits };
        Some(Self {
            prefix: prefix.to_owned(),
            width: if is_code { lowest_digits.len() } else { 0 },
            values: first.min(last)..=first.max(last),
            is_backwards: first > last,
        })
    }

    pub(super) fn has_prefix(&self) -> bool {
        !self.prefix.is_empty()
    }

    /// The same cards, lowest first.
    pub(super) fn ascending(self) -> Self {
        Self { is_backwards: false, ..self }
    }

    /// A line for each card, in the order that the range was written.
    pub(super) fn lines(&self) -> Result<String> {
        let Self { prefix, width, values, is_backwards } = self;
        if values.end() - values.start() >= MAX_CARDS as u64 {
            return Err(Cause::PastLimit(Limit::Cards).into());
        }
        let mut text = String::new();
        for index in 0..=values.end() - values.start() {
            let number = if *is_backwards { values.end() - index } else { values.start() + index };
            let _ = writeln!(text, "{prefix}{number:0width$}");
            if text.len() > Limit::BYTES {
                return Err(Cause::PastLimit(Limit::Names).into());
            }
        }
        Ok(text)
    }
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
