//! Takes a card's set, number, finish and category out of the text that names it in a deck list.

/// Set codes run from `MI` to Forge's `MPS_AKH`.
const SET_LENGTHS: std::ops::RangeInclusive<usize> = 2..=8;
/// The number in a code has at least this many digits, so that `R2-D2` stays a name.
const FEWEST_CODE_DIGITS: usize = 2;
/// Marks that may end a line, each with the finish that it names, if any.
const END_MARKS: [(&str, Option<&str>); 9] = [
    ("*F*", Some("foil")),
    ("*E*", Some("etched")),
    ("(F)", Some("foil")),
    ("(foil)", Some("foil")),
    ("(Foil)", Some("foil")),
    ("[foil]", Some("foil")),
    ("[FOIL]", Some("foil")),
    ("*f*", Some("foil")),
    ("*CMDR*", None),
];
/// What stands around a name to link it on a forum, or to mark it in Japanese.
const NAME_BRACKETS: [(&str, &str); 4] =
    [("[[", "]]"), ("[card]", "[/card]"), ("[c]", "[/c]"), ("《", "》")];

/// Which ways of giving a printing without brackets a list uses. Part of a name can look like one,
/// so they count only in a list where most lines have them.
#[derive(Clone, Copy, Default)]
pub struct Unbracketed {
    /// Pokémon's `Iono PAL 185`.
    pub set_and_number: bool,
    /// One Piece's and Digimon's `Koromon BT11-005`.
    pub codes: bool,
}

/// One line's card, as typed. What the line does not give is empty, like a blank cell.
#[derive(Clone, Copy, Default)]
pub struct Entry<'a> {
    pub quantity: &'a str,
    pub name: &'a str,
    pub set: &'a str,
    pub number: &'a str,
    pub section: &'a str,
    pub finish: &'a str,
    pub category: &'a str,
}

/// A card's name, and which printing of it is meant. What the text does not give is empty.
pub struct Printing<'a> {
    name: &'a str,
    set: &'a str,
    number: &'a str,
}

/// Everything but the quantity and the section.
pub fn describe(text: &str, unbracketed: Unbracketed) -> Entry<'_> {
    let mut entry = Entry::default();
    let text = without_remarks(text, &mut entry);
    let name_alone = Printing { name: text, set: "", number: "" };
    let Printing { name, set, number } = printing(text, unbracketed).unwrap_or(name_alone);
    let mut name = unlinked(name);
    // MTGGoldfish names a variant in angle brackets.
    if let Some((plain, _variant)) = split_ending(name, " <", '>') {
        name = plain;
    }
    // Forge, whose lines have bars, marks a foil with a plus.
    if let Some(plain) = name.strip_suffix('+')
        && text.contains('|')
    {
        name = plain;
        entry.finish = "foil";
    }
    Entry { name, set, number, ..entry }
}

fn printing(text: &str, unbracketed: Unbracketed) -> Option<Printing<'_>> {
    let mut found = in_front(text)
        .or_else(|| between_bars(text))
        .or_else(|| in_brackets(text, " (", ')'))
        .or_else(|| in_brackets(text, " [", ']'))
        .or_else(|| spaced_in_brackets(text));
    if found.is_none() && unbracketed.set_and_number {
        found = set_and_number(text);
    }
    if found.is_none() && unbracketed.codes {
        found = code(text);
    }
    found
}

/// Splits off brackets that end the text: `Shock [Burn]` gives `Shock` and `Burn`.
fn split_ending<'a>(text: &'a str, open: &str, close: char) -> Option<(&'a str, &'a str)> {
    text.strip_suffix(close)?.rsplit_once(open)
}

/// The text up to the first of these letters, or all of it.
fn up_to<'a>(text: &'a str, ends: &[char]) -> &'a str {
    text.split(ends).next().unwrap_or_default()
}

/// A name without [`NAME_BRACKETS`], or without the rest of a Markdown link: `[Shock](https://…)`.
fn unlinked(name: &str) -> &str {
    for (open, close) in NAME_BRACKETS {
        if let Some(inside) = name.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)) {
            return inside;
        }
    }
    match name.strip_prefix('[').and_then(|rest| rest.split_once("](")) {
        Some((inside, _address)) => inside,
        None => name,
    }
}

/// Moves tags, categories and finishes from the end of `text` into `entry`.
fn without_remarks<'a>(mut text: &'a str, entry: &mut Entry<'a>) -> &'a str {
    // Archidekt's labels lie between carets, and have a colour such as #37d67a.
    if let Some((rest, _)) = text.strip_suffix('^').and_then(|rest| rest.split_once(" ^")) {
        text = rest;
    }
    if let Some((rest, first_tag)) = split_tags(text) {
        text = rest;
        entry.category = first_tag;
    }
    loop {
        text = text.trim_end();
        if let Some((rest, finish)) = split_end_mark(text) {
            text = rest;
            if let Some(finish) = finish {
                entry.finish = finish;
            }
        } else if let Some((rest, category)) = split_category(text) {
            text = rest;
            entry.category = category;
        } else {
            return text;
        }
    }
}

/// `Shock #!Burn #Cheap` gives `Shock` and `Burn`. Moxfield's tags and Deckstats's comments follow
/// a hash, but `#159` is a number.
fn split_tags(text: &str) -> Option<(&str, &str)> {
    for (index, hash) in text.match_indices(" #") {
        let tags = &text[index + hash.len()..];
        if !tags.starts_with(|letter: char| letter.is_ascii_digit()) {
            let first_tag = tags.split(hash).next().unwrap_or_default();
            return Some((&text[..index], first_tag.trim_start_matches('!').trim()));
        }
    }
    None
}

/// The text before one of [`END_MARKS`], and the finish that the mark names.
fn split_end_mark(text: &str) -> Option<(&str, Option<&'static str>)> {
    END_MARKS.iter().find_map(|&(mark, finish)| Some((text.strip_suffix(mark)?, finish)))
}

/// `Shock [Burn{top},Cheap]` gives `Shock` and `Burn`. But `Shock [M21]` has a set there, unless
/// one is already given in round brackets.
fn split_category(text: &str) -> Option<(&str, &str)> {
    let (rest, inside) = split_ending(text, " [", ']')?;
    let looks_like_printing =
        is_set(up_to(inside, &[':', '#'])) || is_code(inside) || spaced_in_brackets(text).is_some();
    if looks_like_printing && !has_set_in_round_brackets(rest) {
        return None;
    }
    Some((rest, up_to(inside, &[',', '{'])))
}

fn has_set_in_round_brackets(text: &str) -> bool {
    let Some((_, rest)) = text.rsplit_once(" (") else { return false };
    rest.split_once(')').is_some_and(|(inside, _)| is_set(inside))
}

/// Whether this is a set code such as `XLN`, `xln` or `Sv3`, and no word such as `Draw` or `Used`.
fn is_set(text: &str) -> bool {
    let has = |test: fn(&u8) -> bool| text.as_bytes().iter().any(test);
    let is_word =
        || has(u8::is_ascii_lowercase) && has(u8::is_ascii_uppercase) && !has(u8::is_ascii_digit);
    SET_LENGTHS.contains(&text.len())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !is_word()
}

/// Whether this is a set and a number in one: `OP07-097`, `P-194`, `LOB-EN001` or `BT5-086_P1`.
pub fn is_code(word: &str) -> bool {
    let Some((set, rest)) = word.split_once('-') else { return false };
    let number = up_to(rest, &['_', '-']);
    let is_capitals =
        |text: &str| text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit());
    set.len() <= *SET_LENGTHS.end()
        && set.contains(|letter: char| letter.is_ascii_uppercase())
        && is_capitals(set)
        && is_capitals(number)
        && number.bytes().filter(u8::is_ascii_digit).count() >= FEWEST_CODE_DIGITS
}

/// The whole code is the number, and its first part is the set.
fn with_code<'a>(name: &'a str, code: &'a str) -> Printing<'a> {
    Printing { name: name.trim(), set: up_to(code, &['-']), number: code }
}

/// `[ONE:26] Abrade` from `XMage`, `[ONE#26] Abrade` from Deckstats, or `[ONE] Abrade`.
fn in_front(text: &str) -> Option<Printing<'_>> {
    let (inside, name) = text.strip_prefix('[')?.split_once("] ")?;
    let (set, number) = inside.split_once([':', '#']).unwrap_or((inside, ""));
    (set.is_empty() || is_set(set)).then(|| Printing { name: name.trim(), set, number })
}

/// Forge's `Shock|M21|1`, where the number picks a picture, or `Shock|M21|[159]`.
fn between_bars(text: &str) -> Option<Printing<'_>> {
    let mut parts = text.split('|');
    let name = parts.next()?;
    let set = parts.next().filter(|set| is_set(set))?;
    let number = parts.find_map(|part| part.strip_prefix('[')?.strip_suffix(']'));
    Some(Printing { name: name.trim(), set, number: number.unwrap_or_default() })
}

/// `Forest (XLN) 277`, `Forest [XLN]`, `Forest (XLN:277)` or `Nami (OP01-016)`.
fn in_brackets<'a>(text: &'a str, open: &str, close: char) -> Option<Printing<'a>> {
    let (name, rest) = text.rsplit_once(open)?;
    let (inside, after) = rest.split_once(close)?;
    let after = after.trim().trim_start_matches('#');
    if is_code(inside) && after.is_empty() {
        return Some(with_code(name, inside));
    }
    let (set, number) = inside.split_once([':', '#']).unwrap_or((inside, after));
    // With a number after it, a set may be in any case.
    let has_set = is_set(set) || (!number.is_empty() && is_set(&set.to_ascii_uppercase()));
    (has_set && !after.contains(' ')).then(|| Printing { name: name.trim_end(), set, number })
}

/// `Servo [tkld 4]`.
fn spaced_in_brackets(text: &str) -> Option<Printing<'_>> {
    let (name, inside) = split_ending(text, " [", ']')?;
    let (set, number) = inside.split_once(' ')?;
    let is_number = number.starts_with(char::is_numeric) && !number.contains(' ');
    (is_set(set) && is_number).then(|| Printing { name: name.trim_end(), set, number })
}

/// `Manaphy CRZ GG6` or `Pikachu PR-SV 27`. Pokémon TCG Live ends a reverse holo with `PH`, and
/// calls the set of a plain energy `Energy`.
pub fn set_and_number(text: &str) -> Option<Printing<'_>> {
    let text = text.strip_suffix(" PH").unwrap_or(text);
    let (rest, number) = text.rsplit_once(' ')?;
    let (name, set) = rest.trim_end().rsplit_once(' ')?;
    let is_capitals =
        set.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit() || byte == b'-');
    let is_set = SET_LENGTHS.contains(&set.len())
        && is_capitals
        && set.contains(|letter: char| letter.is_ascii_uppercase());
    let is_number = number.contains(|letter: char| letter.is_ascii_digit())
        && number.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'/');
    let is_energy = set == "Energy" && name.ends_with("Energy");
    ((is_set || is_energy) && is_number).then(|| Printing { name: name.trim_end(), set, number })
}

/// `Koromon BT11-005`, `BT11-005 Koromon`, or a code alone, which is then also the name.
pub fn code(text: &str) -> Option<Printing<'_>> {
    let (before, last) = text.rsplit_once(' ').unwrap_or((text, text));
    if is_code(last) {
        return Some(with_code(before, last));
    }
    let (first, after) = text.split_once(' ')?;
    is_code(first).then(|| with_code(after, first))
}
