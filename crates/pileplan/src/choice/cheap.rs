//! Answers about choice piles that take only a few scans of the deck.
//!
//! The table `cc,cc` has four virtual piles. Plain dealing makes them all queues, and four queues
//! sort 6 1 5 2 4 3, so [`uniform_types`] finds a plan. The deck 9 7 5 3 1 2 4 6 8 gives any pile
//! at most two cards, so it needs five piles of whatever types, and [`could_fit`] refutes it. Only
//! the decks that neither settles need a search.

use super::blocks::{Ends, turned};
use super::greedy;
use crate::model::deck::Deck;
use crate::model::table::PileType::{self, Queue, Stack};
use crate::model::table::{Kind, Table, Types};
use crate::rounds::word::{capacity, prefix};

/// The types of the fewest piles that sort the deck in one round of choice.
pub(super) fn one_round(deck: &Deck) -> Vec<PileType> {
    free_types(deck, std::iter::repeat(Kind::Choice)).unwrap_or_default()
}

/// The fewest piles in one round of choice, and so a lower bound on the virtual piles of any table.
pub(crate) fn fewest_piles(deck: &Deck) -> usize {
    *deck.fewest_piles.0[Kind::Choice as usize].get_or_init(|| one_round(deck).len())
}

/// Types for as few single piles of `word` as sort the deck, if any do.
fn free_types(deck: &Deck, word: impl IntoIterator<Item = Kind>) -> Option<Vec<PileType>> {
    greedy::choose(deck, word, Ends::PILE, |placed, pile_type| deck.reach(placed, pile_type))
}

/// Whether the table would do if each virtual pile that depends on a choice could be chosen by
/// itself. Every real choice is one of those, so `false` is a proof.
pub(super) fn could_fit(deck: &Deck, table: &Table) -> bool {
    free_types(deck, prefix(&table.rounds, deck.len())).is_some()
}

/// Types that sort the deck with all choice piles before the last round of one type, which is
/// often the best choice there is. Plain dealing throughout is tried first.
pub(crate) fn uniform_types(deck: &Deck, table: &Table) -> Option<Types> {
    let plain = table.filled(Stack);
    if deck.placed_by(&plain) == deck.len() {
        return Some(plain);
    }
    let has_choice = |round: &Vec<Kind>| round.contains(&Kind::Choice);
    if !table.rounds.iter().any(has_choice) {
        return None;
    }
    let (last, earlier) = table.rounds.split_last()?;
    let fills = if earlier.iter().any(has_choice) { &[Stack, Queue][..] } else { &[Stack] };
    // There are fewer virtual piles than cards, or plain dealing would have done.
    for &fill in fills {
        let mut types = table.filled(fill);
        types.pop();
        if let Some(last_types) = last_round(deck, &types, last) {
            types.push(last_types);
            return Some(types);
        }
    }
    None
}

/// Types for the `last` round that sort the deck after the `earlier` rounds, if any do. The whole
/// virtual word of those is built, so it must be short.
fn last_round(deck: &Deck, earlier: &Types, last: &[Kind]) -> Option<Vec<PileType>> {
    let word = prefix(earlier, capacity(earlier));
    let ends = Ends { first: word[0], last: word[word.len() - 1] };
    let turned = turned(&word);
    greedy::fill(deck, last, ends, |start, pile_type| {
        let block = if pile_type == Queue { &word } else { &turned };
        deck.scan_from(start, block.iter().copied()).last().unwrap_or(start)
    })
}
