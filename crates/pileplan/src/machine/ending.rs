//! What a machine says when its feed is empty.

use imara_diff::{Algorithm, Diff, Token};

use super::catalog::Catalog;

/// What to do after a pass.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PassEnd<K> {
    /// The piles to gather, counted from 1, with the first on top. The reject pile is never among them.
    pub pick_up: Vec<usize>,
    /// Whether the gathered deck is finished. If not, it must be fed again.
    pub is_done: bool,
    /// Once done: the cards that were lost from sight, in wanted order. Each may be anywhere in the
    /// deck, on the reject pile, or not there at all. The deck is in order but for these.
    pub unseen: Vec<K>,
    /// Once done: the cards that were read and then rejected, in wanted order.
    pub rejected: Vec<Rejected<K>>,
}

/// Where a rejected card belongs, once those listed before it have been put in.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejected<K> {
    /// The card, as it was read.
    pub card: K,
    /// The card that it goes under, unless it goes on top.
    pub after: Option<K>,
    /// Its position from the top, counted from 1 and without the unseen cards.
    pub position: usize,
}

/// Where each of the `rejected` cards belongs in a `deck` that is in order.
pub(super) fn place_rejected<K: Ord + Clone>(
    mut rejected: Vec<K>,
    deck: &[u32],
    catalog: &Catalog<K>,
) -> Vec<Rejected<K>> {
    rejected.sort();
    let mut placed: Vec<Rejected<K>> = Vec::new();
    for card in rejected {
        let above = deck.partition_point(|&number| *catalog.card(number) <= card);
        let position = above + placed.len() + 1;
        let after = match placed.last() {
            Some(previous) if previous.position + 1 == position => Some(&previous.card),
            _ => deck[..above].last().map(|&number| catalog.card(number)),
        };
        placed.push(Rejected { after: after.cloned(), card, position });
    }
    placed
}

/// Counts the cards that a pass `expected` and has not `seen`. It is no matter where they turned up,
/// since another pass will read them all again.
pub(super) fn count_missing<K: Ord + Clone>(
    expected: &[u32],
    seen: &[u32],
    catalog: &mut Catalog<K>,
) {
    for &card in expected {
        catalog.miss(card);
    }
    for &card in seen {
        catalog.sight(card);
    }
}

/// As [`count_missing`], for the last pass. Here a card must be seen where it was expected. Otherwise,
/// a red card misread as blue and a blue one misread as red would hide each other.
pub(super) fn count_missing_at_last<K: Ord + Clone>(
    expected: &[u32],
    seen: &[u32],
    catalog: &mut Catalog<K>,
) {
    let tokens = |cards: &[u32]| cards.iter().copied().map(Token).collect::<Vec<_>>();
    let mut diff = Diff::default();
    diff.compute_with(Algorithm::Myers, &tokens(expected), &tokens(seen), catalog.len() as u32);
    // A card that was not expected can only be one that went missing before this pass.
    for (position, &card) in (0..).zip(seen) {
        if diff.is_added(position) {
            catalog.sight(card);
        }
    }
    for (position, &card) in (0..).zip(expected) {
        if diff.is_removed(position) {
            catalog.miss(card);
        }
    }
}
