//! Takes a card's set, number, finish and category out of the text that names it in a deck list.

use super::entry::Entry;

/// Set codes run from `MI` to Forge's `MPS_AKH`.
const SET_LENGTHS: std::ops::RangeInclusive<usize> = 2..=8;
const FINISHES: [(&str, &str); 9] = [
    ("*F*", "foil"),
    ("*E*", "etched"),
    ("(F)", "foil"),
    ("(foil)", "foil"),
    ("(Foil)", "foil"),
    ("[foil]", "foil"),
    ("[FOIL]", "foil"),
    ("*f*", "foil"),
    ("*CMDR*", ""),
];

/// Printings that have no brackets. Part of a name can look like one, so they count only in a list
/// where most lines have them.
#[derive(Clone, Copy, Default)]
pub(super) struct Bare {
    /// Pokémon's `Iono PAL 185`.
    pub(super) set_and_number: bool,
    /// One Piece's and Digimon's `Koromon BT11-005`.
    pub(super) codes: bool,
}

/// Everything but the quantity and the section.
pub(super) fn describe(text: &str, bare: Bare) -> Entry<'_> {
    let mut entry = Entry::default();
    let text = without_remarks(text, &mut entry);
    let printing = in_front(text)
        .or_else(|| between_bars(text))
        .or_else(|| in_brackets(text))
        .or_else(|| set_and_number(text).filter(|_| bare.set_and_number))
        .or_else(|| code(text).filter(|_| bare.codes));
    [entry.name, entry.set, entry.number] = printing.unwrap_or([text, "", ""]);
    entry.name = unlinked(entry.name);
    // MTGGoldfish names a variant in angle brackets, and Forge marks a foil with a plus.
    if let Some((name, _)) = entry.name.strip_suffix('>').and_then(|rest| rest.rsplit_once(" <")) {
        entry.name = name;
    }
    if let Some(name) = entry.name.strip_suffix('+').filter(|_| text.contains('|')) {
        (entry.name, entry.finish) = (name, "foil");
    }
    entry
}

/// A name without the brackets that link it on a forum, or that mark a name in Japanese.
fn unlinked(name: &str) -> &str {
    let pairs = [("[[", "]]"), ("[card]", "[/card]"), ("[c]", "[/c]"), ("《", "》")];
    let inside =
        pairs.iter().find_map(|(open, close)| name.strip_prefix(open)?.strip_suffix(close));
    let linked = || Some(name.strip_prefix('[')?.split_once("](")?.0);
    inside.or_else(linked).unwrap_or(name)
}

/// Moves tags, categories and finishes from the end of `text` into `entry`.
fn without_remarks<'a>(mut text: &'a str, entry: &mut Entry<'a>) -> &'a str {
    // Archidekt's labels lie between carets, and have a colour such as #37d67a.
    if let Some((rest, _)) = text.strip_suffix('^').and_then(|rest| rest.split_once(" ^")) {
        text = rest;
    }
    // Moxfield's tags and Deckstats's comments follow a hash. With a digit, that is a number.
    let is_tag = |&(index, _): &(usize, &str)| {
        !text[index + 2..].starts_with(|letter: char| letter.is_ascii_digit())
    };
    if let Some((index, _)) = text.match_indices(" #").find(is_tag) {
        let first_tag = text[index + 2..].split(" #").next().unwrap_or_default();
        (text, entry.category) = (&text[..index], first_tag.trim_start_matches('!').trim());
    }
    loop {
        text = text.trim_end();
        if let Some((rest, finish)) =
            FINISHES.iter().find_map(|&(mark, finish)| Some((text.strip_suffix(mark)?, finish)))
        {
            text = rest;
            entry.finish = if finish.is_empty() { entry.finish } else { finish };
        } else if let Some((rest, category)) =
            text.strip_suffix(']').and_then(|rest| rest.rsplit_once(" ["))
            && (in_round_brackets(rest)
                || !is_set(category.split([':', '#']).next().unwrap_or_default())
                    && !is_code(category))
        {
            (text, entry.category) = (rest, category.split([',', '{']).next().unwrap_or_default());
        } else {
            return text;
        }
    }
}

/// Whether a set is given in round brackets, so that square ones hold something else.
fn in_round_brackets(text: &str) -> bool {
    text.rsplit_once(" (")
        .and_then(|(_, rest)| rest.split_once(')'))
        .is_some_and(|(set, _)| is_set(set))
}

/// A set code is in one case throughout, where a word such as `Draw` or `Used` has a capital.
fn is_set(text: &str) -> bool {
    let has = |test: fn(&u8) -> bool| text.as_bytes().iter().any(test);
    SET_LENGTHS.contains(&text.len())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && (!has(u8::is_ascii_lowercase) || !has(u8::is_ascii_uppercase) || has(u8::is_ascii_digit))
}

/// `OP07-097`, `P-194`, `LOB-EN001` or `BT5-086_P1`.
pub(super) fn is_code(word: &str) -> bool {
    let Some((set, number)) = word.split_once('-') else { return false };
    let is_capitals =
        |text: &str| text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit());
    let number = number.split(['_', '-']).next().unwrap_or_default();
    set.len() <= *SET_LENGTHS.end()
        && set.contains(|letter: char| letter.is_ascii_uppercase())
        && is_capitals(set)
        && is_capitals(number)
        && number.bytes().filter(u8::is_ascii_digit).count() > 1
}

fn with_code<'a>(name: &'a str, code: &'a str) -> [&'a str; 3] {
    [name.trim(), code.split('-').next().unwrap_or_default(), code]
}

/// `[ONE:26] Abrade` from `XMage`, `[ONE#26] Abrade` from Deckstats, or `[ONE] Abrade`.
fn in_front(text: &str) -> Option<[&str; 3]> {
    let (printing, name) = text.strip_prefix('[')?.split_once("] ")?;
    let (set, number) = printing.split_once([':', '#']).unwrap_or((printing, ""));
    (set.is_empty() || is_set(set)).then(|| [name.trim(), set, number])
}

/// Forge's `Shock|M21|1`, where the number picks a picture, or `Shock|M21|[159]`.
fn between_bars(text: &str) -> Option<[&str; 3]> {
    let mut parts = text.split('|');
    let (name, set) = (parts.next()?, parts.next().filter(|set| is_set(set))?);
    let number = parts.find_map(|part| part.strip_prefix('[')?.strip_suffix(']'));
    Some([name.trim(), set, number.unwrap_or_default()])
}

/// `Forest (XLN) 277`, `Forest [XLN]`, `Forest (XLN:277)` or `Nami (OP01-016)`.
fn in_brackets(text: &str) -> Option<[&str; 3]> {
    [(" (", ')'), (" [", ']')].into_iter().find_map(|(open, close)| {
        let (name, rest) = text.rsplit_once(open)?;
        let (inside, after) = rest.split_once(close)?;
        let after = after.trim().trim_start_matches('#');
        if is_code(inside) && after.is_empty() {
            return Some(with_code(name, inside));
        }
        let (set, number) = inside.split_once([':', '#']).unwrap_or((inside, after));
        // With a number after it, a set may be in any case.
        let is_set = is_set(set) || !number.is_empty() && is_set(&set.to_ascii_uppercase());
        (is_set && !after.contains(' ')).then(|| [name.trim_end(), set, number])
    })
}

/// `Manaphy CRZ GG6` or `Pikachu PR-SV 27`. Pokémon TCG Live ends a reverse holo with `PH`, and
/// calls the set of a plain energy `Energy`.
pub(super) fn set_and_number(text: &str) -> Option<[&str; 3]> {
    let (rest, number) = text.strip_suffix(" PH").unwrap_or(text).rsplit_once(' ')?;
    let (name, set) = rest.trim_end().rsplit_once(' ')?;
    let is_capitals =
        set.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit() || byte == b'-');
    let is_set = SET_LENGTHS.contains(&set.len())
        && is_capitals
        && set.contains(|letter: char| letter.is_ascii_uppercase());
    let is_number = number.contains(|letter: char| letter.is_ascii_digit())
        && number.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'/');
    let is_energy = set == "Energy" && name.ends_with("Energy");
    ((is_set || is_energy) && is_number).then(|| [name.trim_end(), set, number])
}

/// A code alone, after the name, or before it.
pub(super) fn code(text: &str) -> Option<[&str; 3]> {
    let (before, last) = text.rsplit_once(' ').unwrap_or((text, text));
    let (first, after) = text.split_once(' ').unwrap_or((text, text));
    if is_code(last) {
        Some(with_code(before, last))
    } else {
        is_code(first).then(|| with_code(after, first))
    }
}
