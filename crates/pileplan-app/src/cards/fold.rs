//! Text as it is matched, where a person typed it.

use super::collate::without_accents;
use super::words::single_spaced;

/// Signs, and lower-case letters that have no accent to take off, with what people type for them. The
/// page gets this list with the script.
pub(crate) const PLAINER: [(char, &str); 14] = [
    ('æ', "ae"),
    ('œ', "oe"),
    ('ß', "ss"),
    ('þ', "th"),
    ('ø', "o"),
    ('ł', "l"),
    ('đ', "d"),
    ('ð', "d"),
    ('ı', "i"),
    ('’', "'"),
    // These part the columns of a label, and stand before a number.
    ('·', " "),
    ('#', " "),
    // These only say whether a suit is drawn as text or as an emoji.
    ('\u{fe0e}', ""),
    ('\u{fe0f}', ""),
];

/// Text as it is searched: in lower case, without accents or leading zeros, and with single spaces.
pub(crate) fn fold(text: &str) -> String {
    let mut folded = without_accents(text).to_lowercase();
    for (letter, plainer) in PLAINER {
        if folded.contains(letter) {
            folded = folded.replace(letter, plainer);
        }
    }
    single_spaced(&without_leading_zeros(&folded))
}

/// `007` becomes `7`, but `100` and `0.05` stay.
fn without_leading_zeros(text: &str) -> String {
    let mut kept = String::new();
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        let is_leading = letter == '0'
            && !kept.ends_with(|before: char| before.is_ascii_digit() || before == '.')
            && letters.peek().is_some_and(char::is_ascii_digit);
        if !is_leading {
            kept.push(letter);
        }
    }
    kept
}
