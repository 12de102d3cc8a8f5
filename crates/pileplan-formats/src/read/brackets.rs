//! Lists as Python, Sage, `NumPy` and JSON print them; and cycle notation, which is refused.

use pileplan::MAX_CARDS;
use pileplan::words::quote;

use super::decode::line_at;
use super::rows::{Rows, too_many_cards};
use super::{Side, typed_cards};
use crate::labels::Labels;
use crate::{Result, bad_input};

/// Constructors that print around a list, the card at each position.
const WRAPPERS: [&str; 6] = ["Permutation", "Perm", "array", "np.array", "numpy.array", "list"];

/// The text inside any constructor, without `NumPy`'s trailing `dtype`.
fn unwrapped(text: &str) -> &str {
    let text = text.trim();
    let inner = WRAPPERS
        .iter()
        .find_map(|name| text.strip_prefix(name)?.strip_prefix('(')?.strip_suffix(')'));
    match inner.map(str::trim) {
        Some(inner) if inner.starts_with('[') => {
            inner.rsplit_once("], dtype=").map_or(inner, |(list, _)| &inner[..=list.len()])
        }
        Some(inner) if inner.starts_with('(') => inner,
        Some(_) => &text[text.find('(').unwrap_or(0)..],
        None => text,
    }
}

/// Whether the text opens like a list, rather than with a label such as `[Promo] Elf`.
pub(super) fn is_bracketed(text: &str) -> bool {
    let list = unwrapped(text);
    let Some(inside) = list.strip_prefix(['[', '(', '{']) else { return false };
    let plain = |letter: char| {
        letter.is_ascii_digit() || letter.is_whitespace() || "[](){},.-".contains(letter)
    };
    let closes_once = inside.find([']', ')', '}']).is_some_and(|end| end + 1 == inside.len());
    closes_once
        || inside.trim_start().starts_with(['"', '\''])
        || inside.starts_with("np.")
        || inside.chars().all(plain)
}

/// With `named`, the user has said that this is a list, so round brackets are no doubt.
pub(super) fn read(text: &str, named: bool, side: Side) -> Result<Rows> {
    let list = unwrapped(text);
    let line = |rest: &str| line_at(text.as_bytes(), rest.as_ptr().addr() - text.as_ptr().addr());
    let close = match list.chars().next() {
        Some('[') => ']',
        Some('(') => ')',
        _ => {
            return Err(bad_input(
                "curly brackets hold a set or a JSON object, which has no order; give a list in square brackets",
            ));
        }
    };
    let cycles = || {
        bad_input(
            "this is cycle notation or a list of lists, which is not read. Give the card at each position, top first, as in [3, 1, 2]",
        )
    };
    let (mut items, mut rest) = (Labels::default(), &list[1..]);
    let mut has_commas = false;
    loop {
        let item = rest.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',');
        has_commas |= rest[..rest.len() - item.len()].contains(',');
        let fault = |what: String| bad_input(format!("line {}: {what}", line(item)));
        rest = match item.chars().next() {
            None => return Err(fault(format!("the list has no closing {close}"))),
            Some(letter) if letter == close => match item[1..].trim() {
                "" => break,
                after if after.trim_start_matches([',', '*', ' ']).starts_with(['(', '[']) => {
                    return Err(cycles());
                }
                after => {
                    return Err(fault(format!("{} follows the end of the list", quote(after))));
                }
            },
            Some('(' | '[') => return Err(cycles()),
            Some('"' | '\'') => {
                let (string, after) = string(item)
                    .ok_or_else(|| fault("a string is not closed, or has a bad escape".into()))?;
                items.push(string.trim());
                after
            }
            Some(_) => {
                let (word, after) = bare(item, close);
                if word.is_empty()
                    || matches!(word, "..." | "…")
                    || word.contains(['(', '[', '{', ']', ')'])
                {
                    return Err(fault(format!(
                        "{} is not a card; the list must be flat and printed in full",
                        quote(word)
                    )));
                }
                items.push(word);
                after
            }
        };
        if items.len() > MAX_CARDS {
            return Err(too_many_cards());
        }
    }
    let is_tuple = text.trim_start().starts_with("Perm((") || named;
    if close == ')' && !is_tuple && could_be_cycle(&items) {
        return Err(if has_commas {
            let option = side.option();
            bad_input(format!(
                "this could be cycle notation, which is not read, or a tuple. For a tuple, use square brackets or {option} list"
            ))
        } else {
            cycles()
        });
    }
    let cards: Option<Labels> = items.iter().map(typed_cards::single).collect();
    Ok(Rows::list(cards.filter(|_| !named).unwrap_or(items), " in a list"))
}

fn could_be_cycle(items: &Labels) -> bool {
    let mut seen = foldhash::HashSet::default();
    !items.is_empty()
        && items.iter().all(|item| item.parse::<u64>().is_ok_and(|number| seen.insert(number)))
}

/// An unquoted item and what follows it. `NumPy` 2 prints a number as `np.int64(3)`.
fn bare(text: &str, close: char) -> (&str, &str) {
    let scalar = text
        .strip_prefix("np.")
        .and_then(|rest| rest.split_once('('))
        .filter(|(name, _)| name.chars().all(char::is_alphanumeric));
    scalar.and_then(|(_, rest)| rest.split_once(')')).unwrap_or_else(|| {
        text.split_at(
            text.find(|letter: char| letter.is_whitespace() || letter == ',' || letter == close)
                .unwrap_or(text.len()),
        )
    })
}

/// A string in either kind of quotes, with the escapes of Python and JSON, and what follows it.
fn string(text: &str) -> Option<(String, &str)> {
    let mut letters = text.chars();
    let end = letters.next()?;
    // JSON writes a character beyond 16 bits as two escapes.
    let mut units: Vec<u16> = Vec::new();
    loop {
        let letter = match letters.next()? {
            letter if letter == end => {
                return Some((String::from_utf16(&units).ok()?, letters.as_str()));
            }
            '\\' => match letters.next()? {
                escape @ ('x' | 'u' | 'U') => {
                    let (digits, rest) = letters.as_str().split_at_checked(match escape {
                        'x' => 2,
                        'u' => 4,
                        _ => 8,
                    })?;
                    letters = rest.chars();
                    let code = u32::from_str_radix(digits, 16).ok()?;
                    if let Ok(unit) = u16::try_from(code) {
                        units.push(unit);
                        continue;
                    }
                    char::from_u32(code)?
                }
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'b' => '\u{8}',
                'f' => '\u{c}',
                letter => letter,
            },
            letter => letter,
        };
        units.extend(&*letter.encode_utf16(&mut [0; 2]));
    }
}
