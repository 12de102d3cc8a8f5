//! Where a final order is not known.
//!
//! A chart for `AS AH ...` brings two aces to the top, from whatever order. The other 50 cards share a
//! rank, and end in an order that depends on how they lay. So places 2 to 51, counted from 0, are a tie.

use std::ops::Range;

use crate::document::split::SplitDocument;
use crate::document::{Document, Purpose};

/// The runs of places in `cards`, each a rank and a name, that have one rank but different names.
pub(super) fn among<Name: PartialEq>(cards: &[(u32, Name)]) -> Vec<Range<u32>> {
    let mut ties = Vec::new();
    let mut start = 0;
    for run in cards.chunk_by(|one, next| one.0 == next.0) {
        let end = start + run.len() as u32;
        if run.iter().any(|(_, name)| *name != run[0].1) {
            ties.push(start..end);
        }
        start = end;
    }
    ties
}

/// The ties in a plan's final `order`. A plan by position has none, since it knows where each card lay.
pub(crate) fn of_plan(document: &Document, order: &[u32]) -> Vec<Range<u32>> {
    if document.purpose != Purpose::AnyOrder {
        return Vec::new();
    }
    let ranks: Vec<u32> = document.deck.rank_numbers().collect();
    let card = |&card: &u32| (ranks[card as usize], document.cards.get(card as usize));
    among(&order.iter().map(card).collect::<Vec<_>>())
}

/// Every card of a split in the wanted order, by its place in the list, and the ties in that order.
pub(crate) fn order_of_split(document: &SplitDocument) -> (Vec<u32>, Vec<Range<u32>>) {
    let mut cards: Vec<(u32, u32)> = document.deck.rank_numbers().zip(0..).collect();
    cards.sort_unstable();
    let named = |&(rank, card): &(u32, u32)| (rank, document.labels.get(card as usize));
    let ties = among(&cards.iter().map(named).collect::<Vec<_>>());
    (cards.into_iter().map(|(_, card)| card).collect(), ties)
}

/// A part of an order.
pub enum Stretch<'a> {
    InOrder(&'a [u32]),
    Tied(&'a [u32]),
}

/// `order`, cut at the ends of its `ties`.
pub fn stretches<'a>(order: &'a [u32], ties: &[Range<u32>]) -> Vec<Stretch<'a>> {
    let mut stretches = Vec::new();
    let mut done = 0;
    for tie in ties {
        let (start, end) = (tie.start as usize, tie.end as usize);
        if done < start {
            stretches.push(Stretch::InOrder(&order[done..start]));
        }
        stretches.push(Stretch::Tied(&order[start..end]));
        done = end;
    }
    if done < order.len() {
        stretches.push(Stretch::InOrder(&order[done..]));
    }
    stretches
}
