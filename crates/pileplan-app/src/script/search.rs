//! Finds a card from a few typed letters. `guide/search.js` follows the same rule on the same keys.

use super::screens::Script;
use crate::cards::collate::without_accents;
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

/// Lower-case letters that have no accent to take off, and what people type for them. The page gets
/// this list with the script.
pub(super) const PLAINER: [(char, &str); 12] = [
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
    // These only say whether a suit is drawn as text or as an emoji.
    ('\u{fe0e}', ""),
    ('\u{fe0f}', ""),
];

/// Text as it is searched: in lower case, without accents, and with single spaces.
pub(super) fn fold(text: &str) -> Result<String> {
    let mut folded = without_accents(text)?.to_lowercase();
    for (letter, plainer) in PLAINER.into_iter().filter(|_| !text.is_ascii()) {
        folded = folded.replace(letter, plainer);
    }
    Ok(folded.split_whitespace().collect::<Vec<_>>().join(" "))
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
        let fit = |keys: &str| {
            if keys.lines().any(|key| key == typed) {
                Some(Fit::Exact)
            } else if keys.lines().any(|key| key.starts_with(&typed)) {
                Some(Fit::Start)
            } else {
                typed.split(' ').all(|word| keys.contains(word)).then_some(Fit::Somewhere)
            }
        };
        let fitting =
            |(entry, &card): (usize, &u32)| Some((fit(self.keys.get(card as usize))?, entry));
        let mut fits: Vec<(Fit, usize)> = cards.iter().enumerate().filter_map(fitting).collect();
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
