//! Lists as Python, Sage, `NumPy` and JSON print them; and cycle notation, which is refused.

use pileplan::MAX_CARDS;

use crate::cards::labels::Labels;
use crate::cards::words::{line_of, without_marks};
use crate::message::{Cause, Error, Place, Result};
use crate::read::rows::too_many_cards;

/// Constructors that print around a list, the card at each position.
const WRAPPERS: [&str; 6] = ["Permutation", "Perm", "array", "np.array", "numpy.array", "list"];
/// Digimon's deck builders sign a list for Tabletop Simulator in its first item, which starts so.
const SIGNATURE: &str = "Exported from ";

/// The list inside any constructor: `array([2, 1], dtype=int8)` gives `[2, 1]`. In `Perm(2, 1)`,
/// the constructor's own brackets are the list's.
fn unwrapped(text: &str) -> &str {
    let text = text.trim();
    for name in WRAPPERS {
        let Some(call) = text.strip_prefix(name) else { continue };
        let Some(inner) = call.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) else {
            continue;
        };
        let inner = inner.trim();
        return if inner.starts_with('[') {
            match inner.rfind("], dtype=") {
                Some(closing_bracket) => &inner[..=closing_bracket],
                None => inner,
            }
        } else if inner.starts_with('(') {
            inner
        } else {
            call
        };
    }
    text
}

/// Whether the text opens like a list, rather than with a label such as `[Promo] Elf`.
pub fn is_bracketed(text: &str) -> bool {
    let list = unwrapped(text);
    let Some(inside) = list.strip_prefix(['[', '(', '{']) else { return false };
    let is_number_or_bracket = |letter: char| {
        letter.is_ascii_digit() || letter.is_whitespace() || "[](){},.-".contains(letter)
    };
    let closes_once = inside.find([']', ')', '}']).is_some_and(|end| end + 1 == inside.len());
    closes_once
        || inside.trim_start().starts_with(['"', '\''])
        || inside.starts_with("np.")
        || inside.chars().all(is_number_or_bracket)
}

/// Whether it is like `(1, 3, 2)`: whole numbers in round brackets, all different. That may be a tuple
/// or a cycle, which mean different decks.
pub fn could_be_cycle(text: &str) -> Result<bool> {
    if !unwrapped(text).starts_with('(') || text.trim_start().starts_with("Perm((") {
        return Ok(false);
    }
    let items = read(text)?;
    let mut seen = foldhash::HashSet::default();
    let is_new_number = |item: &str| item.parse::<u64>().is_ok_and(|number| seen.insert(number));
    Ok(!items.is_empty() && items.iter().all(is_new_number))
}

/// Reads a list in square or round brackets.
pub fn read(text: &str) -> Result<Labels> {
    let list = unwrapped(text);
    let close = match list.chars().next() {
        Some('[') => ']',
        Some('(') => ')',
        _ => return Err(Cause::CurlyBrackets.into()),
    };
    let mut rest = &list[1..];
    let mut items = Labels::default();
    loop {
        let next = rest.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',');
        let fault = |cause| Error::new(cause).at(Place::Line(line_of(text, next)));
        match next.chars().next() {
            None => return Err(fault(Cause::UnclosedList(close))),
            Some(letter) if letter == close => {
                return match next[1..].trim() {
                    "" => Ok(items),
                    after if opens_another_cycle(after) => Err(Cause::Cycles.into()),
                    after => Err(fault(Cause::AfterList(after.to_owned()))),
                };
            }
            Some('(' | '[') => return Err(Cause::Cycles.into()),
            Some('"' | '\'') => {
                let (string, after) = quoted_item(next).ok_or_else(|| fault(Cause::BadString))?;
                if !(items.is_empty() && string.starts_with(SIGNATURE)) {
                    items.push(without_marks(&string).trim());
                }
                rest = after;
            }
            Some(_) => {
                let (word, after) = unquoted_item(next, close);
                // Dots stand where a long array was cut short in printing.
                if matches!(word, "" | "..." | "…") || word.contains(['(', '[', '{', ']', ')']) {
                    return Err(fault(Cause::BadItem(word.to_owned())));
                }
                items.push(word);
                rest = after;
            }
        }
        if items.len() > MAX_CARDS {
            return Err(too_many_cards());
        }
    }
}

/// Whether what follows a closing bracket goes on as in `(1 2)(3 4)` or `(1 2) * (3 4)`.
fn opens_another_cycle(after: &str) -> bool {
    after.trim_start_matches([',', '*', ' ']).starts_with(['(', '['])
}

/// The item that starts `text`, and what follows it.
fn unquoted_item(text: &str, close: char) -> (&str, &str) {
    // NumPy 2 prints a number as `np.int64(3)`.
    if let Some(call) = text.strip_prefix("np.")
        && let Some((type_name, rest)) = call.split_once('(')
        && type_name.chars().all(char::is_alphanumeric)
        && let Some((number, after)) = rest.split_once(')')
    {
        return (number, after);
    }
    let end = text.find(|letter: char| letter.is_whitespace() || letter == ',' || letter == close);
    text.split_at(end.unwrap_or(text.len()))
}

/// A string in either kind of quotes, and what follows it. JSON5 has the escapes of JSON and Python.
fn quoted_item(text: &str) -> Option<(String, &str)> {
    let bytes = text.as_bytes();
    let mut end = 1;
    while *bytes.get(end)? != bytes[0] {
        end += if bytes[end] == b'\\' { 2 } else { 1 };
    }
    Some((json5::from_str(&text[..=end]).ok()?, &text[end + 1..]))
}
