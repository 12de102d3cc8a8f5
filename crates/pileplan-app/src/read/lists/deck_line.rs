//! What one line of a deck list is, judged by itself.

use super::deck_words::{is_section, is_total};
use super::entry::Entry;
use super::printing::{self, Unbracketed, is_code};
use crate::cards::words::{TIMES, is_digits};
use crate::read::keys::dates;

/// A section of one card, which may follow on the same line.
const LEADERS: [&str; 3] = ["commander", "companion", "leader"];
/// `XMage` keeps these beside the cards.
const SETTINGS: [&str; 3] = ["NAME:", "AUTHOR:", "LAYOUT "];
/// A name that follows `4x` with no space has at least this many bytes, unlike the size `2xl`.
const SHORTEST_JOINED: usize = 3;
const BULLETS: [&str; 3] = ["* ", "- ", "• "];
/// Starts the line of a card that is in the sideboard.
const SIDEBOARD_MARK: &str = "SB:";

/// How a list is written, where one line cannot tell.
#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    pub(super) count_at: CountAt,
    pub(super) unbracketed: Unbracketed,
}

/// Where to look first for a quantity. `1996 World Champion x2` has a number at each end.
#[derive(Clone, Copy, Default)]
pub(super) enum CountAt {
    #[default]
    Start,
    End,
}

#[derive(Clone, Copy)]
pub(super) enum Line<'a> {
    Cards(Entry<'a>),
    /// A section that is known by name.
    Section(&'a str),
    /// A comment or a label of the user's own, which also starts a section.
    Label(&'a str),
    /// The number of cards that the list says it has.
    Total(usize),
    /// What an app keeps beside the cards, such as the deck's name.
    Setting,
    /// Text below the last card, such as where the list came from.
    Footer,
    /// Text with no quantity.
    Other,
}

/// A quantity and the text that it counts.
#[derive(Clone, Copy)]
pub(super) struct Counted<'a> {
    pub(super) digits: &'a str,
    pub(super) text: &'a str,
    /// Whether an x shows that the number is a quantity.
    pub(super) is_marked: bool,
}

/// `4 Shock`, `4x Shock`, `4 x Shock`, `4xShock`, `4《ショック》`, `x4 Shock` or `(4) Shock`.
pub(super) fn count_first(line: &str) -> Option<Counted<'_>> {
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
pub(super) fn count_last(line: &str) -> Option<Counted<'_>> {
    let (before, last) = line.rsplit_once(' ').unwrap_or(("", line));
    let word = last.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(last);
    // Each way to cut the line into a card and a quantity.
    let cuts = [
        // `Shock x4`
        word.strip_prefix(TIMES).map(|digits| (before, digits)),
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
            let text = text.trim_end_matches([' ', '-', '–', ':', ',']);
            return Some(Counted { digits, text, is_marked: true });
        }
    }
    None
}

/// The line without a bullet or a sideboard's mark.
pub(super) fn unbulleted(line: &str) -> &str {
    let after_bullet = || BULLETS.iter().find_map(|bullet| line.strip_prefix(bullet));
    line.strip_prefix(SIDEBOARD_MARK).or_else(after_bullet).unwrap_or(line).trim_start()
}

/// The quantity at either end of a line that is no comment.
pub(super) fn counted(line: &str, count_at: CountAt) -> Option<Counted<'_>> {
    if line.starts_with(['/', '#']) {
        return None;
    }
    let line = unbulleted(line);
    match count_at {
        CountAt::Start => count_first(line).or_else(|| count_last(line)),
        CountAt::End => count_last(line).or_else(|| count_first(line)),
    }
}

pub(super) fn parse(line: &str, style: Style) -> Line<'_> {
    if SETTINGS.iter().any(|setting| line.starts_with(setting)) {
        return Line::Setting;
    }
    let Some(Counted { digits, text, .. }) = counted(line, style.count_at) else {
        return as_label(line).or_else(|| as_leader(line, style)).unwrap_or(Line::Other);
    };
    // As in `60 cards`, or `60 cards, 24 unique`.
    if let Ok(total) = digits.parse()
        && is_total(text.split(',').next().unwrap_or(text))
    {
        return Line::Total(total);
    }
    let mut entry = printing::describe(text, style.unbracketed);
    entry.quantity = digits;
    if line.starts_with(SIDEBOARD_MARK) {
        entry.section = "Sideboard";
    }
    Line::Cards(entry)
}

/// A line such as `Total: 60`, `== Lands (24) ==` or `// Burn`.
fn as_label(line: &str) -> Option<Line<'_>> {
    // A label may be decorated, and have the size of its section after it.
    let from_label = line.trim_start_matches(['/', '#', '[', '*', '=', ' ']);
    let label = from_label.trim_end_matches(|letter: char| {
        letter.is_ascii_digit() || " ():：-–[]*=".contains(letter)
    });
    let ending = &from_label[label.len()..];
    let size = ending.trim_matches(|letter: char| !letter.is_ascii_digit());
    if let Ok(total) = size.parse()
        && is_total(label)
    {
        return Some(Line::Total(total));
    }
    if is_section(label) {
        return Some(Line::Section(label));
    }
    let is_decorated = line.starts_with(['/', '#', '*', '='])
        || line.ends_with(':')
        || line == format!("[{label}]");
    let has_size_in_brackets = ending.trim_start().starts_with('(') && ending.ends_with(')');
    (is_decorated || has_size_in_brackets).then_some(Line::Label(label))
}

/// A section and its one card on the same line: `Commander: Krenko, Mob Boss`.
fn as_leader(line: &str, style: Style) -> Option<Line<'_>> {
    let (section, card) = line.split_once(": ")?;
    if !LEADERS.contains(&section.to_lowercase().as_str()) {
        return None;
    }
    let (quantity, text) = match count_first(card) {
        Some(counted) => (counted.digits, counted.text),
        None => ("1", card),
    };
    Some(Line::Cards(Entry { quantity, section, ..printing::describe(text, style.unbracketed) }))
}
