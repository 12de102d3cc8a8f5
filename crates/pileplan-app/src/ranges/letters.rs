//! The shortest start of a text that parts it from another.
//!
//! Between Shock and Skewer, the labels are "up to Sh" and "Si onward". They leave no gap, because
//! "Sh" stands for everything that starts with it, as on the spine of an encyclopedia.
//!
//! Texts are compared a sign at a time. A sign is one character, or a whole run of digits, which goes
//! by its value.

use std::ops::Range;
use std::sync::LazyLock;

use super::edge::{Edge, ONE_MORE, PLAIN, WORST, roundest};
use crate::cards::collate::{Alphabet, text_ranks, without_accents};
use crate::cards::words::as_numbered;
use crate::message::Result;

/// The awkwardness of a cut that has no `up_to`, so that its label must read "before Sk".
const BEFORE: u8 = PLAIN + 2 * ONE_MORE;

/// "M9" would seem to be one set, where "M99" is plainly the end of a range.
const FEWEST_NINES: usize = 2;

/// The end of Latin Extended-A, which has the letters of nearly every European language.
const LAST_LATIN: char = '\u{17f}';

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    Number(i128),
    /// From a to z, whatever its case and accent.
    Letter(u8),
    /// A space or a punctuation mark, which come before digits and letters.
    Mark(char),
    /// Something whose place only the collator knows.
    Other(char),
}

/// Each sign of `text`, with the byte at which it ends.
fn signs(text: &str) -> impl Iterator<Item = (Sign, usize)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let rest = &text[end..];
        let first = rest.chars().next()?;
        if !first.is_ascii_digit() {
            end += first.len_utf8();
            return Some((sign_of(first), end));
        }
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        end += digits;
        let sign = rest[..digits].parse().map_or(Sign::Other(first), Sign::Number);
        Some((sign, end))
    })
}

#[inline]
fn sign_of(letter: char) -> Sign {
    let bare = if letter.is_ascii() { letter } else { without_accent(letter) };
    if bare.is_ascii_alphabetic() {
        Sign::Letter(bare.to_ascii_lowercase() as u8)
    } else if letter == ' ' || letter.is_ascii_punctuation() {
        Sign::Mark(letter)
    } else {
        Sign::Other(letter.to_lowercase().next().unwrap_or(letter))
    }
}

/// `e` for `é`. A letter that does not come down to one other stays as it is.
fn without_accent(letter: char) -> char {
    /// A large split asks millions of times, and the normaliser is slow.
    static LATIN: LazyLock<Vec<char>> =
        LazyLock::new(|| ('\0'..=LAST_LATIN).map(normalised).collect());
    LATIN.get(letter as usize).copied().unwrap_or_else(|| normalised(letter))
}

fn normalised(letter: char) -> char {
    without_accents(letter.encode_utf8(&mut [0; 4])).parse().unwrap_or(letter)
}

/// Where two texts first differ. For Shock and Skewer, that is at `h` and `k`.
struct Difference {
    /// How many signs they share before it.
    shared: usize,
    /// The sign of the earlier text, unless that text has ended, and the byte at which it starts.
    below: Option<Sign>,
    low_start: usize,
    /// The sign of the later text, and its bytes there.
    above: Sign,
    bytes: Range<usize>,
}

/// `None` if `high` ends before it differs from `low`.
fn first_difference(low: &str, high: &str) -> Option<Difference> {
    let mut low_signs = signs(low);
    let mut low_start = 0;
    let mut start = 0;
    for (shared, (above, end)) in signs(high).enumerate() {
        match low_signs.next() {
            Some((below, low_end)) if below == above => low_start = low_end,
            other => {
                let below = other.map(|(sign, _)| sign);
                return Some(Difference { shared, below, low_start, above, bytes: start..end });
            }
        }
        start = end;
    }
    None
}

/// Between two texts, of which `low` comes first. An edge that has no `up_to` is only a guess, good
/// enough to rate the cut, until [`confirm`] has seen it.
pub(super) fn between(low: &str, high: &str) -> Edge {
    let low = &*as_numbered(low);
    let high = &*as_numbered(high);
    let Some(Difference { shared, below, low_start, above, bytes }) = first_difference(low, high)
    else {
        return Edge::at(high);
    };
    // Each shared sign is one more to read.
    let rated = |awkwardness: u8| {
        let total = usize::from(awkwardness) + shared * usize::from(ONE_MORE);
        total.min(WORST.into()) as u8
    };
    let (start, rest) = high.split_at(bytes.start);
    let low_rest = &low[low_start..];
    let with_letter = |letter: u8| {
        let is_capital = rest.starts_with(char::is_uppercase);
        let letter = if is_capital { letter.to_ascii_uppercase() } else { letter };
        tidied(start.chars().chain([char::from(letter)]))
    };
    let after_letter = |last: u8| Edge {
        last_number: None,
        up_to: Some(with_letter(last)),
        from: with_letter(last + 1),
        awkwardness: rated(PLAIN),
    };
    let before =
        |from: String| Edge { last_number: None, up_to: None, from, awkwardness: rated(BEFORE) };
    match (below, above) {
        (Some(Sign::Number(low)), Sign::Number(high))
            if let Some((cut, awkwardness)) = roundest(low, high, 0) =>
        {
            // Where the cards write 056, so does the label.
            let width = padded_width(low_rest).max(padded_width(rest));
            let with_number = |number: i128| tidied(format!("{start}{number:0width$}").chars());
            Edge {
                last_number: None,
                up_to: Some(with_number(cut - 1)),
                from: with_number(cut),
                awkwardness: rated(awkwardness),
            }
        }
        (Some(Sign::Letter(low)), Sign::Letter(high)) if low < high => after_letter(low),
        (Some(Sign::Number(low)), Sign::Letter(_)) => {
            // A bare number may well have a longer one beside it that nobody listed.
            let digits = (low.to_string().len() + usize::from(shared == 0)).max(FEWEST_NINES);
            let nines = tidied(start.chars().chain("9".repeat(digits).chars()));
            Edge { last_number: Some(nines), ..before(with_letter(b'a')) }
        }
        (None | Some(Sign::Mark(_)), Sign::Letter(high)) if high > b'a' => after_letter(high - 1),
        (_, Sign::Mark(_)) => {
            // Nobody would see the space in "before Sol ", so the label goes on to "before Sol R".
            let mut later_signs = signs(high).skip(shared + 1);
            let visible = later_signs.find(|(sign, _)| !matches!(sign, Sign::Mark(_)));
            let end = visible.map_or(high.len(), |(_, end)| end);
            before(tidied(high[..end].chars()))
        }
        _ => before(tidied(high[..bytes.end].chars())),
    }
}

/// As [`between`], in a language's own `alphabet`. Only its collator knows which letter comes before
/// another, so the edge is the shortest start of `high` that comes after `low`.
pub(super) fn in_alphabet(low: &str, high: &str, alphabet: &Alphabet) -> Edge {
    let [low_key, high_key] = [low, high].map(|text| alphabet.key(text));
    let parts_them = |start: &str| {
        let key = alphabet.key(start);
        !start.ends_with(' ') && low_key < key && key <= high_key
    };
    let starts = signs(high).map(|(_, end)| &high[..end]).take(usize::from(WORST));
    let Some((shared, start)) = starts.enumerate().find(|(_, start)| parts_them(start)) else {
        return Edge::at(high);
    };
    let awkwardness = (PLAIN + shared as u8 * ONE_MORE).min(WORST);
    Edge { last_number: None, up_to: None, from: start.to_owned(), awkwardness }
}

/// 3 for a text that starts with 056. It is 0 unless the text starts with a zero.
fn padded_width(text: &str) -> usize {
    if text.starts_with('0') { text.bytes().take_while(u8::is_ascii_digit).count() } else { 0 }
}

/// How many bytes of `text`, in whole words, it takes to tell it from `other`. Against Aether Hub,
/// that is all of Aether Chaser; against Agony, only Aether.
pub(super) fn words_that_differ(text: &str, other: &str) -> usize {
    let Some(Difference { bytes, .. }) = first_difference(other, text) else { return text.len() };
    let rest = &text[bytes.start..];
    let Some(word_start) = rest.find(char::is_alphanumeric) else { return text.len() };
    let word = &rest[word_start..];
    let word = word.split(' ').next().unwrap_or(word).trim_end_matches([',', ':']);
    bytes.start + word_start + word.len()
}

/// With a capital at the start and no Latin accents, so that neither seems to matter.
fn tidied(text: impl Iterator<Item = char>) -> String {
    let letter = |(index, letter): (usize, char)| match sign_of(letter) {
        Sign::Letter(bare) if index == 0 || letter.is_uppercase() => {
            char::from(bare.to_ascii_uppercase())
        }
        Sign::Letter(bare) => char::from(bare),
        _ => letter,
    };
    text.enumerate().map(letter).collect()
}

/// Whether `last` is `start` and then more letters, and `lowest` has no sign or digit just after
/// `start`. A range from `start` may then be said to begin at its next letter a.
pub(super) fn go_on_with_letters(start: &str, [lowest, last]: [&str; 2]) -> bool {
    let next_in = |text| first_difference(start, text).map(|found| (found.below, found.above));
    matches!(next_in(last), Some((None, Sign::Letter(_))))
        && matches!(next_in(lowest), Some((None, Sign::Letter(_)) | (Some(_), _)))
}

/// Whether no letter of `text` comes after z.
pub(super) fn is_latin(text: &str) -> bool {
    !signs(text).any(|(sign, _)| matches!(sign, Sign::Other(_)))
}

/// The edge if it does part the two texts, and otherwise one at the later of them.
pub(super) fn confirm(edge: Edge, low: &str, high: &str) -> Result<Edge> {
    if edge.up_to.is_some() {
        return Ok(edge);
    }
    let ranks = text_ranks(&[low, &edge.from, high])?;
    let parts_them = ranks[0] < ranks[1] && ranks[1] <= ranks[2];
    Ok(if parts_them { edge } else { Edge::at(high) })
}
