//! What reading yields in the end: a ranked deck, with the names of its cards.

use pileplan::Deck;

use super::field::{self, Field};
use crate::cards::guess::Guess;
use crate::cards::labels::Labels;
use crate::message::Note;

/// A deck as read, with its names.
pub struct Cards {
    pub labels: Labels,
    pub deck: Deck,
    /// What was understood, for the user to check.
    pub notes: Vec<Note>,
    /// Why the list may not say how the cards lie, as in "has quantities".
    pub(crate) may_lie_otherwise: Option<String>,
    /// How many cards are in another language, if a column says so.
    pub(crate) not_in_english: usize,
    /// Present when the cards are sorted by their own keys.
    pub(crate) keys: Option<Keys>,
    /// The sort columns, if the cards were read for a split.
    pub(crate) fields: Vec<Field>,
    pub(crate) wanted: Wanted,
    /// Present if there is no list. The cards then have no names, and all tie.
    pub(crate) guess: Option<Guess>,
}

/// How the wanted order was given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Ascending,
    /// By a target, by a list of a column's values, or as descending.
    Given,
    WithWildcards,
}

/// How much of each card's label is its sort key.
pub(crate) enum Keys {
    WholeLabels,
    /// This many bytes for each card. Its name may follow.
    Lengths(Vec<u32>),
}

impl Keys {
    /// The key of each rank, as the first card of that rank spells it.
    pub(crate) fn by_rank(&self, cards: &Cards) -> Labels {
        let mut keys = Labels::default();
        for card in field::first_cards(&cards.deck) {
            let label = cards.labels.get(card);
            match self {
                Self::WholeLabels => keys.push(label),
                Self::Lengths(lengths) => keys.push(&label[..lengths[card] as usize]),
            }
        }
        keys
    }
}

impl Cards {
    pub fn new(labels: Labels, deck: Deck) -> Self {
        Self {
            labels,
            deck,
            notes: Vec::new(),
            may_lie_otherwise: None,
            not_in_english: 0,
            keys: None,
            fields: Vec::new(),
            wanted: Wanted::Ascending,
            guess: None,
        }
    }

    /// Without names, for a deck that has been matched to a target.
    pub fn with_target(deck: Deck, has_wildcards: bool) -> Self {
        let wanted = if has_wildcards { Wanted::WithWildcards } else { Wanted::Given };
        Self { wanted, ..Self::new(Labels::default(), deck) }
    }
}
