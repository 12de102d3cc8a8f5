//! From the place that was found for each card to the deal of each round.

use super::grid::Grid;
use super::items::Items;
use super::{diagonal, ties};
use crate::model::deck::Deck;
use crate::model::groups::{invert, pick};
use crate::model::round::Round;
use crate::model::table::Types;
use crate::rounds::charts::deal_by_charts;
use crate::rounds::word::prefix;

/// The rounds that send each item of `items` to its virtual pile in `piles`.
pub(super) fn to_virtual_piles(
    items: &Items,
    grid: &Grid,
    piles: &[u32],
    types: &Types,
) -> Vec<Round> {
    let mut charts = vec![Vec::with_capacity(piles.len()); types.len()];
    for &pile in piles {
        for (round, real) in grid.real(pile as usize).enumerate() {
            charts[round].push((real - grid.starts[round]) as u32);
        }
    }
    let item_at = match &items.entries {
        Some(entries) => entries.clone(),
        None => invert(&ties::arrange(items.deck, piles, &prefix(types, grid.len()))),
    };
    deal_by_charts(types, &charts, item_at).0
}

/// The rounds that give each card a virtual pile of its own, with every round even.
pub(super) fn diagonally(deck: &Deck, types: &Types) -> Vec<Round> {
    // Dealing these piles once shows in which order they come out.
    let (_, outcome) = diagonal::deal(types, (0..deck.len() as u32).collect());
    diagonal::deal(types, pick(&outcome, &invert(&deck.positions().0))).0
}
