//! Splits typed text into lines and words.

use std::borrow::Cow;

use pileplan::words::is_unprintable;

/// Doubtful cases are judged on this many lines or items.
pub(crate) const SAMPLE: usize = 1000;

/// The signs that mark a number as a quantity, as in `4x`.
pub(crate) const TIMES: [char; 3] = ['x', 'X', '×'];

pub(crate) const ANY_CARD: &str = "?";
/// The last two both mean all the rest, since phones turn three dots into one sign.
pub(crate) const WILDCARDS: [&str; 3] = [ANY_CARD, "...", "…"];

/// Whether the text is one or more digits, and nothing else.
pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether the text is like `1-20`.
pub(crate) fn is_range_of_numbers(text: &str) -> bool {
    text.split_once('-').is_some_and(|(first, last)| is_digits(first) && is_digits(last))
}

pub(crate) fn has_digit(text: &str) -> bool {
    text.contains(|letter: char| letter.is_ascii_digit())
}

/// The items between spaces, commas, semicolons and line ends.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    // Going by bytes is several times faster than by characters, on lists of millions.
    let is_separator = |byte: u8| matches!(byte, b' ' | b'\t'..=b'\r' | b',' | b';');
    let mut rest = text;
    let pieces = std::iter::from_fn(move || {
        let start = rest.bytes().position(|byte| !is_separator(byte))?;
        rest = &rest[start..];
        let length = rest.bytes().position(is_separator).unwrap_or(rest.len());
        let (piece, after) = rest.split_at(length);
        rest = after;
        Some(piece)
    });
    // A piece in ASCII is one word. Any other may hold a space such as U+00A0, and is split again.
    pieces.flat_map(|piece| {
        let is_ascii = piece.is_ascii();
        let whole = is_ascii.then_some(piece);
        let to_split = if is_ascii { "" } else { piece };
        whole.into_iter().chain(to_split.split_whitespace())
    })
}

/// Without byte-order marks. They turn up inside joined files, and in cells pasted from a file.
pub(crate) fn without_marks(text: &str) -> Cow<'_, str> {
    if text.contains('\u{feff}') { text.replace('\u{feff}', "").into() } else { text.into() }
}

/// `#5` is the number 5. A star on either side of a number becomes one star after it, so `★12` comes
/// between 12 and 12a.
pub(crate) fn as_numbered(text: &str) -> Cow<'_, str> {
    let text = match text.strip_prefix('#') {
        Some(rest) if rest.starts_with(|letter: char| letter.is_ascii_digit()) => rest,
        _ => text,
    };
    let plain = text.trim_matches(['★', '☆', '*']);
    let has_star = plain.len() < text.len();
    if has_star && has_digit(plain) { format!("{}*", plain.trim()).into() } else { text.into() }
}

/// The lines that are not blank, trimmed.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// As [`lines`], each with its number.
pub(crate) fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// With each run of spaces and line breaks as one space, and none at either end.
pub(crate) fn single_spaced(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// With anything that could steer a terminal, or turn a sentence round, spelled out.
pub fn plain(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return text.into();
    }
    let mut safe = String::new();
    for letter in text.chars() {
        if is_unprintable(letter) {
            safe.extend(letter.escape_default());
        } else {
            safe.push(letter);
        }
    }
    safe.into()
}

/// Whether there is nothing but digits and gaps. The longest lists are such, and need no closer look.
pub(crate) fn has_only_whole_numbers(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace())
}

/// The shares that make something usual, and that make the rest likely slips.
pub(crate) const HALF: f64 = 0.5;
pub(crate) const MOSTLY: f64 = 0.75;

/// The share of the first [`SAMPLE`] items that pass `test`, or 0 if there are none.
pub(crate) fn share<T>(items: impl Iterator<Item = T>, test: impl Fn(T) -> bool) -> f64 {
    let mut tested = 0_u32;
    let mut passed = 0_u32;
    for item in items.take(SAMPLE) {
        tested += 1;
        if test(item) {
            passed += 1;
        }
    }
    f64::from(passed) / f64::from(tested.max(1))
}

/// The number of the line that holds byte `index`.
#[expect(clippy::naive_bytecount, reason = "counted once, for an error")]
pub(crate) fn line_at(text: &[u8], index: usize) -> usize {
    1 + text[..index].iter().filter(|&&byte| byte == b'\n').count()
}

/// The number of the line on which `part`, a slice of `text`, starts.
pub(crate) fn line_of(text: &str, part: &str) -> usize {
    line_at(text.as_bytes(), part.as_ptr().addr() - text.as_ptr().addr())
}

pub(crate) fn has_word(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}
