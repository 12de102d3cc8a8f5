//! Splits typed text into lines and words.

use std::borrow::Cow;

/// Doubtful cases are judged on this many lines or items.
pub(crate) const SAMPLE: usize = 1000;

/// The signs that mark a number as a quantity, as in `4x`.
pub(crate) const TIMES: [char; 3] = ['x', 'X', '×'];

/// Whether the text is one or more digits, and nothing else.
pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The items between spaces, commas, semicolons and line ends.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    // Going by bytes is several times faster than by characters, on lists of millions.
    let is_separator = |byte: u8| matches!(byte, b' ' | b'\t'..=b'\r' | b',' | b';');
    let mut rest = text;
    let ascii_words = std::iter::from_fn(move || {
        rest = &rest[rest.bytes().position(|byte| !is_separator(byte))?..];
        let word;
        (word, rest) = rest.split_at(rest.bytes().position(is_separator).unwrap_or(rest.len()));
        Some(word)
    });
    ascii_words.flat_map(|word| {
        let (plain, other) = if word.is_ascii() { (Some(word), "") } else { (None, word) };
        plain.into_iter().chain(other.split_whitespace())
    })
}

/// Joined files keep their byte-order marks, and so do cells that were pasted from a file.
pub(crate) fn without_marks(text: &str) -> Cow<'_, str> {
    if text.contains('\u{feff}') { text.replace('\u{feff}', "").into() } else { text.into() }
}

/// `#5` is the number 5. A star on either side of a number becomes one star after it, so `★12` comes
/// between 12 and 12a.
pub(crate) fn as_numbered(text: &str) -> Cow<'_, str> {
    let text = text
        .strip_prefix('#')
        .filter(|rest| rest.starts_with(|letter: char| letter.is_ascii_digit()))
        .unwrap_or(text);
    let plain = text.trim_matches(['★', '☆', '*']);
    if plain.len() < text.len() && plain.contains(|letter: char| letter.is_ascii_digit()) {
        format!("{}*", plain.trim()).into()
    } else {
        text.into()
    }
}

/// The lines that are not blank, trimmed.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

/// As [`lines`], each with its number.
pub(crate) fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// The share of the first items that pass `test`.
pub(crate) fn share<T>(items: impl Iterator<Item = T>, test: impl Fn(T) -> bool) -> f64 {
    let passed: Vec<bool> = items.take(SAMPLE).map(test).collect();
    passed.iter().filter(|&&passed| passed).count() as f64 / passed.len().max(1) as f64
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
