//! Every way in which a target can rank a deck, where those are few.

use crate::matching::candidates::{every_deck, next_permutation};
use crate::model::deck::Deck;
use crate::model::groups::pick;

/// Each ranking gets a search of its own, so there may be only as many as this many things have orders.
const MOST_THINGS: usize = 6;
const MOST_RANKINGS: usize = 720;
/// And the deck may have no more cards than this.
const MOST_CARDS: usize = 300;

/// The rankings other than the deck's own, or `None` if there are too many. That one may be among them.
pub(super) fn others(deck: &Deck, free_order: bool) -> Option<Vec<Deck>> {
    if deck.copies.is_none() && deck.pattern.is_none() && !free_order {
        return Some(Vec::new());
    }
    if deck.len() > MOST_CARDS {
        return None;
    }
    if let Some(copies) = &deck.copies {
        return every_deck(copies).filter(|decks| decks.len() <= MOST_RANKINGS);
    }
    let Some(pattern) = &deck.pattern else {
        let orders = arrangements((0..deck.distinct_ranks() as u32).collect())?;
        return Some(orders.map(|order| Deck::from_dense(pick(&order, &deck.ranks))).collect());
    };
    let runs: Vec<Option<u32>> = pattern.target.chunk_by(|a, b| a == b).map(|run| run[0]).collect();
    let takes =
        |(&rank, &card): (&u32, &u32)| runs[rank as usize].is_none_or(|named| named == card);
    let rankings = arrangements(deck.ranks.clone())?
        .filter(|ranks| ranks.iter().zip(&pattern.cards).all(takes));
    Some(rankings.map(Deck::from_dense).collect())
}

fn arrangements(mut items: Vec<u32>) -> Option<impl Iterator<Item = Vec<u32>>> {
    items.sort_unstable();
    let next = |items: &Vec<u32>| {
        let mut next = items.clone();
        next_permutation(&mut next).then_some(next)
    };
    (items.len() <= MOST_THINGS).then(|| std::iter::successors(Some(items), next))
}
