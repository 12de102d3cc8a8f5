//! Finds a card from a few typed letters. The page's `guide/look-up/search.js` follows the same rule on the same keys.

use super::screens::Script;
use crate::cards::fold::fold;
use crate::cards::words::{has_digit, is_digits};

/// The cards of a look-up screen that match, by their place in its list.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Found {
    /// Best first.
    pub matches: Vec<usize>,
    /// The card that is surely meant.
    pub chosen: Option<usize>,
}

/// How well the typed text fits a card, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    Start,
    Somewhere,
}

/// Without the size of the set, which cards print after their number: `2` for `2/184`.
fn without_set_size(word: &str) -> &str {
    match word.split_once('/') {
        Some((number, _)) if has_digit(number) => number,
        _ => word,
    }
}

/// Folded text without what cards print and lists do not: `aer 2` for `aer-2/184`.
fn without_printing(typed: &str) -> String {
    let words = typed.split([' ', '-']).filter(|word| !word.is_empty());
    words.map(without_set_size).collect::<Vec<_>>().join(" ")
}

/// Where a typed number may stand in a key.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Numbers {
    /// At the start of a word, so that `21` does not find all of M21.
    StartWords,
    /// After letters too, so that `137` finds US137.
    Anywhere,
}

/// Whether a card's `keys` hold `word`. `bol` finds Bolt and `1` finds 1a, but `1` does not find 12.
fn holds(keys: &str, word: &str, numbers: Numbers) -> bool {
    if !is_digits(word) {
        return keys.contains(word);
    }
    if numbers == Numbers::Anywhere {
        return keys.split(|sign: char| !sign.is_ascii_digit()).any(|number| number == word);
    }
    let mut rests =
        keys.split(|sign: char| !sign.is_alphanumeric()).filter_map(|key| key.strip_prefix(word));
    rests.any(|rest| !rest.starts_with(|next: char| next.is_ascii_digit()))
}

/// How well `typed` fits the best of a card's `keys`, if they hold all of its words.
fn fit(keys: &str, typed: &str, numbers: Numbers) -> Option<Fit> {
    if !typed.split(' ').all(|word| holds(keys, word, numbers)) {
        return None;
    }
    let ends_in_number = typed.ends_with(|last: char| last.is_ascii_digit());
    let mut best = Fit::Somewhere;
    for rest in keys.lines().filter_map(|key| key.strip_prefix(typed)) {
        // `aer 2` names the card `aer 2 shock` in full, though its label goes on.
        if rest.is_empty() || (ends_in_number && rest.starts_with(' ')) {
            return Some(Fit::Exact);
        }
        best = Fit::Start;
    }
    Some(best)
}

/// The entry that is surely meant, among `fits` that are sorted best first.
fn surely_meant(fits: &[(Fit, usize)], moves: &[u32]) -> Option<usize> {
    match *fits {
        [(_, only)] => Some(only),
        // Names that differ only in case or accents may still go to different piles.
        [(Fit::Exact, first), ..] => {
            let mut exact = fits.iter().filter(|(fit, _)| *fit == Fit::Exact);
            exact.all(|&(_, entry)| moves[entry] == moves[first]).then_some(first)
        }
        _ => None,
    }
}

impl Script {
    /// The names that match in a split's step whose piles have these `starts`, the best first. Each
    /// comes with its pile, unless it belongs to another heap.
    pub fn locate(&self, starts: &[u32], typed: &str) -> Vec<(u32, Option<u32>)> {
        // Starting at this heap's first name puts its own cards first among equal matches.
        let first = starts[0];
        let cards: Vec<u32> = (first..self.names.len() as u32).chain(0..first).collect();
        // A card of an earlier heap gets pile 0, and one of a later heap a pile past the last.
        let moves: Vec<u32> =
            cards.iter().map(|card| starts.partition_point(|start| start <= card) as u32).collect();
        let on_table = 1..starts.len() as u32;
        let mut located = Vec::new();
        for entry in self.find(&cards, &moves, typed).matches {
            let pile = moves[entry];
            located.push((cards[entry], on_table.contains(&pile).then_some(pile)));
        }
        located
    }

    /// Those of `cards` whose keys hold every typed word. `moves` has the pile of each.
    pub fn find(&self, cards: &[u32], moves: &[u32], typed: &str) -> Found {
        let typed = fold(typed);
        let mut fits = self.fits(cards, &typed, Numbers::StartWords);
        let shorter = without_printing(&typed);
        for numbers in [Numbers::StartWords, Numbers::Anywhere] {
            if fits.is_empty() && !shorter.is_empty() {
                fits = self.fits(cards, &shorter, numbers);
            }
        }
        fits.sort_unstable();
        let chosen = surely_meant(&fits, moves);
        Found { matches: fits.into_iter().map(|(_, entry)| entry).collect(), chosen }
    }

    /// The fit of each of `cards` that has one, with its place in that list.
    fn fits(&self, cards: &[u32], typed: &str, numbers: Numbers) -> Vec<(Fit, usize)> {
        let mut fits = Vec::new();
        for (entry, &card) in cards.iter().enumerate() {
            if let Some(fit) = fit(self.keys.get(card as usize), typed, numbers) {
                fits.push((fit, entry));
            }
        }
        fits
    }
}
