//! Finds a card from a few typed letters. `guide/search.js` follows the same rule on the same keys.

use super::screens::Script;
use crate::cards::collate::without_accents;
use crate::cards::words::is_digits;
use crate::message::Result;

/// The cards of a look-up screen that match, by their place in its list.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Found {
    /// Best first.
    pub matches: Vec<usize>,
    /// The card that is surely meant.
    pub chosen: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    Start,
    Somewhere,
}

/// Signs, and lower-case letters that have no accent to take off, with what people type for them. The
/// page gets this list with the script.
pub(super) const PLAINER: [(char, &str); 14] = [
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
pub(super) fn fold(text: &str) -> Result<String> {
    let mut folded = without_accents(text)?.to_lowercase();
    for (letter, plainer) in PLAINER {
        if folded.contains(letter) {
            folded = folded.replace(letter, plainer);
        }
    }
    Ok(without_leading_zeros(&folded).split_whitespace().collect::<Vec<_>>().join(" "))
}

fn without_leading_zeros(text: &str) -> String {
    let (mut kept, mut letters) = (String::new(), text.chars().peekable());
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

/// Without the size of the set, which cards print after their number: `2` for `2/184`.
fn without_set_size(word: &str) -> &str {
    let is_number = |number: &str| number.contains(|letter: char| letter.is_ascii_digit());
    word.split_once('/').map(|parts| parts.0).filter(|number| is_number(number)).unwrap_or(word)
}

/// A number must be there whole, so that 1 does not find 12. Any other word can be part of one.
fn holds(keys: &str, word: &str) -> bool {
    if !is_digits(word) {
        return keys.contains(word);
    }
    let mut rests =
        keys.split(|sign: char| !sign.is_alphanumeric()).filter_map(|key| key.strip_prefix(word));
    rests.any(|rest| !rest.starts_with(|next: char| next.is_ascii_digit()))
}

fn fit(keys: &str, typed: &str) -> Option<Fit> {
    if !typed.split(' ').all(|word| holds(keys, word)) {
        return None;
    }
    // A set and a number name a card in full, though its label goes on.
    let ends_in_number = typed.ends_with(|last: char| last.is_ascii_digit());
    let of_start = |rest: &str| {
        if rest.is_empty() || ends_in_number && rest.starts_with(' ') {
            Fit::Exact
        } else {
            Fit::Start
        }
    };
    let starts = keys.lines().filter_map(|key| key.strip_prefix(typed)).map(of_start);
    Some(starts.min().unwrap_or(Fit::Somewhere))
}

impl Script {
    /// The names that match in a step whose piles have these `starts`. The best come first, and among
    /// equals those in the heap. Only those have a pile.
    pub fn locate(&self, starts: &[u32], typed: &str) -> Result<Vec<(u32, Option<u32>)>> {
        let cards: Vec<u32> = (starts[0]..self.names.len() as u32).chain(0..starts[0]).collect();
        let pile = |card: &u32| starts.partition_point(|start| start <= card) as u32;
        let moves: Vec<u32> = cards.iter().map(pile).collect();
        let is_on_table = |&pile: &u32| (1..starts.len() as u32).contains(&pile);
        let located = |entry: usize| (cards[entry], Some(moves[entry]).filter(is_on_table));
        Ok(self.find(&cards, &moves, typed)?.matches.into_iter().map(located).collect())
    }

    /// Those of `cards` whose keys hold every typed word. `moves` has the pile of each.
    pub fn find(&self, cards: &[u32], moves: &[u32], typed: &str) -> Result<Found> {
        let typed = fold(typed)?;
        let fitting = |typed: &str| -> Vec<(Fit, usize)> {
            let entry = |(entry, &card)| Some((fit(self.keys.get(card as usize), typed)?, entry));
            cards.iter().enumerate().filter_map(entry).collect()
        };
        let mut fits = fitting(&typed);
        // As cards print it: `aer-002`, or `002/184`.
        let words = typed.split([' ', '-']).filter(|word| !word.is_empty());
        let shorter = words.map(without_set_size).collect::<Vec<_>>().join(" ");
        if fits.is_empty() && !shorter.is_empty() {
            fits = fitting(&shorter);
        }
        fits.sort_unstable();
        let chosen = match fits[..] {
            [(_, only)] => Some(only),
            // Names that differ only in case or accents may still go to different piles.
            [(Fit::Exact, first), ..] => {
                let agrees = |&(fit, entry): &(Fit, usize)| {
                    fit != Fit::Exact || moves[entry] == moves[first]
                };
                fits.iter().all(agrees).then_some(first)
            }
            _ => None,
        };
        Ok(Found { matches: fits.into_iter().map(|(_, entry)| entry).collect(), chosen })
    }
}
