//! What one line of a deck list is, judged by itself.

use super::entry::Entry;
use super::printing::{self, Bare, is_code};
use crate::cards::words::{TIMES, is_digits};

/// Section labels in the singular: those of Magic in Arena's languages, and of other games.
const SECTIONS: &[&str] = &[
    "about",
    "artifact",
    "attraction",
    "avatar",
    "battle",
    "character",
    "commander",
    "companion",
    "considering",
    "conspiracy",
    "creature",
    "deck",
    "digi-egg",
    "digimon",
    "don",
    "egg",
    "enchantment",
    "energy",
    "event",
    "extra",
    "extra deck",
    "instant",
    "instants and sorc.",
    "land",
    "leader",
    "main",
    "main deck",
    "mainboard",
    "maindeck",
    "maybeboard",
    "metadata",
    "monster",
    "option",
    "other spell",
    "planeswalker",
    "pokemon",
    "pokémon",
    "scheme",
    "side",
    "side deck",
    "sideboard",
    "sorcerie",
    "sorcery",
    "spell",
    "stage",
    "tamer",
    "token",
    "trainer",
    "trainer card",
    "trap",
    "réserve",
    "compagnon",
    "commandant",
    "dresseur",
    "énergie",
    "gefährte",
    "kommandeur",
    "energie",
    "mazo",
    "banquillo",
    "compañero",
    "comandante",
    "entrenador",
    "energía",
    "mazzo",
    "compagno",
    "allenatore",
    "energia",
    "reserva",
    "companheiro",
    "treinador",
    "колода",
    "дополнительная колода",
    "спутник",
    "командир",
    "デッキ",
    "サイドボード",
    "相棒",
    "統率者",
    "덱",
    "사이드보드",
    "단짝",
    "커맨더",
    "套牌",
    "备牌",
    "行侣",
    "指挥官",
];
const TOTALS: &[&str] = &[
    "karten",
    "cartes",
    "cartas",
    "carte",
    "kaarten",
    "total",
    "total cards",
    "cards total",
    "cards in total",
    "cards",
    "card count",
    "deck size",
    "total de cartas",
    "total de cartes",
    "karten insgesamt",
    "carte totali",
    "合計",
];
/// A section of one card, which may follow on the same line.
const LEADERS: [&str; 3] = ["commander", "companion", "leader"];
/// `XMage` keeps these beside the cards.
const SETTINGS: [&str; 3] = ["NAME:", "AUTHOR:", "LAYOUT "];
/// A name that follows `4x` with no space has at least this many bytes, unlike the size `2xl`.
const SHORTEST_JOINED: usize = 3;

/// How a list is written, where one line cannot tell.
#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    /// Whether `1996 World Champion x2` is two cards.
    pub(super) count_last: bool,
    pub(super) bare: Bare,
}

pub(super) enum Line<'a> {
    Cards(Entry<'a>),
    /// A section that is known by name.
    Section(&'a str),
    /// A comment or a label of the user's own, which also starts a section.
    Label(&'a str),
    Total(usize),
    Setting,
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

/// `4 Shock`, `4x Shock`, `4 x Shock`, `4xShock`, `4《ショック》` or `x4 Shock`.
pub(super) fn count_first(line: &str) -> Option<Counted<'_>> {
    let unmarked = line.strip_prefix(['x', '×']).unwrap_or(line);
    let (digits, rest) = unmarked
        .split_at(unmarked.find(|letter: char| !letter.is_ascii_digit()).filter(|&end| end > 0)?);
    let is_joined = |name: &&str| {
        let goes_on = if rest.starts_with('X') { char::is_uppercase } else { char::is_alphabetic };
        name.starts_with(' ') || name.len() >= SHORTEST_JOINED && name.starts_with(goes_on)
    };
    let spaced = ["x ", "× "]
        .iter()
        .find_map(|times| rest.strip_prefix(' ')?.trim_start().strip_prefix(times));
    let (text, is_marked) = match rest.strip_prefix(TIMES).filter(is_joined).or(spaced) {
        Some(text) => (text, true),
        None if rest.starts_with(['枚', '《']) => (rest.trim_start_matches('枚'), true),
        None => (rest.strip_prefix(' ')?, unmarked.len() < line.len()),
    };
    let text = text.trim_start();
    (!text.is_empty()).then_some(Counted { digits, text, is_marked })
}

/// `Shock x4`, `Shock x 4`, `Shock (x4)`, `Shock 4x`, `稲妻×4` or `BT11-005 Koromon 4`.
pub(super) fn count_last(line: &str) -> Option<Counted<'_>> {
    let (text, last) = line.rsplit_once(' ').unwrap_or(("", line));
    let word = last.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(last);
    let ways = [
        word.strip_prefix(TIMES).map(|digits| (text, digits)),
        word.strip_suffix(['x', '×']).map(|digits| (text, digits)),
        text.strip_suffix(" x").map(|text| (text, last)),
        line.rsplit_once('×').map(|(text, digits)| (text, digits.trim())),
        text.split(' ').any(is_code).then_some((text, last)),
    ];
    let (text, digits) = ways
        .into_iter()
        .flatten()
        .find(|(text, digits)| is_digits(digits) && !text.trim().is_empty())?;
    Some(Counted {
        digits,
        text: text.trim_end_matches([' ', '-', '–', ':', ',']),
        is_marked: true,
    })
}

/// The line without a bullet or a sideboard's mark, and the section that the mark names.
pub(super) fn unbulleted(line: &str) -> (&str, &'static str) {
    match line.strip_prefix("SB:") {
        Some(rest) => (rest.trim_start(), "Sideboard"),
        None => (
            ["* ", "- ", "• "]
                .iter()
                .find_map(|bullet| line.strip_prefix(bullet))
                .unwrap_or(line)
                .trim_start(),
            "",
        ),
    }
}

pub(super) fn counted(line: &str, count_last_wins: bool) -> Option<Counted<'_>> {
    if line.starts_with(['/', '#']) {
        return None;
    }
    let line = unbulleted(line).0;
    if count_last_wins {
        count_last(line).or_else(|| count_first(line))
    } else {
        count_first(line).or_else(|| count_last(line))
    }
}

pub(super) fn is_section(label: &str) -> bool {
    let folded = label.to_lowercase();
    SECTIONS.contains(&folded.as_str())
        || folded.strip_suffix('s').is_some_and(|singular| SECTIONS.contains(&singular))
}

fn is_total(label: &str) -> bool {
    TOTALS.contains(&label.to_lowercase().as_str())
}

pub(super) fn parse(line: &str, style: Style) -> Line<'_> {
    if SETTINGS.iter().any(|setting| line.starts_with(setting)) {
        return Line::Setting;
    }
    if let Some(Counted { digits, text, .. }) = counted(line, style.count_last) {
        return match digits.parse() {
            Ok(total) if is_total(text) => Line::Total(total),
            _ => Line::Cards(Entry {
                quantity: digits,
                section: unbulleted(line).1,
                ..printing::describe(text, style.bare)
            }),
        };
    }
    // A label may be decorated, and have the size of its section after it.
    let decorated = line.trim_start_matches(['/', '#', '[', '*', '=', ' ']);
    let label = decorated.trim_end_matches(|letter: char| {
        letter.is_ascii_digit() || " ():：-–[]*=".contains(letter)
    });
    let size = &decorated[label.len()..];
    let number = size.trim_matches(|letter: char| !letter.is_ascii_digit()).parse();
    if let Ok(total) = number
        && is_total(label)
    {
        Line::Total(total)
    } else if is_section(label) {
        Line::Section(label)
    } else if line.starts_with(['/', '#', '*', '='])
        || line.ends_with(':')
        || line == format!("[{label}]")
        || size.trim_start().starts_with('(') && size.ends_with(')')
    {
        Line::Label(label)
    } else if let Some((section, card)) = line.split_once(": ")
        && LEADERS.contains(&section.to_lowercase().as_str())
    {
        let (quantity, text) =
            count_first(card).map_or(("1", card), |counted| (counted.digits, counted.text));
        Line::Cards(Entry { quantity, section, ..printing::describe(text, style.bare) })
    } else {
        Line::Other
    }
}
