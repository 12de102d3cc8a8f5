//! How many items can be placed before each virtual pile, as far as the last round alone decides.
//!
//! Take the deck 3 4 5 6 1 2 on `qq,qq`, with no pile above 3. Each pile of round 2 must take three
//! cards, so exactly 3 are placed after two virtual piles. Card 3 cannot follow 2 onto a queue, so
//! exactly 2 are placed after the first. After the third, it may be any number from 3 to 6.
//!
//! Each pile of the last round is a block of consecutive virtual piles. So a greedy pass from the front
//! gives the most items placed, and one from the back gives the fewest. Each virtual pile costs a
//! few bisections.

use std::ops::RangeInclusive;

use super::grid::Grid;
use super::items::Items;

/// The states of the search: before each virtual pile and after the last, how many items may be placed.
pub(super) struct Corridor<'a> {
    pub(super) items: &'a Items<'a>,
    pub(super) grid: &'a Grid,
    pub(super) height: usize,
    pub(super) windows: Vec<RangeInclusive<usize>>,
}

impl<'a> Corridor<'a> {
    /// `None` if the items cannot be placed.
    pub(super) fn new(items: &'a Items, grid: &'a Grid, height: usize) -> Option<Self> {
        let last_round_piles = grid.real_piles() - grid.starts[grid.rounds() - 1];
        let block = grid.len() / last_round_piles;
        let mut lows = vec![items.len(); grid.len() + 1];
        for (pile, &kind) in grid.word.iter().enumerate().rev() {
            let block_end = (pile + 1).next_multiple_of(block);
            let least_for_block = items.earliest_start(lows[block_end], height);
            let least_for_pile = items.latest_start(lows[pile + 1], kind, height);
            lows[pile] = least_for_pile.max(least_for_block);
        }
        let mut highs = vec![0];
        for (pile, &kind) in grid.word.iter().enumerate() {
            let block_start = pile - pile % block;
            let most_for_block = items.fill(highs[block_start], height);
            let most_for_pile = items.best_reach(highs[pile], kind, height);
            highs.push(most_for_pile.min(most_for_block));
        }
        let windows: Vec<_> = lows.into_iter().zip(highs).map(|(low, high)| low..=high).collect();
        if windows.iter().any(RangeInclusive::is_empty) {
            return None;
        }
        Some(Self { items, grid, height, windows })
    }

    /// Where `pile` can end, and what it then costs at this price for each card.
    pub(super) fn moves(
        &self,
        pile: usize,
        placed: usize,
        price: i64,
    ) -> impl Iterator<Item = (usize, i64)> {
        let window = &self.windows[pile + 1];
        let kind = self.grid.word[pile];
        let furthest = self.items.best_reach(placed, kind, self.height).min(*window.end());
        let ends = placed.max(*window.start())..=furthest;
        ends.map(move |end| (end, price * self.items.cards(placed, end) as i64))
    }
}
