//! Deck lists: `4 Lightning Bolt`, `4x Lightning Bolt`, `1 Forest (XLN) 277`, with section labels.

use pileplan::words::count;

use super::columns::{Selection, Sheet};
use super::rows::Rows;
use crate::cards::words::{SAMPLE, lines, share};
use crate::message::{Cause, Error, Place, Result, at};
use crate::options::Options;

const COLUMNS: [&str; 5] = ["Quantity", "Name", "Set", "Number", "Section"];
const SECTIONS: [&str; 26] = [
    "about",
    "artifact",
    "battle",
    "commander",
    "companion",
    "considering",
    "creature",
    "deck",
    "enchantment",
    "energy",
    "extra",
    "extra deck",
    "instant",
    "land",
    "main",
    "main deck",
    "mainboard",
    "maybeboard",
    "planeswalker",
    "pokémon",
    "side",
    "sideboard",
    "sorcerie",
    "spell",
    "token",
    "trainer",
];

enum Line<'a> {
    /// The quantity, the name, the set and the number.
    Cards([&'a str; 4]),
    Section(&'a str),
    Other,
}

fn parse(line: &str) -> Line<'_> {
    let entry = line.strip_prefix("SB:").map_or(line, str::trim_start);
    if let Some((quantity, name)) = entry.split_once(char::is_whitespace) {
        let digits = quantity.strip_suffix(['x', 'X', '×']).unwrap_or(quantity);
        if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
            let name = name.trim_start();
            let [name, set, number] = printing(name.strip_prefix("x ").unwrap_or(name));
            return Line::Cards([digits, name, set, number]);
        }
    }
    let is_count = |letter: char| letter.is_ascii_digit() || " ():".contains(letter);
    let label = line
        .trim_start_matches(['/', '#', '[', ' '])
        .trim_end_matches(']')
        .trim_end_matches(is_count);
    let folded = label.to_lowercase();
    let is_known =
        |name: &str| SECTIONS.contains(&name) || name == "sorcery" || name == "total card";
    let has_size = line
        .strip_prefix(label)
        .is_some_and(|size| size.trim_start().starts_with('(') && size.ends_with(')'));
    if line.starts_with(['/', '#'])
        || line.ends_with(':')
        || is_known(&folded)
        || folded.strip_suffix('s').is_some_and(is_known)
        || has_size
    {
        Line::Section(label)
    } else {
        Line::Other
    }
}

/// Splits `Forest (XLN) 277 *F*` into the name, the set and the number.
fn printing(text: &str) -> [&str; 3] {
    let text = ["*F*", "*E*"]
        .iter()
        .find_map(|finish| text.strip_suffix(finish))
        .unwrap_or(text)
        .trim_end();
    let split = |(open, close): (&str, char)| {
        let (name, rest) = text.rsplit_once(open)?;
        let (set, number) = rest.split_once(close)?;
        let is_code =
            (2..=6).contains(&set.len()) && set.bytes().all(|byte| byte.is_ascii_alphanumeric());
        (is_code && !number.trim().contains(' ')).then(|| [name.trim_end(), set, number.trim()])
    };
    [(" (", ')'), (" [", ']')].into_iter().find_map(split).unwrap_or([text, "", ""])
}

/// Each line that is not blank, with its number. The Arena app names the deck in an `About` section.
fn parsed(text: &str) -> impl Iterator<Item = (usize, &str, Line<'_>)> {
    let mut about = false;
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty()).filter_map(
        move |(number, line)| {
            let is_title =
                std::mem::replace(&mut about, line == "About") && line.starts_with("Name ");
            (!is_title).then(|| (number, line, parse(line)))
        },
    )
}

/// Whether the first lines are all cards or section labels, and some are cards.
pub(super) fn fits(text: &str) -> bool {
    let first = || parsed(text).take(SAMPLE).map(|(_, _, line)| line);
    first().any(|line| matches!(line, Line::Cards(_)))
        && !first().any(|line| matches!(line, Line::Other))
}

/// Whether one line that [`fits`] is a quantity and a name, rather than several cards.
pub(super) fn is_unmistakable(text: &str) -> bool {
    let is_word =
        |word: &str| word.len() > 1 && !word.contains(|letter: char| letter.is_ascii_digit());
    parsed(text).any(|(_, _, line)| matches!(line, Line::Cards([_, name, ..]) if name.split_whitespace().all(is_word)))
}

/// What is wrong with the text as a deck list, if at least half of it looks like one.
pub(super) fn near_miss(text: &str) -> Option<Error> {
    let likely = share(lines(text), |line| matches!(parse(line), Line::Cards(_))) >= 0.5;
    likely.then(|| read(text, &Options::default()).err()).flatten()
}

pub(super) fn read(text: &str, options: &Options) -> Result<Rows> {
    let has_printings = parsed(text)
        .any(|(_, _, line)| matches!(line, Line::Cards([_, _, set, _]) if !set.is_empty()));
    let by =
        options.by.as_deref().unwrap_or(if has_printings { "name,set,number" } else { "name" });
    let mut sheet = Sheet::new(Selection::new(&COLUMNS, Some(by), options)?);
    let mut section = "";
    for (number, typed, line) in parsed(text) {
        match line {
            Line::Cards(cells) => {
                let cell = |column: usize| cells.get(column).copied().unwrap_or(section);
                sheet.push(number, cell).map_err(at(Place::Line(number)))?;
            }
            Line::Section(label) => section = label,
            Line::Other => {
                return Err(Error::new(Cause::NoQuantity(typed.to_owned())).at(Place::Line(number)));
            }
        }
    }
    let mut rows = sheet.finish();
    rows.understood = format!(" in a deck list of {}, by {by}", count(rows.len(), "line"));
    Ok(rows)
}
