//! The shortest start of a text that parts it from another.
//!
//! A label's end stands for everything that starts with it, as on the spine of an encyclopedia. So
//! "up to Sh" and "Si onward" leave no gap. A run of digits is one sign, and goes by its value.

use super::edge::{Edge, ONE_MORE, PLAIN, WORST, roundest};
use crate::cards::collate::{text_ranks, without_accents};
use crate::cards::words::as_numbered;
use crate::message::Result;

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
        let (rest, first) = (&text[end..], text[end..].chars().next()?);
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        end += digits.max(first.len_utf8());
        Some((rest[..digits].parse().map_or_else(|_| sign_of(first), Sign::Number), end))
    })
}

fn sign_of(letter: char) -> Sign {
    let bare = || without_accents(letter.encode_utf8(&mut [0; 4])).ok()?.parse().ok();
    match if letter.is_ascii() { letter } else { bare().unwrap_or(letter) } {
        bare if bare.is_ascii_alphabetic() => Sign::Letter(bare.to_ascii_lowercase() as u8),
        _ if letter == ' ' || letter.is_ascii_punctuation() => Sign::Mark(letter),
        _ => Sign::Other(letter.to_lowercase().next().unwrap_or(letter)),
    }
}

/// Between two texts, of which `low` comes first. An edge that has no `up_to` is only a guess, good
/// enough to rate the cut, until [`confirm`] has seen it.
pub(super) fn between(low: &str, high: &str) -> Edge {
    let (low, high) = (&*as_numbered(low), &*as_numbered(high));
    let (mut lows, mut highs) = (signs(low).map(|(sign, _)| sign), signs(high));
    let (mut shared_end, mut shared) = (0, 0_u8);
    let (below, above, end) = loop {
        match (lows.next(), highs.next()) {
            (Some(below), Some((above, end))) if below == above => {
                (shared_end, shared) = (end, shared.saturating_add(ONE_MORE));
            }
            (below, Some((above, end))) => break (below, above, end),
            (_, None) => return Edge::at(high),
        }
    };
    let rated = |awkwardness: u8| awkwardness.saturating_add(shared).min(WORST);
    let (start, rest) = high.split_at(shared_end);
    let with_letter = |letter: u8| {
        let is_capital = rest.starts_with(char::is_uppercase);
        let letter = if is_capital { letter.to_ascii_uppercase() } else { letter };
        tidied(&format!("{start}{}", char::from(letter)))
    };
    let after_letter = |last: u8| Edge {
        up_to: Some(with_letter(last)),
        from: with_letter(last + 1),
        awkwardness: rated(PLAIN),
    };
    let before =
        |from: String| Edge { up_to: None, from, awkwardness: rated(PLAIN + 2 * ONE_MORE) };
    match (below, above) {
        (Some(Sign::Number(low)), Sign::Number(high))
            if let Some((cut, awkwardness)) = roundest(low, high, 0) =>
        {
            // Where the cards write 056, so does the label.
            let width = if rest.starts_with('0') { end - shared_end } else { 0 };
            let with_number = |number: i128| tidied(&format!("{start}{number:0width$}"));
            Edge {
                up_to: Some(with_number(cut - 1)),
                from: with_number(cut),
                awkwardness: rated(awkwardness),
            }
        }
        (Some(Sign::Letter(low)), Sign::Letter(high)) if low < high => after_letter(low),
        (Some(Sign::Number(_)), Sign::Letter(_)) => before(with_letter(b'a')),
        (None | Some(Sign::Mark(_)), Sign::Letter(high)) if high > b'a' => after_letter(high - 1),
        (_, Sign::Mark(_)) => {
            // An end that stopped at a space could not be seen to.
            let legible = highs.find(|(sign, _)| !matches!(sign, Sign::Mark(_)));
            before(tidied(&high[..legible.map_or(high.len(), |(_, end)| end)]))
        }
        _ => before(tidied(&high[..end])),
    }
}

/// With a capital at the start and no Latin accents, so that neither seems to matter.
fn tidied(text: &str) -> String {
    let letter = |(index, letter): (usize, char)| match sign_of(letter) {
        Sign::Letter(bare) if index == 0 || letter.is_uppercase() => {
            char::from(bare.to_ascii_uppercase())
        }
        Sign::Letter(bare) => char::from(bare),
        _ => letter,
    };
    text.char_indices().map(letter).collect()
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
    Ok(if ranks[0] < ranks[1] && ranks[1] <= ranks[2] { edge } else { Edge::at(high) })
}
