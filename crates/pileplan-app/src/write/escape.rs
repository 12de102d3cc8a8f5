//! Keeps users' text as text in terminals, pages, pictures and spreadsheets.

use std::borrow::Cow;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

pub use crate::cards::words::plain;

/// For the text of an XML or HTML element, or a quoted attribute.
pub(super) fn markup(text: &str) -> String {
    plain(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// With an apostrophe before anything that a spreadsheet would run as a formula.
pub(crate) fn cell(text: &str) -> Cow<'_, str> {
    let is_number = text.parse::<f64>().is_ok_and(f64::is_finite);
    if text.trim_start().starts_with(['=', '+', '-', '@']) && !is_number {
        format!("'{}", plain(text)).into()
    } else {
        plain(text)
    }
}

/// Columns in a terminal.
pub fn width(text: &str) -> usize {
    text.width()
}

/// As [`plain`], cut to at most `columns`.
pub fn clipped(text: &str, columns: usize) -> String {
    let text = plain(text);
    if text.width() <= columns {
        return text.into_owned();
    }
    let mut kept = String::new();
    // The ellipsis takes a column.
    let mut used = 1;
    for letter in text.chars() {
        used += letter.width().unwrap_or(0);
        if used > columns {
            break;
        }
        kept.push(letter);
    }
    kept.push('…');
    kept
}
