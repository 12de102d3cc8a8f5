//! Lists as Python, Sage, `NumPy` and JSON print them; and cycle notation, which is refused.

use std::str::Chars;

use pileplan::MAX_CARDS;

use crate::cards::labels::Labels;
use crate::cards::typed_cards;
use crate::cards::words::{line_of, without_marks};
use crate::message::{Advice, Cause, Error, Place, Result, Side, Why};
use crate::options::Form;
use crate::read::layout::Layout;
use crate::read::left_out::LeftOut;
use crate::read::rows::{Rows, too_many_cards};
use crate::read::source::{FormIs, read_as};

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

/// Reads a list in square or round brackets.
pub fn read(text: &str, form_is: FormIs, side: Side) -> Result<Rows> {
    let list = unwrapped(text);
    let close = match list.chars().next() {
        Some('[') => ']',
        Some('(') => ')',
        _ => return Err(Cause::CurlyBrackets.into()),
    };
    let Contents { mut items, has_commas, left_out } = contents(text, &list[1..], close)?;
    if form_is == FormIs::Guessed {
        // `(1, 3, 2)` may be a tuple or a cycle, which mean different decks.
        let is_surely_tuple = text.trim_start().starts_with("Perm((");
        if close == ')' && !is_surely_tuple && could_be_cycle(&items) {
            if !has_commas {
                return Err(Cause::Cycles.into());
            }
            let advice = Advice::using("If it is a tuple", [read_as(side, Form::List)]);
            return Err(Error::new(Cause::CycleOrTuple).with(advice));
        }
        let cards = typed_cards::one_each(&items.iter());
        if let Some(cards) = cards {
            items = cards.into_iter().collect();
        }
    }
    Ok(Rows { notes: left_out.notes(), ..Rows::list(items, Layout::List) })
}

/// What stands between the brackets.
struct Contents {
    items: Labels,
    has_commas: bool,
    left_out: LeftOut,
}

/// Reads items up to the bracket `close`. `rest` is the part of `text` after the opening bracket.
fn contents(text: &str, mut rest: &str, close: char) -> Result<Contents> {
    let mut items = Labels::default();
    let mut has_commas = false;
    let mut left_out = LeftOut::new("line");
    loop {
        let next = rest.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',');
        let gap = &rest[..rest.len() - next.len()];
        has_commas |= gap.contains(',');
        let fault = |cause| Error::new(cause).at(Place::Line(line_of(text, next)));
        match next.chars().next() {
            None => return Err(fault(Cause::UnclosedList(close))),
            Some(letter) if letter == close => {
                return match next[1..].trim() {
                    "" => Ok(Contents { items, has_commas, left_out }),
                    after if opens_another_cycle(after) => Err(Cause::Cycles.into()),
                    after => Err(fault(Cause::AfterList(after.to_owned()))),
                };
            }
            Some('(' | '[') => return Err(Cause::Cycles.into()),
            Some('"' | '\'') => {
                let (string, after) = quoted_item(next).ok_or_else(|| fault(Cause::BadString))?;
                if items.is_empty() && string.starts_with(SIGNATURE) {
                    left_out.add(Why::Title, line_of(text, next), &string);
                } else {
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

/// Whether the items are whole numbers, all different.
fn could_be_cycle(items: &Labels) -> bool {
    let mut seen = foldhash::HashSet::default();
    for item in items.iter() {
        let Ok(number) = item.parse::<u64>() else { return false };
        let is_new = seen.insert(number);
        if !is_new {
            return false;
        }
    }
    !items.is_empty()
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

/// A string in either kind of quotes, with the escapes of Python and JSON, and what follows it.
fn quoted_item(text: &str) -> Option<(String, &str)> {
    let mut letters = text.chars();
    let quote = letters.next()?;
    // JSON writes a character beyond 16 bits as two escapes, so the string is gathered as UTF-16.
    let mut units: Vec<u16> = Vec::new();
    loop {
        let letter = letters.next()?;
        if letter == quote {
            return Some((String::from_utf16(&units).ok()?, letters.as_str()));
        }
        let code = if letter == '\\' { take_escape(&mut letters)? } else { letter.into() };
        match u16::try_from(code) {
            Ok(unit) => units.push(unit),
            Err(_) => units.extend_from_slice(char::from_u32(code)?.encode_utf16(&mut [0; 2])),
        }
    }
}

/// Takes what follows a backslash, such as `n` or `u00e9`, and gives the code that it stands for.
fn take_escape(letters: &mut Chars) -> Option<u32> {
    let letter = match letters.next()? {
        'x' => return take_hex(letters, 2),
        'u' => return take_hex(letters, 4),
        'U' => return take_hex(letters, 8),
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'b' => '\u{8}',
        'f' => '\u{c}',
        letter => letter,
    };
    Some(letter.into())
}

/// Takes a number of `length` hexadecimal digits.
fn take_hex(letters: &mut Chars, length: usize) -> Option<u32> {
    let (digits, rest) = letters.as_str().split_at_checked(length)?;
    *letters = rest.chars();
    u32::from_str_radix(digits, 16).ok()
}
