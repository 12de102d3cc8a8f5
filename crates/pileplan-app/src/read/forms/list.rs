//! Lists with nothing in them but cards.

use std::borrow::Cow;

use super::{brackets, playing_cards, range};
use crate::cards::labels::Labels;
use crate::cards::words::{lines, words};
use crate::message::Result;
use crate::options::{Form, RowSet, Separator};
use crate::read::rows::collect_within_limit;

/// The cards of `text`, which has no quantities and no columns.
pub fn items(text: &str, form: Form, separator: Option<Separator>) -> Result<Labels> {
    match (form, separator) {
        (Form::List, Some(Separator(sign))) => {
            let items = text.split([char::from(sign), '\n']).map(str::trim);
            collect_within_limit(items.filter(|item| !item.is_empty()).map(unquoted))
        }
        (Form::List, None) if brackets::is_bracketed(text) => brackets::read(text),
        (Form::List, None) => collect_within_limit(words(text)),
        (Form::Characters, _) => {
            collect_within_limit(text.matches(|letter: char| !letter.is_whitespace()))
        }
        (Form::Range, _) => range::read(text),
        (Form::PlayingCards, Some(Separator(sign))) => {
            playing_cards::read(&text.replace(char::from(sign), " "))
        }
        (Form::PlayingCards, None) => playing_cards::read(text),
        _ => collect_within_limit(lines(text).map(unquoted)),
    }
}

/// With every line blank that is not among the `rows`, so that the others keep their numbers.
pub fn only_rows<'a>(text: &'a str, rows: &RowSet) -> Cow<'a, str> {
    if rows.is_all() {
        return text.into();
    }
    let kept =
        (1..).zip(text.lines()).map(|(row, line)| if rows.contains(row) { line } else { "" });
    kept.collect::<Vec<_>>().join("\n").into()
}

/// A spreadsheet puts quotes around a cell that has a comma or a quote, and doubles those inside.
fn unquoted(item: &str) -> Cow<'_, str> {
    match item.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if !inner.replace("\"\"", "").contains('"') => {
            inner.replace("\"\"", "\"").into()
        }
        _ => item.into(),
    }
}
