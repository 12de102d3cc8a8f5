//! The parts of one line of a deck list.

use super::printing::{self, Entry, Unbracketed, is_code};
use crate::cards::words::{TIMES, is_digits};
use crate::read::order::dates;

/// A section of one card, which may follow on the same line.
const LEADERS: [&str; 3] = ["commander", "companion", "leader"];
/// A name that follows `4x` with no space has at least this many bytes, unlike the size `2xl`.
const SHORTEST_JOINED: usize = 3;
/// What may stand between a name and its quantity, as in `Shock - 4`.
const BEFORE_A_COUNT: [char; 5] = [' ', '-', '–', ':', ','];
const BULLETS: [&str; 3] = ["* ", "- ", "• "];
/// What stands before a card in a checklist, if its owner has it, and if not.
const TICKS: [&str; 7] = ["☑", "☒", "✓", "✔", "✅", "[x]", "[X]"];
pub const EMPTY_BOXES: [&str; 2] = ["☐", "[ ]"];
/// Starts the line of a card that is in the sideboard.
const SIDEBOARD_MARK: &str = "SB:";

/// How a list is written, where one line cannot tell.
#[derive(Clone, Copy, Default)]
pub struct Style {
    /// Where to look first for a quantity. `1996 World Champion x2` has a number at each end.
    pub counts_last: bool,
    /// Whether a number at the end of a line is a quantity, though no x says so.
    pub has_bare_counts_last: bool,
    pub unbracketed: Unbracketed,
    /// Whether each line is a passcode, as in a Yu-Gi-Oh! .ydk file.
    pub has_passcodes: bool,
}

/// A quantity and the text that it counts.
#[derive(Clone, Copy)]
pub struct Counted<'a> {
    pub digits: &'a str,
    pub text: &'a str,
    /// Whether an x shows that the number is a quantity.
    pub is_marked: bool,
}

/// `4 Shock`, `4x Shock`, `4 x Shock`, `4xShock`, `4《ショック》`, `x4 Shock` or `(4) Shock`.
pub fn count_first(line: &str) -> Option<Counted<'_>> {
    if let Some((digits, text)) = line.strip_prefix('(').and_then(|rest| rest.split_once(") ")) {
        let counted = Counted { digits, text: text.trim_start(), is_marked: false };
        return is_digits(digits).then_some(counted);
    }
    let from_digits = line.strip_prefix(['x', '×']).unwrap_or(line);
    let has_x_before = from_digits.len() < line.len();
    let end_of_digits = from_digits.find(|letter: char| !letter.is_ascii_digit())?;
    let (digits, rest) = from_digits.split_at(end_of_digits);
    if digits.is_empty() || dates::starts_with_its_day(line) {
        return None;
    }
    let marked = after_count_mark(rest);
    let text = marked.or_else(|| rest.strip_prefix(' '))?.trim_start();
    let is_marked = marked.is_some() || has_x_before;
    (!text.is_empty()).then_some(Counted { digits, text, is_marked })
}

/// The name in what follows a number, if a sign there shows that the number is a quantity.
fn after_count_mark(rest: &str) -> Option<&str> {
    if let Some(name) = rest.strip_prefix(TIMES) {
        // `4XShock` has a quantity, but the X in `4Xenagos` is part of a word.
        let may_start_name =
            if rest.starts_with('X') { char::is_uppercase } else { char::is_alphabetic };
        let is_joined_name = name.len() >= SHORTEST_JOINED && name.starts_with(may_start_name);
        return (name.starts_with(' ') || is_joined_name).then_some(name);
    }
    // Japanese counts cards with 枚, and puts their names in 《》.
    if rest.starts_with(['枚', '《']) {
        return Some(rest.trim_start_matches('枚'));
    }
    let after_space = rest.strip_prefix(' ')?.trim_start();
    after_space.strip_prefix("x ").or_else(|| after_space.strip_prefix("× "))
}

/// `Shock x4`, `Shock x 4`, `Shock (x4)`, `Shock 4x`, `稲妻×4` or `BT11-005 Koromon 4`.
pub fn count_last(line: &str) -> Option<Counted<'_>> {
    let (before, last) = line.rsplit_once(' ').unwrap_or(("", line));
    let word = last.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(last);
    // Each way to cut the line into a card and a quantity.
    let cuts = [
        // `Shock x4`
        word.strip_prefix(['x', '×']).map(|digits| (before, digits)),
        // `Shock 4x`
        word.strip_suffix(['x', '×']).map(|digits| (before, digits)),
        // `Shock x 4`
        before.strip_suffix(" x").map(|text| (text, last)),
        // `稲妻×4`
        line.rsplit_once('×').map(|(text, digits)| (text, digits.trim())),
        // `BT11-005 Koromon 4`
        before.split(' ').any(is_code).then_some((before, last)),
    ];
    for (text, digits) in cuts.into_iter().flatten() {
        if is_digits(digits) && !text.trim().is_empty() {
            let text = text.trim_end_matches(BEFORE_A_COUNT);
            return Some(Counted { digits, text, is_marked: true });
        }
    }
    None
}

/// `Shock 4`, `Shock - 4`, `Shock (4)` or `Shock X4`, which are just like `Rocky 2` and `BMW X5`.
pub fn bare_count_last(line: &str) -> Option<Counted<'_>> {
    let (before, last) = line.rsplit_once(' ')?;
    let digits = last.trim_matches(['(', ')', 'X']);
    let text = before.trim_end_matches(BEFORE_A_COUNT);
    is_digits(digits).then_some(Counted { digits, text, is_marked: false })
}

/// The line without its bullet, its tick, its sideboard's mark, or its number as in `1. Elf`.
pub fn unmarked(line: &str) -> &str {
    let line = without_bullet(line);
    let mut marks = TICKS.iter().chain(&EMPTY_BOXES).chain(&[SIDEBOARD_MARK]);
    let after_number = || {
        let rest = line.trim_start_matches(|letter: char| letter.is_ascii_digit());
        rest.strip_prefix(". ")
            .or_else(|| rest.strip_prefix(") "))
            .filter(|_| rest.len() < line.len())
    };
    marks
        .find_map(|mark| line.strip_prefix(mark))
        .or_else(after_number)
        .unwrap_or(line)
        .trim_start()
}

pub fn without_bullet(line: &str) -> &str {
    BULLETS.iter().find_map(|bullet| line.strip_prefix(bullet)).unwrap_or(line)
}

/// The quantity at either end of a line that is no comment.
pub fn counted(line: &str, style: Style) -> Option<Counted<'_>> {
    if line.starts_with(['/', '#']) {
        return None;
    }
    let line = unmarked(line);
    if let Some((_, card)) = leader(line) {
        return count_first(card).or(Some(Counted { digits: "1", text: card, is_marked: true }));
    }
    let found = if style.counts_last {
        count_last(line).or_else(|| count_first(line))
    } else {
        count_first(line).or_else(|| count_last(line))
    };
    found.or_else(|| bare_count_last(line).filter(|_| style.has_bare_counts_last))
}

/// A section and its one card on the same line: `Commander: Krenko, Mob Boss`.
fn leader(line: &str) -> Option<(&str, &str)> {
    let (section, card) = line.split_once(": ")?;
    let is_leader = LEADERS.iter().any(|leader| leader.eq_ignore_ascii_case(section));
    (is_leader && !is_digits(card)).then_some((section, card))
}

/// The card on a line. Its quantity is empty if the line has none.
pub fn entry(line: &str, style: Style) -> Entry<'_> {
    let (quantity, text) = match counted(line, style) {
        Some(Counted { digits, text, .. }) => (digits, text),
        None => ("", unmarked(line)),
    };
    let own_section = leader(line).map_or("", |(section, _)| section);
    let section = if line.starts_with(SIDEBOARD_MARK) { "Sideboard" } else { own_section };
    Entry { quantity, section, ..printing::describe(text, style.unbracketed) }
}

/// A label without its decoration and its size, and that size: `== Lands (24) ==` gives `Lands`, 24.
pub fn label(line: &str) -> (&str, Option<usize>) {
    let from_label = line.trim_start_matches(['/', '#', '!', '[', '*', '=', ' ']);
    let label = from_label.trim_end_matches(|letter: char| {
        letter.is_ascii_digit() || " ():：-–[]*=".contains(letter)
    });
    let size = from_label[label.len()..].trim_matches(|letter: char| !letter.is_ascii_digit());
    (label, size.parse().ok())
}

/// The digits that start a line of a .ydk file. Some programs put the card's name in a comment after them.
pub fn passcode(line: &str) -> Option<&str> {
    let code = line.split(['#', '-']).next()?.trim();
    is_digits(code).then_some(code)
}
