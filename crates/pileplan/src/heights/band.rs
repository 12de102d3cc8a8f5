//! How many items can be placed before each virtual pile, as far as the last round alone decides.
//!
//! Each pile of the last round is a block of consecutive virtual piles. So a greedy pass from the front
//! gives the most items placed, and one from the back gives the fewest.

use std::ops::RangeInclusive;

use super::grid::Grid;
use super::line::Line;

/// The states of the search: before each virtual pile and after the last, how many items may be placed.
pub(super) struct Band<'a> {
    pub(super) line: &'a Line<'a>,
    pub(super) grid: &'a Grid,
    pub(super) height: usize,
    pub(super) windows: Vec<RangeInclusive<usize>>,
}

impl<'a> Band<'a> {
    /// `None` if the items cannot be placed.
    pub(super) fn new(line: &'a Line, grid: &'a Grid, height: usize) -> Option<Self> {
        let block = grid.len() / (grid.real_piles() - grid.starts[grid.rounds() - 1]);
        let mut lows = vec![line.len(); grid.len() + 1];
        for (pile, &kind) in grid.word.iter().enumerate().rev() {
            let to_fill_block = line.unfill(lows[(pile + 1).next_multiple_of(block)], height);
            lows[pile] = line.latest_start(lows[pile + 1], kind, height).max(to_fill_block);
        }
        let mut highs = vec![0];
        for (pile, &kind) in grid.word.iter().enumerate() {
            let block_is_full = line.fill(highs[pile - pile % block], height);
            highs.push(line.best_reach(highs[pile], kind, height).min(block_is_full));
        }
        let windows: Vec<_> = lows.into_iter().zip(highs).map(|(low, high)| low..=high).collect();
        let is_open = !windows.iter().any(RangeInclusive::is_empty);
        is_open.then_some(Self { line, grid, height, windows })
    }

    /// Where `pile` can end, and what it then costs at this price for each card.
    pub(super) fn moves(
        &self,
        pile: usize,
        placed: usize,
        price: i64,
    ) -> impl Iterator<Item = (usize, i64)> {
        let (window, kind) = (&self.windows[pile + 1], self.grid.word[pile]);
        let furthest = self.line.best_reach(placed, kind, self.height).min(*window.end());
        let ends = placed.max(*window.start())..=furthest;
        ends.map(move |end| (end, price * self.line.cards(placed, end) as i64))
    }
}
