//! With a virtual pile for every card, each round can be as even as its number of piles allows.
//!
//! Card k gets pile k mod m in the first round. Each later round does the same, but shifts by one
//! whenever it would come back into step with the rounds before it. So no two cards have the same
//! piles throughout, and every round goes through its piles in turn.

use crate::model::table::Types;

/// For each round, the pile of each of `cards` cards. There must be that many virtual piles.
pub(super) fn charts(types: &Types, cards: usize) -> Vec<Vec<u32>> {
    let (cards, mut earlier) = (cards as u64, 1);
    let chart = |piles: u64| {
        let (together, period) =
            (earlier * piles, earlier / greatest_divisor(earlier, piles) * piles);
        let shift = |card: u64| if earlier < cards { card % together / period } else { 0 };
        let chart = (0..cards).map(|card| ((card + shift(card)) % piles) as u32).collect();
        earlier = together.min(cards.max(1));
        chart
    };
    types.iter().map(|round| round.len() as u64).map(chart).collect()
}

fn greatest_divisor(one: u64, other: u64) -> u64 {
    if other == 0 { one } else { greatest_divisor(other, one % other) }
}
