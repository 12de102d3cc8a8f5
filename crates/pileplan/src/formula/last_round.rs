//! A bound for charts with heights, from the last round alone.
//!
//! Four piles of at most 27 cards have room for 104. But if those are 26 cards of four copies each, a
//! pile takes only six of them, and no number of earlier rounds can change that. So this asks just
//! whether the cards can be shared out, and lets any of them share a pile.

use super::clauses::Clauses;
use super::model::has_room_and_time;
use super::pieces::ChartPieces;
use super::piles::Piles;
use crate::base::clock::Clock;
use crate::model::pattern::Pattern;
use crate::model::table::Kind;

/// Whether it is proven that no chart's last round fits on these piles.
pub(crate) fn is_too_small(pattern: &Pattern, piles: usize, height: usize, clock: &Clock) -> bool {
    let cards = pattern.cards.len();
    let pieces = ChartPieces::of_pattern(pattern).sharing_piles();
    if !has_room_and_time(pieces.size().saturating_add(cards.saturating_mul(piles)), clock) {
        return false;
    }
    let mut clauses = Clauses::new(clock);
    let round = Piles::new(&mut clauses, &[vec![Kind::Stack; piles]], &vec![0..=piles - 1; cards]);
    round.limit_heights(&mut clauses, height);
    pieces.lay_out(&mut clauses, &round.links);
    clauses.solve(clock).is_impossible()
}
