//! Lists as Python, Sage, `NumPy` and JSON print them; and cycle notation, which is refused.

use pileplan::MAX_CARDS;

use crate::cards::labels::Labels;
use crate::cards::typed_cards;
use crate::cards::words::{line_of, without_marks};
use crate::message::{Advice, Cause, Error, Place, Result, Side, Why};
use crate::options::Form;
use crate::read::rows::{LeftOut, Rows, too_many_cards};
use crate::read::source::read_as;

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
pub fn is_bracketed(text: &str) -> bool {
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
pub fn read(text: &str, named: bool, side: Side) -> Result<Rows> {
    let list = unwrapped(text);
    let close = match list.chars().next() {
        Some('[') => ']',
        Some('(') => ')',
        _ => return Err(Cause::CurlyBrackets.into()),
    };
    let (mut items, mut rest) = (Labels::default(), &list[1..]);
    let (mut has_commas, mut left_out) = (false, LeftOut::new("line"));
    loop {
        let item = rest.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',');
        has_commas |= rest[..rest.len() - item.len()].contains(',');
        let fault = |cause| Error::new(cause).at(Place::Line(line_of(text, item)));
        rest = match item.chars().next() {
            None => return Err(fault(Cause::UnclosedList(close))),
            Some(letter) if letter == close => match item[1..].trim() {
                "" => break,
                after if after.trim_start_matches([',', '*', ' ']).starts_with(['(', '[']) => {
                    return Err(Cause::Cycles.into());
                }
                after => {
                    return Err(fault(Cause::AfterList(after.to_owned())));
                }
            },
            Some('(' | '[') => return Err(Cause::Cycles.into()),
            Some('"' | '\'') => {
                let (string, after) = string(item).ok_or_else(|| fault(Cause::BadString))?;
                // Digimon's deck builders sign a list for Tabletop Simulator in its first item.
                if items.is_empty() && string.starts_with("Exported from ") {
                    left_out.add(Why::Title, line_of(text, item), &string);
                } else {
                    items.push(without_marks(&string).trim());
                }
                after
            }
            Some(_) => {
                let (word, after) = bare(item, close);
                if word.is_empty()
                    || matches!(word, "..." | "…")
                    || word.contains(['(', '[', '{', ']', ')'])
                {
                    return Err(fault(Cause::BadItem(word.to_owned())));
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
            let remedy = Advice::using("If it is a tuple", [read_as(side, Form::List)]);
            Error::new(Cause::CycleOrTuple).with(remedy)
        } else {
            Cause::Cycles.into()
        });
    }
    let cards = typed_cards::one_each(&items.iter()).map(Labels::from_iter);
    let rows = Rows::list(cards.filter(|_| !named).unwrap_or(items), " in a list");
    Ok(Rows { notes: left_out.notes(), ..rows })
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
